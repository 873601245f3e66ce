package io.obriy.engine.estimate;

import io.obriy.engine.chains.Sample;
import io.obriy.engine.chains.Summary;
import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;

/**
 * What was learnt of one number.
 *
 * @param priorMean before any bound, as is {@code priorStd}, which is null if infinite
 * @param modeStd the standard deviation from the Hessian at the mode
 * @param barelyMoved whether the posterior is much the same as the prior
 * @param overlap the area that the two densities share, from 0 to 1
 */
public record Estimate(
        String name,
        PriorSpec prior,
        double priorMean,
        @Nullable Double priorStd,
        double mode,
        double modeStd,
        Summary posterior,
        Density density,
        boolean onBound,
        boolean barelyMoved,
        double overlap) {

    /** A normal prior keeps this overlap if its mean moves by a quarter of its width, or it narrows by a fifth. */
    private static final double BARELY_MOVED = 0.9;

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    static Estimate of(Unknown unknown, double[][] chains, Mode mode, int index) {
        var sample = new Sample(chains);
        Summary summary = Summary.of(chains);
        double overlap = overlap(unknown, sample);
        Law law = unknown.law();
        String name = unknown.spec().name();
        return new Estimate(
                name,
                unknown.spec(),
                law.mean(),
                Double.isFinite(law.std()) ? Double.valueOf(law.std()) : null,
                mode.point()[index],
                mode.std()[index],
                summary,
                Density.of(unknown, sample, Objects.requireNonNullElse(summary.bulkEss(), 1.0)),
                mode.onBound().contains(name),
                overlap >= BARELY_MOVED,
                overlap);
    }

    /**
     * Overlap is the same on any scale. On the one that makes the prior a standard normal, the posterior is taken to be
     * normal too, which needs far fewer draws than a histogram.
     */
    private static double overlap(Unknown unknown, Sample sample) {
        var scores = new Sample(Arrays.stream(sample.condensed())
                .map(draw -> Math.max(1e-15, Math.min(1 - 1e-15, unknown.cumulative(draw))))
                .map(NORMAL::inverseCumulativeProbability)
                .toArray());
        if (!(scores.std() > 0)) {
            return 0;
        }
        var posterior = NormalDistribution.of(scores.mean(), scores.std());
        double width = 0.01;
        double shared = 0;
        for (int cell = -600; cell < 600; cell++) {
            double from = cell * width;
            shared += Math.min(NORMAL.probability(from, from + width), posterior.probability(from, from + width));
        }
        return shared;
    }
}
