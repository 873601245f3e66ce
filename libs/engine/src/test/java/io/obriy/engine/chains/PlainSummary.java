package io.obriy.engine.chains;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.hipparchus.stat.StatUtils;

/** A summary straight from the definitions: ranks by counting, and every autocovariance by its sum. */
final class PlainSummary {

    private PlainSummary() {}

    static Summary of(double[][] chains) {
        var sample = new Sample(chains);
        double std = Math.sqrt(StatUtils.variance(joined(chains)));
        double lower = sample.quantile(0.05);
        double upper = sample.quantile(0.95);
        int length = chains[0].length;
        double[][] halves = Arrays.stream(chains)
                .flatMap(chain -> Stream.of(
                        Arrays.copyOf(chain, length / 2), Arrays.copyOfRange(chain, length - length / 2, length)))
                .toArray(double[][]::new);
        return new Summary(
                StatUtils.mean(joined(chains)),
                std,
                sample.quantile(0.5),
                lower,
                upper,
                sample.shortestInterval(0.9)[0],
                sample.shortestInterval(0.9)[1],
                length < 8 ? null : std / Math.sqrt(size(halves)),
                length < 4 ? null : Math.max(rHat(scores(halves)), rHat(scores(folded(halves)))),
                length < 8 ? null : size(scores(halves)),
                length < 8 ? null : tailSize(halves, lower, upper));
    }

    private static Double tailSize(double[][] halves, double lower, double upper) {
        double size = Math.min(size(map(halves, x -> x <= lower ? 1 : 0)), size(map(halves, x -> x <= upper ? 1 : 0)));
        return Double.isFinite(size) ? size : null;
    }

    private static double[][] folded(double[][] chains) {
        double median = new Sample(chains).quantile(0.5);
        return map(chains, x -> Math.abs(x - median));
    }

    private static double[][] scores(double[][] chains) {
        double[] all = joined(chains);
        return map(chains, x -> {
            double rank = 0.5;
            for (double other : all) {
                rank += other < x ? 1 : other == x ? 0.5 : 0;
            }
            return NormalDistribution.of(0, 1).inverseCumulativeProbability((rank - 0.375) / (all.length + 0.25));
        });
    }

    private static double rHat(double[][] chains) {
        return Math.sqrt(pooled(chains) / within(chains));
    }

    private static double within(double[][] chains) {
        return StatUtils.mean(
                Arrays.stream(chains).mapToDouble(StatUtils::variance).toArray());
    }

    private static double pooled(double[][] chains) {
        return within(chains) * (1 - 1.0 / chains[0].length)
                + StatUtils.variance(
                        Arrays.stream(chains).mapToDouble(StatUtils::mean).toArray());
    }

    private static double size(double[][] chains) {
        int length = chains[0].length;
        double total = (double) chains.length * length;
        double[] covariances = new double[length];
        for (double[] chain : chains) {
            double mean = StatUtils.mean(chain);
            for (int t = 0; t < length; t++) {
                for (int earlier = 0; earlier <= t; earlier++) {
                    covariances[t - earlier] += (chain[t] - mean) * (chain[earlier] - mean) / total;
                }
            }
        }
        double within = within(chains);
        double pooled = pooled(chains);
        double[] correlations = IntStream.range(0, length)
                .mapToDouble(lag -> lag == 0 ? 1 : 1 - (within - covariances[lag]) / pooled)
                .toArray();
        double time = -1;
        double pair = Double.POSITIVE_INFINITY;
        int lag = 0;
        for (; lag < length - 4 && correlations[lag] + correlations[lag + 1] > 0; lag += 2) {
            pair = Math.min(pair, correlations[lag] + correlations[lag + 1]);
            time += 2 * pair;
        }
        return within > 0 ? total / Math.max(time + Math.max(0, correlations[lag]), 1 / Math.log10(total)) : Double.NaN;
    }

    private static double[] joined(double[][] chains) {
        return Arrays.stream(chains).flatMapToDouble(Arrays::stream).toArray();
    }

    private static double[][] map(double[][] chains, DoubleUnaryOperator function) {
        return Arrays.stream(chains)
                .map(chain -> Arrays.stream(chain).map(function).toArray())
                .toArray(double[][]::new);
    }
}
