package io.obriy.engine.bvar.forecast;

import io.obriy.engine.dense.Rows;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * How far soft tunes moved the weights of the paths from equal ones.
 *
 * @param effectiveSampleSize one over the sum of the squared weights
 * @param relativeEntropy the Kullback-Leibler divergence from equal weights
 */
public record Tilt(int paths, double effectiveSampleSize, double largestWeight, double relativeEntropy) {

    private static final double FEW_PATHS = 400;
    private static final double SMALL_SHARE = 0.05;

    static Tilt of(double[] weights) {
        return new Tilt(
                weights.length,
                1 / Rows.dot(weights, weights),
                Arrays.stream(weights).max().orElseThrow(),
                Arrays.stream(weights)
                        .filter(weight -> weight > 0)
                        .map(weight -> weight * Math.log(weight * weights.length))
                        .sum());
    }

    Optional<String> warning() {
        if (effectiveSampleSize >= Math.max(FEW_PATHS, SMALL_SHARE * paths)) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "Tilting leaves an effective sample size of %.0f of %d paths, so the forecast and its bands rest on few"
                        + " of them. Use fewer or wider soft tunes, or hard conditions (fix tunes).",
                effectiveSampleSize,
                paths));
    }
}
