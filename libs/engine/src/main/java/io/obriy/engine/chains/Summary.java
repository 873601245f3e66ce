package io.obriy.engine.chains;

import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the chains say of one quantity. The last four parts are null if the chains are too short or do not move.
 *
 * @param lower the 5% quantile
 * @param upper the 95% quantile
 * @param hpdLower with {@code hpdUpper}, the shortest interval that holds 90% of the draws
 * @param monteCarloError the standard error of the mean
 * @param bulkEss the effective sample size for the centre of the distribution
 * @param tailEss the same for its 5% and 95% quantiles
 */
public record Summary(
        double mean,
        double std,
        double median,
        double lower,
        double upper,
        double hpdLower,
        double hpdUpper,
        @Nullable Double monteCarloError,
        @Nullable Double rHat,
        @Nullable Double bulkEss,
        @Nullable Double tailEss) {

    private static final double HIGHEST_R_HAT = 1.01;
    private static final int LEAST_EFFECTIVE_SIZE = 400;

    /** Summarises equally long chains. */
    public static Summary of(double[][] chains) {
        return of(chains, new NormalScores(chains.length, chains[0].length));
    }

    /** The same with scores that were made for chains of this shape, which saves time over many quantities. */
    public static Summary of(double[][] chains, NormalScores scores) {
        Ordering all = Ordering.of(chains);
        var sample = new Sample(all);
        double[] shortest = sample.shortestInterval(0.9);
        double std = sample.std();
        double lower = sample.quantile(0.05);
        double upper = sample.quantile(0.95);
        Ordering halves = all.ofHalves(chains[0].length);
        double median = new Sample(chains[0].length > 1 ? halves : all).quantile(0.5);
        var ranks = new Mixing(scores.of(halves));
        var distances = new Mixing(scores.of(halves.foldedAt(median)));
        return new Summary(
                sample.mean(),
                std,
                sample.quantile(0.5),
                lower,
                upper,
                shortest[0],
                shortest[1],
                ifFinite(std / Math.sqrt(Mixing.effectiveSize(chains))),
                ifFinite(Math.max(ranks.rHat(), distances.rHat())),
                ifFinite(ranks.size()),
                ifFinite(Math.min(Mixing.effectiveSizeBelow(chains, lower), Mixing.effectiveSizeBelow(chains, upper))));
    }

    /** Sentences that name the quantities whose draws should not be trusted yet. */
    public static List<String> warnings(Map<String, Summary> summaries) {
        List<String> warnings = new ArrayList<>();
        List<String> apart = namesWhere(summaries, each -> each.rHat() == null || each.rHat() > HIGHEST_R_HAT);
        if (!apart.isEmpty()) {
            warnings.add("The chains have not converged: R-hat is above " + HIGHEST_R_HAT + " for " + Names.list(apart)
                    + ". Take more draws before relying on the posterior.");
        }
        List<String> few = namesWhere(summaries, each -> isFew(each.bulkEss()) || isFew(each.tailEss()));
        if (!few.isEmpty()) {
            warnings.add("The effective sample size is below " + LEAST_EFFECTIVE_SIZE + " for " + Names.list(few)
                    + ", so means and intervals are imprecise. Take more draws.");
        }
        return warnings;
    }

    private static List<String> namesWhere(Map<String, Summary> summaries, Predicate<Summary> poor) {
        return summaries.entrySet().stream()
                .filter(entry -> poor.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static boolean isFew(@Nullable Double size) {
        return size == null || size < LEAST_EFFECTIVE_SIZE;
    }

    private static @Nullable Double ifFinite(double value) {
        return Double.isFinite(value) ? Double.valueOf(value) : null;
    }
}
