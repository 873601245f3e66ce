package io.obriy.engine.estimate;

import io.obriy.engine.chains.Sample;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * A number's prior and posterior densities, each of which integrates to one between the bounds.
 *
 * @param at ascending values, closer together where the posterior lies
 */
@SuppressWarnings("ArrayRecordComponent")
public record Density(double[] at, double[] prior, double[] posterior) {

    private static final int POSTERIOR_POINTS = 100;
    private static final int PRIOR_POINTS = 60;

    static Density of(Unknown unknown, Sample sample, double effectiveSize) {
        double[] at = points(unknown, sample.quantile(0.001) - sample.std(), sample.quantile(0.999) + sample.std());
        return new Density(
                at,
                Arrays.stream(at).map(unknown::density).toArray(),
                sample.density(at, effectiveSize, unknown.lower(), unknown.upper()));
    }

    /** For a posterior with no draws: the normal one at its mode, between the bounds. NaN if it has no spread. */
    public static Density aroundMode(Priors priors, int index, double mode, double std) {
        Unknown unknown = priors.get(index);
        boolean spread = std > 0 && Double.isFinite(std);
        double reach = spread ? 4 * std : 0;
        double[] at = points(unknown, mode - reach, mode + reach);
        NormalDistribution normal = NormalDistribution.of(mode, spread ? std : 1);
        double mass = spread ? normal.probability(unknown.lower(), unknown.upper()) : Double.NaN;
        return new Density(
                at,
                Arrays.stream(at).map(unknown::density).toArray(),
                Arrays.stream(at).map(value -> normal.density(value) / mass).toArray());
    }

    private static double[] points(Unknown unknown, double posteriorFrom, double posteriorTo) {
        double from = Math.max(unknown.lower(), posteriorFrom);
        double to = Math.min(unknown.upper(), posteriorTo);
        DoubleStream beyond = grid(unknown.quantile(0.002), unknown.quantile(0.99), PRIOR_POINTS)
                .filter(value -> value < from || value > to);
        return DoubleStream.concat(grid(from, to, POSTERIOR_POINTS), beyond)
                .filter(value -> Double.isFinite(unknown.density(value)))
                .sorted()
                .distinct()
                .toArray();
    }

    private static DoubleStream grid(double from, double to, int points) {
        return IntStream.range(0, points).mapToDouble(i -> Math.min(to, from + (to - from) * i / (points - 1)));
    }
}
