package io.obriy.engine.evaluate;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The distribution that a forecast gave to its outcome. The closed forms of the continuous ranked probability score are
 * those of Gneiting and Raftery (2007) for the normal, and of Baran and Lerch (2015) for the log-normal.
 */
public sealed interface Predictive {

    /** As many values as stand for a simulated distribution once it is stored. */
    int KEPT_DRAWS = 200;

    double cdf(double value);

    /** The least value whose {@link #cdf} reaches a probability, which lies strictly between 0 and 1. */
    double quantile(double probability);

    /** The continuous ranked probability score, in the outcome's units. Less is better. */
    double crps(double outcome);

    /** The probability integral transform. A mass that lies exactly on the outcome counts by half. */
    default double pit(double outcome) {
        return (cdf(outcome) + cdf(Math.nextDown(outcome))) / 2;
    }

    /**
     * Simulated values. More than {@link #KEPT_DRAWS} are thinned to that many equally likely quantiles.
     *
     * @param weights of any scale; null if they are equal
     */
    static Draws draws(double[] values, double @Nullable [] weights) {
        var all = new Draws(
                Arrays.stream(values).boxed().toList(),
                weights == null ? List.of() : Arrays.stream(weights).boxed().toList());
        return values.length <= KEPT_DRAWS ? all : new Ordered(all).thinned();
    }

    /** The linear pool, which is the members' mixture, as {@link #KEPT_DRAWS} equally likely quantiles. */
    static Predictive pool(List<Predictive> members, double[] weights) {
        return new Pool(members, weights).thinned();
    }

    /** With no spread, all of its mass is on the mean. */
    record Normal(double mean, double std) implements Predictive {

        private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

        public Normal {
            if (!Double.isFinite(mean) || !Double.isFinite(std) || std < 0) {
                throw new IllegalArgumentException("No normal has mean " + mean + " and deviation " + std);
            }
        }

        @Override
        public double cdf(double value) {
            if (std == 0) {
                return value >= mean ? 1 : 0;
            }
            return STANDARD.cumulativeProbability((value - mean) / std);
        }

        @Override
        public double quantile(double probability) {
            return mean + std * STANDARD.inverseCumulativeProbability(probability);
        }

        @Override
        public double crps(double outcome) {
            double error = outcome - mean;
            if (std == 0) {
                return Math.abs(error);
            }
            return error * (2 * cdf(outcome) - 1) + std * (2 * STANDARD.density(error / std) - 1 / Math.sqrt(Math.PI));
        }
    }

    /** That of a variable whose natural log is normal. */
    record LogNormal(double logMean, double logStd) implements Predictive {

        public LogNormal {
            if (!Double.isFinite(logMean) || !Double.isFinite(logStd) || logStd < 0) {
                throw new IllegalArgumentException("No log has mean " + logMean + " and deviation " + logStd);
            }
        }

        @Override
        public double cdf(double value) {
            if (logStd == 0) {
                return value >= Math.exp(logMean) ? 1 : 0;
            }
            return value <= 0 ? 0 : new Normal(logMean, logStd).cdf(Math.log(value));
        }

        @Override
        public double quantile(double probability) {
            return Math.exp(new Normal(logMean, logStd).quantile(probability));
        }

        @Override
        public double crps(double outcome) {
            if (logStd == 0) {
                return Math.abs(outcome - Math.exp(logMean));
            }
            double mean = Math.exp(logMean + logStd * logStd / 2);
            double shareOfMeanBelow = new LogNormal(logMean + logStd * logStd, logStd).cdf(outcome);
            return outcome * (2 * cdf(outcome) - 1)
                    - 2 * mean * (shareOfMeanBelow - Normal.STANDARD.survivalProbability(logStd / Math.sqrt(2)));
        }
    }

    /**
     * A discrete distribution.
     *
     * @param weights of any scale, one for each value; empty if they are equal
     */
    record Draws(List<Double> values, List<Double> weights) implements Predictive {

        public Draws {
            values = List.copyOf(values);
            weights = List.copyOf(weights);
            if (values.isEmpty() || !values.stream().allMatch(Double::isFinite)) {
                throw new IllegalArgumentException("Draws must be finite, and at least one");
            }
            if (!weights.isEmpty()) {
                Pool.checkWeights(
                        weights.stream().mapToDouble(Double::doubleValue).toArray(), values.size());
            }
        }

        double weight(int draw) {
            return weights.isEmpty() ? 1 : weights.get(draw);
        }

        @Override
        public double cdf(double value) {
            double below = 0;
            double total = 0;
            for (int draw = 0; draw < values.size(); draw++) {
                total += weight(draw);
                below += values.get(draw) <= value ? weight(draw) : 0;
            }
            return below / total;
        }

        @Override
        public double quantile(double probability) {
            return new Ordered(this).quantile(probability);
        }

        @Override
        public double crps(double outcome) {
            return new Ordered(this).crps(outcome);
        }
    }
}
