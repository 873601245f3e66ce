package io.obriy.engine.estimate;

import io.obriy.engine.chains.Sample;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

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
        double from = Math.max(unknown.lower(), sample.quantile(0.001) - sample.std());
        double to = Math.min(unknown.upper(), sample.quantile(0.999) + sample.std());
        DoubleStream beyond = grid(unknown.quantile(0.002), unknown.quantile(0.99), PRIOR_POINTS)
                .filter(value -> value < from || value > to);
        double[] at = DoubleStream.concat(grid(from, to, POSTERIOR_POINTS), beyond)
                .filter(value -> Double.isFinite(unknown.density(value)))
                .sorted()
                .distinct()
                .toArray();
        return new Density(
                at,
                Arrays.stream(at).map(unknown::density).toArray(),
                sample.density(at, effectiveSize, unknown.lower(), unknown.upper()));
    }

    private static DoubleStream grid(double from, double to, int points) {
        return IntStream.range(0, points).mapToDouble(i -> Math.min(to, from + (to - from) * i / (points - 1)));
    }
}
