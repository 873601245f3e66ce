package io.obriy.engine.estimate;

import io.obriy.engine.chains.Draws;
import io.obriy.engine.dense.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * The log marginal likelihood by Geweke's (1999) modified harmonic mean, with three biases taken out. The weighting
 * density is a truncated normal in free coordinates, so none of it lies beyond a bound. The share of it on rejected
 * points is measured and left out. And it is fitted to one half of each chain and averaged over the other.
 */
final class HarmonicMean {

    static final int PROBES = 2000;

    private static final double COVERAGE = 0.9;
    private static final int MOST_POINTS = 25_000;

    /** Points in free coordinates, and their log densities there. */
    private record Half(List<double[]> points, List<Double> heights) {}

    private HarmonicMean() {}

    /** One estimate from each half. It is not finite where the draws are too few. */
    static List<Double> byHalves(Problem problem, Draws draws, double[][] logPosteriors, boolean anyRejected) {
        int middle = draws.length() / 2;
        List<Half> halves = List.of(
                half(problem.priors(), draws, logPosteriors, 0, middle),
                half(problem.priors(), draws, logPosteriors, middle, draws.length()));
        double radius = ChiSquaredDistribution.of(draws.names().size()).inverseCumulativeProbability(COVERAGE);
        UniformRandomProvider[] streams = problem.newStreams(2);
        return problem.workers().map(2, index -> {
            double[][] fitted = halves.get(1 - index).points().toArray(double[][]::new);
            if (fitted.length <= draws.names().size()) {
                return Double.NaN;
            }
            double[] mean = Ellipsoid.mean(fitted);
            return Ellipsoid.of(mean, Ellipsoid.covariance(fitted, mean))
                    .map(weight -> estimate(weight, radius, halves.get(index))
                            + (anyRejected ? Math.log(allowedShare(problem, weight, radius, streams[index])) : 0))
                    .orElse(Double.NaN);
        });
    }

    /** The estimate from both halves together. */
    static double combined(List<Double> halves) {
        return -logMeanExp(halves.stream().mapToDouble(half -> -half).toArray());
    }

    private static Half half(Priors priors, Draws draws, double[][] logPosteriors, int from, int to) {
        var half = new Half(new ArrayList<>(), new ArrayList<>());
        int stride = 1 + (to - from) * draws.chains() / MOST_POINTS;
        for (int chain = 0; chain < draws.chains(); chain++) {
            for (int draw = from; draw < to; draw += stride) {
                double[] free = priors.toFree(draws.point(chain, draw));
                double height = logPosteriors[chain][draw] + priors.logJacobian(free);
                if (Double.isFinite(height)) {
                    half.points().add(free);
                    half.heights().add(height);
                }
            }
        }
        return half;
    }

    private static double estimate(Ellipsoid weight, double radius, Half half) {
        double[] logRatios = new double[half.points().size()];
        Arrays.setAll(logRatios, i -> {
            double[] standard = weight.toStandard(half.points().get(i));
            double distance = Rows.dot(standard, standard);
            return distance <= radius ? -distance / 2 - half.heights().get(i) : Double.NEGATIVE_INFINITY;
        });
        return weight.logVolume() + Math.log(COVERAGE) - logMeanExp(logRatios);
    }

    private static double allowedShare(Problem problem, Ellipsoid weight, double radius, UniformRandomProvider random) {
        Kernel kernel = problem.newKernel();
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        int allowed = 0;
        int probes = 0;
        while (probes < PROBES / 2) {
            double[] standard = normal.samples(problem.priors().size()).toArray();
            if (Rows.dot(standard, standard) <= radius) {
                probes++;
                allowed += Double.isFinite(kernel.ofFree(weight.fromStandard(standard))) ? 1 : 0;
            }
        }
        return (double) allowed / probes;
    }

    private static double logMeanExp(double[] logs) {
        double top = Arrays.stream(logs).max().orElse(Double.NaN);
        return top
                + Math.log(Arrays.stream(logs).map(log -> Math.exp(log - top)).sum() / logs.length);
    }
}
