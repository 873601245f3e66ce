package io.obriy.engine.chains;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * R-hat and effective sample sizes of one quantity, by Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021),
 * "Rank-normalization, folding, and localization". Each is NaN or infinite for chains that are too short or do not move.
 */
public final class Mixing {

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private Mixing() {}

    /** The larger of the split R-hats of the ranks and of the ranks of distances from the median. */
    static double rHat(double[][] chains) {
        if (chains[0].length < 4) {
            return Double.NaN;
        }
        double[][] halves = split(chains);
        double median = new Sample(halves).quantile(0.5);
        return Math.max(plainRHat(scores(halves)), plainRHat(scores(map(halves, x -> Math.abs(x - median)))));
    }

    static double bulkSize(double[][] chains) {
        return plainSize(scores(split(chains)));
    }

    /** The smaller of the effective sizes for the 5% and the 95% quantile. */
    static double tailSize(double[][] chains, Sample sample) {
        double low = sample.quantile(0.05);
        double high = sample.quantile(0.95);
        return Math.min(
                effectiveSize(map(chains, x -> x <= low ? 1 : 0)), effectiveSize(map(chains, x -> x <= high ? 1 : 0)));
    }

    /** How many independent draws would give the mean as exactly as these do. */
    public static double effectiveSize(double[][] chains) {
        return plainSize(split(chains));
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

    private static double[][] scores(double[][] chains) {
        var sample = new Sample(chains);
        return map(chains, x -> NORMAL.inverseCumulativeProbability((sample.rank(x) - 0.375) / (sample.size() + 0.25)));
    }

    private static double[][] map(double[][] chains, DoubleUnaryOperator function) {
        return Arrays.stream(chains)
                .map(chain -> Arrays.stream(chain).map(function).toArray())
                .toArray(double[][]::new);
    }

    private static double plainRHat(double[][] chains) {
        return Math.sqrt(pooledVariance(chains) / varianceWithin(chains));
    }

    private static double pooledVariance(double[][] chains) {
        double[] means = Arrays.stream(chains).mapToDouble(Mixing::mean).toArray();
        return varianceWithin(chains) * (1 - 1.0 / chains[0].length) + variance(means);
    }

    private static double varianceWithin(double[][] chains) {
        return mean(Arrays.stream(chains).mapToDouble(Mixing::variance).toArray());
    }

    /** Sums the autocorrelations in pairs while they are positive, and keeps them falling (Geyer 1992). */
    private static double plainSize(double[][] chains) {
        int length = chains[0].length;
        double within = varianceWithin(chains);
        if (length < 4 || !(within > 0)) {
            return Double.NaN;
        }
        double pooled = pooledVariance(chains);
        double[] correlations = meanAutocovariances(chains);
        Arrays.setAll(correlations, lag -> lag == 0 ? 1 : 1 - (within - correlations[lag]) / pooled);
        double sum = 0;
        double ceiling = Double.POSITIVE_INFINITY;
        int lag = 0;
        while (lag < length - 4 && correlations[lag] + correlations[lag + 1] > 0) {
            ceiling = Math.min(ceiling, correlations[lag] + correlations[lag + 1]);
            sum += ceiling;
            lag += 2;
        }
        double total = (double) chains.length * length;
        return total / Math.max(2 * sum - 1 + Math.max(0, correlations[lag]), 1 / Math.log10(total));
    }

    private static double[] meanAutocovariances(double[][] chains) {
        int length = chains[0].length;
        int padded = Integer.highestOneBit(2 * length - 1) << 1;
        double[] power = new double[padded];
        for (double[] chain : chains) {
            double mean = mean(chain);
            double[][] parts = new double[2][padded];
            for (int t = 0; t < length; t++) {
                parts[0][t] = chain[t] - mean;
            }
            FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int k = 0; k < padded; k++) {
                power[k] += (parts[0][k] * parts[0][k] + parts[1][k] * parts[1][k]) / length / chains.length;
            }
        }
        FastFourierTransformer.transformInPlace(
                new double[][] {power, new double[padded]}, DftNormalization.STANDARD, TransformType.INVERSE);
        return Arrays.copyOf(power, length);
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).sum() / values.length;
    }

    private static double variance(double[] values) {
        // Measured from the first, so that equal values give exactly zero.
        double[] offsets = Arrays.stream(values).map(x -> x - values[0]).toArray();
        double mean = mean(offsets);
        return Arrays.stream(offsets).map(x -> (x - mean) * (x - mean)).sum() / (values.length - 1);
    }
}
