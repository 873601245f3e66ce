package io.obriy.engine.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A mixture of predictive distributions. */
final class Pool {

    private static final int HALVINGS = 44;

    private final List<Predictive> members;
    private final List<DoubleUnaryOperator> quantiles;
    private final double[] weights;

    Pool(List<Predictive> members, double[] weights) {
        checkWeights(weights, members.size());
        double total = Arrays.stream(weights).sum();
        this.members = members;
        this.weights = Arrays.stream(weights).map(weight -> weight / total).toArray();
        quantiles = members.stream().map(Pool::quantileFunction).toList();
    }

    static void checkWeights(double[] weights, int count) {
        if (weights.length != count
                || !Arrays.stream(weights).allMatch(weight -> Double.isFinite(weight) && weight >= 0)
                || Arrays.stream(weights).sum() == 0) {
            throw new IllegalArgumentException("There must be " + count + " weights, none negative and not all zero");
        }
    }

    Predictive.Draws thinned() {
        return Ordered.slices(this::quantile);
    }

    private static DoubleUnaryOperator quantileFunction(Predictive member) {
        return member instanceof Predictive.Draws draws ? new Ordered(draws)::quantile : member::quantile;
    }

    /** By bisection, as the function may jump. A mixture's quantile lies among those of its members. */
    private double quantile(double probability) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {
                double own = quantiles.get(i).applyAsDouble(probability);
                low = Math.min(low, own);
                high = Math.max(high, own);
            }
        }
        for (int step = 0; step < HALVINGS && low < high; step++) {
            double middle = (low + high) / 2;
            if (cdf(middle) >= probability) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private double cdf(double value) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * members.get(i).cdf(value);
        }
        return sum;
    }
}
