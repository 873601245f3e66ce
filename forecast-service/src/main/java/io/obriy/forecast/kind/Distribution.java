package io.obriy.forecast.kind;

import io.obriy.engine.bvar.forecast.WeightedSample;
import io.obriy.engine.evaluate.Predictive;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;

/** What a run knows of one series in one period. All but the centre is NaN where the data leave a level open. */
public sealed interface Distribution {

    /** The value on the central path. */
    double centre();

    double std();

    /** The value below which the outcome lies with a probability between 0 and 1. */
    double quantile(double probability);

    /** The probability of a value within the bounds, which count as inside and may be infinite. */
    double probabilityBetween(double lower, double upper);

    /** In the form that is scored; null if its spread is unknown. */
    default @Nullable Predictive predictive() {
        if (this instanceof Normal normal) {
            return Double.isFinite(normal.std()) ? new Predictive.Normal(centre(), normal.std()) : null;
        }
        if (this instanceof LogNormal law) {
            double logMean = Math.log(centre());
            return Double.isFinite(logMean + law.stdOfLog()) ? new Predictive.LogNormal(logMean, law.stdOfLog()) : null;
        }
        double[] slices = IntStream.range(0, Predictive.KEPT_DRAWS)
                .mapToDouble(slice -> quantile((slice + 0.5) / Predictive.KEPT_DRAWS))
                .toArray();
        return Arrays.stream(slices).allMatch(Double::isFinite) ? Predictive.draws(slices, null) : null;
    }

    record Normal(double centre, double std) implements Distribution {

        private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);
        /** A fixed value is met only to rounding, which must not decide whether it lies on a bound. */
        private static final double ROUNDING = 1e-7;

        @Override
        public double quantile(double probability) {
            return centre + STANDARD.inverseCumulativeProbability(probability) * std;
        }

        @Override
        public double probabilityBetween(double lower, double upper) {
            double slack = slackAround(centre);
            if (std <= slack) {
                return lower - slack <= centre && centre <= upper + slack ? 1 : 0;
            }
            return Double.isNaN(std) ? std : STANDARD.probability((lower - centre) / std, (upper - centre) / std);
        }

        private static double slackAround(double centre) {
            return ROUNDING * Math.abs(centre) + ROUNDING * ROUNDING;
        }
    }

    /** A variable whose log is normal. Its central path, which satisfies the model's equations, is its median. */
    record LogNormal(double centre, double stdOfLog) implements Distribution {

        @Override
        public double std() {
            double variance = stdOfLog * stdOfLog;
            return centre * Math.exp(variance / 2) * Math.sqrt(Math.expm1(variance));
        }

        @Override
        public double quantile(double probability) {
            return centre * Math.exp(new Normal(0, stdOfLog).quantile(probability));
        }

        @Override
        public double probabilityBetween(double lower, double upper) {
            return new Normal(Math.log(centre), stdOfLog)
                    .probabilityBetween(Math.log(Math.max(0, lower)), Math.log(Math.max(0, upper)));
        }
    }

    /** Known by draws that tilting has weighted. */
    record Weighted(double centre, WeightedSample sample) implements Distribution {

        @Override
        public double std() {
            return sample.std();
        }

        @Override
        public double quantile(double probability) {
            return sample.quantile(probability);
        }

        @Override
        public double probabilityBetween(double lower, double upper) {
            return sample.probabilityBetween(lower, upper);
        }
    }

    /** Known by equally likely draws, of which the centre need not be the mean. */
    final class Sampled implements Distribution {

        private final double centre;
        private final double[] sorted;

        /** If any draw is missing, so is every statistic. */
        public Sampled(double centre, double[] draws) {
            this.centre = centre;
            sorted = draws.clone();
            Arrays.sort(sorted);
        }

        @Override
        public double centre() {
            return centre;
        }

        @Override
        public double std() {
            double mean = Arrays.stream(sorted).average().orElseThrow();
            return Math.sqrt(Arrays.stream(sorted)
                            .map(draw -> (draw - mean) * (draw - mean))
                            .sum()
                    / (sorted.length - 1));
        }

        /** Definition 7 of Hyndman and Fan (1996). */
        @Override
        public double quantile(double probability) {
            double position = probability * (sorted.length - 1);
            int below = (int) position;
            double step = sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below];
            return isOpen() ? Double.NaN : sorted[below] + (position - below) * step;
        }

        @Override
        public double probabilityBetween(double lower, double upper) {
            double slack = Normal.slackAround(centre);
            long inside = Arrays.stream(sorted)
                    .filter(draw -> lower - slack <= draw && draw <= upper + slack)
                    .count();
            return isOpen() ? Double.NaN : (double) inside / sorted.length;
        }

        private boolean isOpen() {
            return Double.isNaN(sorted[sorted.length - 1]);
        }
    }
}
