package io.obriy.engine.bvar.forecast;

import io.obriy.engine.dense.Rows;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A distribution known by weighted draws. Quantiles interpolate between the midpoints of the weights, which with equal
 * weights is definition 5 of Hyndman and Fan (1996).
 */
public final class WeightedSample {

    /** A fixed value is met only to rounding, which must not decide whether it lies on a bound. */
    private static final double ROUNDING = 1e-9;

    private final double[] sorted;
    private final double[] shares;

    /** The weights sum to one. */
    public WeightedSample(double[] draws, double[] weights) {
        sorted = draws.clone();
        Arrays.sort(sorted);
        shares = new double[draws.length];
        for (int i = 0; i < draws.length; i++) {
            shares[Arrays.binarySearch(sorted, draws[i])] += weights[i];
        }
    }

    static double[] equalWeights(int count) {
        double[] weights = new double[count];
        Arrays.fill(weights, 1.0 / count);
        return weights;
    }

    static double stdOf(double[] draws, double[] weights) {
        double mean = Rows.dot(draws, weights);
        double variance = 0;
        for (int i = 0; i < draws.length; i++) {
            variance += weights[i] * (draws[i] - mean) * (draws[i] - mean);
        }
        return variance <= ROUNDING * ROUNDING * (1 + mean * mean) ? 0 : Math.sqrt(variance);
    }

    /**
     * How much of each draw's weight counts as below a value strictly inside the draws. Weights under which these sum to
     * a probability have the value as exactly that {@link #quantile}.
     */
    static double[] sharesBelow(double[] draws, double value) {
        double below = Arrays.stream(draws).filter(draw -> draw <= value).max().orElseThrow();
        double above = Arrays.stream(draws).filter(draw -> draw > value).min().orElseThrow();
        double way = (value - below) / (above - below);
        return Arrays.stream(draws)
                .map(draw -> draw < below ? 1 : draw > above ? 0 : draw <= value ? (1 + way) / 2 : way / 2)
                .toArray();
    }

    public double mean() {
        return Rows.dot(sorted, shares);
    }

    public double std() {
        return stdOf(sorted, shares);
    }

    public double quantile(double probability) {
        double reached = shares[0] / 2;
        if (probability <= reached) {
            return sorted[0];
        }
        for (int i = 1; i < sorted.length; i++) {
            double step = (shares[i - 1] + shares[i]) / 2;
            if (probability <= reached + step) {
                return sorted[i - 1] + (probability - reached) / step * (sorted[i] - sorted[i - 1]);
            }
            reached += step;
        }
        return sorted[sorted.length - 1];
    }

    /** The bounds count as inside, and may be infinite. */
    public double probabilityBetween(double lower, double upper) {
        double slack = ROUNDING * (1 + Math.abs(mean()));
        return Math.min(
                1,
                IntStream.range(0, sorted.length)
                        .filter(i -> lower - slack <= sorted[i] && sorted[i] <= upper + slack)
                        .mapToDouble(i -> shares[i])
                        .sum());
    }
}
