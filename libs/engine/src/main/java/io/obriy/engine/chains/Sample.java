package io.obriy.engine.chains;

import java.util.Arrays;

/** One quantity's draws from all chains, in ascending order. */
public final class Sample {

    private static final int MOST_KERNELS = 4000;

    private final double[] sorted;

    public Sample(double[]... chains) {
        sorted = Arrays.stream(chains).flatMapToDouble(Arrays::stream).toArray();
        Arrays.sort(sorted);
    }

    Sample(Ordering ordering) {
        sorted = ordering.sorted();
    }

    public int size() {
        return sorted.length;
    }

    public double mean() {
        // Measured from the middle, so that a large level costs no digits.
        double middle = sorted[size() / 2];
        double sum = 0;
        for (double draw : sorted) {
            sum += draw - middle;
        }
        return middle + sum / size();
    }

    public double std() {
        double mean = mean();
        double squares = 0;
        for (double draw : sorted) {
            squares += (draw - mean) * (draw - mean);
        }
        return Math.sqrt(squares / Math.max(1, size() - 1));
    }

    /** Interpolates linearly between order statistics. */
    public double quantile(double share) {
        double at = share * (size() - 1);
        int below = (int) at;
        return sorted[below] + (at - below) * (sorted[Math.min(below + 1, size() - 1)] - sorted[below]);
    }

    /** Evenly spaced quantiles, which stand for the sample where each draw would cost too much. */
    public double[] condensed() {
        double[] few = new double[Math.min(MOST_KERNELS, size())];
        Arrays.setAll(few, i -> sorted[(int) ((i + 0.5) * size() / few.length)]);
        return few;
    }

    /** The ends of the shortest interval that holds this share of the draws. */
    double[] shortestInterval(double share) {
        int span = (int) Math.ceil(share * size()) - 1;
        int best = 0;
        for (int i = 1; i + span < size(); i++) {
            if (sorted[i + span] - sorted[i] < sorted[best + span] - sorted[best]) {
                best = i;
            }
        }
        return new double[] {sorted[best], sorted[best + span]};
    }

    /**
     * A normal kernel estimate of the density, with Silverman's bandwidth for the effective size. It is reflected at
     * the bounds, which may be infinite, and is zero throughout if the draws are all equal.
     */
    public double[] density(double[] at, double effectiveSize, double lower, double upper) {
        double quartiles = (quantile(0.75) - quantile(0.25)) / 1.34;
        double width = 0.9 * (quartiles > 0 ? Math.min(std(), quartiles) : std()) * Math.pow(effectiveSize, -0.2);
        double[] density = new double[at.length];
        if (!(width > 0)) {
            return density;
        }
        double[] centres = condensed();
        for (int i = 0; i < at.length; i++) {
            for (double centre : centres) {
                density[i] += kernel((at[i] - centre) / width)
                        + kernel((at[i] + centre - 2 * lower) / width)
                        + kernel((at[i] + centre - 2 * upper) / width);
            }
            density[i] /= centres.length * width * Math.sqrt(2 * Math.PI);
        }
        return density;
    }

    private static double kernel(double distance) {
        return Math.abs(distance) < 8 ? Math.exp(-distance * distance / 2) : 0;
    }
}
