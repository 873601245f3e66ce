package io.obriy.engine.chains;

import java.util.Arrays;

/**
 * R-hat and effective sample sizes of one quantity, by Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021),
 * "Rank-normalization, folding, and localization". Each is NaN or infinite for chains that are too short or do not move.
 */
public final class Mixing {

    private final int halves;
    private final int length;
    private final Autocovariances autocovariances;
    private final double within;
    private final double pooled;

    /** Takes the halves of the chains, and centres them in place. */
    Mixing(double[][] split) {
        halves = split.length;
        length = split[0].length;
        double[] means = new double[halves];
        Arrays.setAll(means, half -> centre(split[half]));
        centre(means);
        autocovariances = new Autocovariances(split);
        within = autocovariances.at(0) * length / (length - 1);
        pooled = autocovariances.at(0)
                + Arrays.stream(means).map(mean -> mean * mean).sum() / (halves - 1);
    }

    /** How many independent draws would give the mean as exactly as these do. */
    public static double effectiveSize(double[][] chains) {
        return new Mixing(split(chains)).size();
    }

    /** The same for the share of the draws that are at most a value. */
    static double effectiveSizeBelow(double[][] chains, double value) {
        double[][] split = split(chains);
        for (double[] half : split) {
            for (int t = 0; t < half.length; t++) {
                half[t] = half[t] <= value ? 1 : 0;
            }
        }
        return new Mixing(split).size();
    }

    private static double[][] split(double[][] chains) {
        int length = chains[0].length;
        double[][] halves = new double[2 * chains.length][];
        for (int c = 0; c < chains.length; c++) {
            halves[2 * c] = Arrays.copyOfRange(chains[c], 0, length / 2);
            halves[2 * c + 1] = Arrays.copyOfRange(chains[c], length - length / 2, length);
        }
        return halves;
    }

    /** Takes away the mean, and gives it. It is measured from the first value, so equal values become exactly zero. */
    private static double centre(double[] values) {
        double first = values.length == 0 ? 0 : values[0];
        double sum = 0;
        for (double value : values) {
            sum += value - first;
        }
        double mean = first + sum / values.length;
        for (int t = 0; t < values.length; t++) {
            values[t] -= mean;
        }
        return mean;
    }

    double rHat() {
        return length < 2 ? Double.NaN : Math.sqrt(pooled / within);
    }

    /** Sums the autocorrelations in pairs while they are positive, and keeps them falling (Geyer 1992). */
    double size() {
        if (length < 4 || !(within > 0)) {
            return Double.NaN;
        }
        double sum = 0;
        double ceiling = Double.POSITIVE_INFINITY;
        int lag = 0;
        while (lag < length - 4 && correlation(lag) + correlation(lag + 1) > 0) {
            ceiling = Math.min(ceiling, correlation(lag) + correlation(lag + 1));
            sum += ceiling;
            lag += 2;
        }
        double total = (double) halves * length;
        return total / Math.max(2 * sum - 1 + Math.max(0, correlation(lag)), 1 / Math.log10(total));
    }

    private double correlation(int lag) {
        return lag == 0 ? 1 : 1 - (within - autocovariances.at(lag)) / pooled;
    }
}
