package io.obriy.engine.estimate;

import io.obriy.engine.chains.Mixing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Adapts the chains' proposal (after Haario, Saksman and Tamminen 2001). The chains meet at fixed steps, so threads
 * change nothing, and the ellipsoid is refitted to their recent draws together. The fit is shrunk towards the normal
 * approximation at the peak by as much as it is noisy, in the manner of Schäfer and Strimmer (2005).
 */
final class WarmUp {

    /** Where each window ends, as a share of the warm-up. The last only tunes the steps' lengths. */
    private static final double[] WINDOW_ENDS = {0.1, 0.2, 0.35, 0.5, 0.7, 0.9, 1};

    private static final int MOST_REMEMBERED = 8000;
    private static final int LEAST_TO_FIT = 40;

    /** The normal approximation's centre and variances count for as much as so many independent draws. */
    private static final double APPROXIMATION_WEIGHT = 10;

    private WarmUp() {}

    static void run(List<Chain> chains, Ellipsoid approximation, int steps, Workers workers) {
        int stride = 1 + steps * chains.size() / (2 * MOST_REMEMBERED);
        List<List<double[]>> paths =
                chains.stream().<List<double[]>>map(chain -> new ArrayList<>()).toList();
        int taken = 0;
        for (double share : WINDOW_ENDS) {
            int from = taken;
            int to = (int) (share * steps);
            workers.map(chains.size(), index -> {
                Chain chain = chains.get(index);
                for (int step = from; step < to; step++) {
                    chain.step(true);
                    if (step % stride == 0) {
                        paths.get(index).add(approximation.toStandard(chain.position()));
                    }
                }
                return chain;
            });
            taken = to;
            if (share < 1) {
                fit(paths).map(approximation::around).ifPresent(shape -> chains.forEach(chain -> chain.reshape(shape)));
            }
        }
    }

    /** The ellipsoid of the paths, without their first quarter, in the approximation's standard coordinates. */
    private static Optional<Ellipsoid> fit(List<List<double[]>> paths) {
        List<List<double[]>> recent = paths.stream()
                .map(path -> path.subList(path.size() / 4, path.size()))
                .toList();
        double[][] points = recent.stream().flatMap(List::stream).toArray(double[][]::new);
        if (points.length < LEAST_TO_FIT) {
            return Optional.empty();
        }
        double[] mean = Ellipsoid.mean(points);
        double[][] covariance = Ellipsoid.covariance(points, mean);
        int size = mean.length;
        double effective = IntStream.range(0, size)
                .mapToDouble(axis -> effectiveSize(recent, axis))
                .average()
                .orElseThrow();
        if (!(effective > 0)) {
            return Optional.empty();
        }
        double trust = effective / (effective + APPROXIMATION_WEIGHT);
        double[] stds = new double[size];
        Arrays.setAll(stds, i -> Math.sqrt(covariance[i][i]));
        double[] shrunkStds =
                Arrays.stream(stds).map(std -> Math.pow(std, trust)).toArray();
        double kept = trust * signalShare(covariance, effective);
        for (int i = 0; i < size; i++) {
            mean[i] *= trust;
            for (int j = 0; j < size; j++) {
                double correlation = i == j ? 1 : kept * covariance[i][j] / (stds[i] * stds[j]);
                covariance[i][j] = correlation * shrunkStds[i] * shrunkStds[j];
            }
        }
        return Ellipsoid.of(mean, covariance);
    }

    private static double effectiveSize(List<List<double[]>> paths, int axis) {
        return Mixing.effectiveSize(paths.stream()
                .map(path -> path.stream().mapToDouble(point -> point[axis]).toArray())
                .toArray(double[][]::new));
    }

    /** The share of the squared correlations that sampling noise does not account for. */
    private static double signalShare(double[][] covariance, double effectiveSize) {
        double squares = 0;
        double noise = 0;
        for (int i = 0; i < covariance.length; i++) {
            for (int j = 0; j < i; j++) {
                squares += covariance[i][j] * covariance[i][j] / (covariance[i][i] * covariance[j][j]);
                // A product of two coordinates forgets its past faster than either does.
                noise += 0.7 / effectiveSize;
            }
        }
        return squares > noise ? 1 - noise / squares : 0;
    }
}
