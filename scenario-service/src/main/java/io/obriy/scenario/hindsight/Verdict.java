package io.obriy.scenario.hindsight;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import io.obriy.scenario.upstream.Evaluations.Miss;
import io.obriy.scenario.upstream.Evaluations.Sheet;
import io.obriy.series.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Whether some tunes helped to forecast one variable, over the rounds that had them.
 *
 * @param rounds how many of those have an outcome
 * @param overall all horizons together
 */
record Verdict(int rounds, @JsonUnwrapped Contest overall, List<AtHorizon> horizons) {
    enum Effect {
        HELPED,
        HURT,
        NONE,
        UNKNOWN;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The errors with the tunes and without them, on the same outcomes. */
    record Contest(
            Effect effect,
            int observations,
            @Nullable Double rmseWith,
            @Nullable Double rmseWithout,
            @Nullable Double relativeRmse) {
        /** Forecasts that differ by less than this share of their size differ by rounding. */
        private static final double ROUNDING = 1e-9;

        static Contest of(List<Miss> with, List<Miss> without) {
            if (without.isEmpty()) {
                return new Contest(Effect.UNKNOWN, 0, null, null, null);
            }
            double tuned = rmse(with);
            double untuned = rmse(without);
            double rounding = ROUNDING
                    * with.stream()
                            .mapToDouble(miss -> Math.abs(miss.forecast()))
                            .reduce(1, Math::max);
            Effect effect =
                    Math.abs(tuned - untuned) <= rounding ? Effect.NONE : tuned < untuned ? Effect.HELPED : Effect.HURT;
            return new Contest(effect, without.size(), tuned, untuned, untuned > rounding ? tuned / untuned : null);
        }

        private static double rmse(List<Miss> misses) {
            return Math.sqrt(misses.stream()
                    .mapToDouble(miss -> miss.error() * miss.error())
                    .average()
                    .orElseThrow());
        }
    }

    /** The statistic is negative where the tunes helped. It is null where there are too few outcomes for it. */
    record AtHorizon(
            int horizon,
            @JsonUnwrapped Contest contest,
            @Nullable Double dieboldMariano,
            @Nullable Double pValue) {}

    /** The counterfactual was scored with the published forecasts as its benchmark. */
    static Verdict of(Sheet published, Sheet counterfactual) {
        List<Miss> without = counterfactual.errors();
        Set<Period> origins = without.stream().map(Miss::origin).collect(Collectors.toSet());
        List<Miss> with = published.errors().stream()
                .filter(miss -> origins.contains(miss.origin()))
                .toList();
        List<AtHorizon> horizons = new ArrayList<>();
        for (int i = 0; i < counterfactual.observations().size(); i++) {
            var contest = Contest.of(at(i + 1, with), at(i + 1, without));
            Double statistic = counterfactual.dieboldMariano().get(i);
            horizons.add(
                    statistic == null || contest.effect == Effect.NONE
                            ? new AtHorizon(i + 1, contest, null, null)
                            : new AtHorizon(
                                    i + 1,
                                    contest,
                                    -statistic,
                                    counterfactual.dieboldMarianoPValue().get(i)));
        }
        return new Verdict(origins.size(), Contest.of(with, without), horizons);
    }

    private static List<Miss> at(int horizon, List<Miss> misses) {
        return misses.stream().filter(miss -> miss.horizon() == horizon).toList();
    }
}
