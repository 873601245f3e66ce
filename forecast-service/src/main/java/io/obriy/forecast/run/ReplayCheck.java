package io.obriy.forecast.run;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A stored run set against the same run computed again.
 *
 * @param matches whether every number is within {@code tolerance}, times its size if that is above 1, and all else is equal
 * @param largestDifference absolute, among the numbers that both have
 * @param at where that is; null if there is none
 * @param compared how many numbers both have
 * @param mismatches the first few places that do not match
 */
record ReplayCheck(
        UUID run,
        boolean matches,
        double largestDifference,
        @Nullable String at,
        double tolerance,
        int compared,
        List<String> mismatches,
        @Nullable String storedEngineVersion,
        String engineVersion) {

    private static final double TOLERANCE = 1e-8;
    private static final int MOST_MISMATCHES = 20;
    /** These tell how a run came by its posterior, which a replay always samples again. */
    private static final Set<String> NOT_COMPARED = Set.of("result.posterior.source", "result.posterior.key");

    /** Gathers the differences between two outcomes. */
    static final class Tally {

        private final List<String> mismatches = new ArrayList<>();
        private double largest;
        private @Nullable String at;
        private int compared;

        void compare(String place, JsonNode stored, JsonNode again) {
            if (stored.isNumber() && again.isNumber()) {
                compare(place, stored.asDouble(), again.asDouble());
            } else if (stored.isArray() && again.isArray() && stored.size() == again.size()) {
                for (int i = 0; i < stored.size(); i++) {
                    compare(place + "[" + i + "]", stored.path(i), again.path(i));
                }
            } else if (stored.isObject() && again.isObject()) {
                // A later release may report more than the run holds.
                stored.propertyNames()
                        .forEach(name -> compare(place + "." + name, stored.path(name), again.path(name)));
            } else if (!stored.equals(again) && !NOT_COMPARED.contains(place)) {
                mismatch(place);
            }
        }

        void compare(String place, Databank stored, Databank again) {
            for (Series series : stored.series()) {
                Series other = again.find(series.name()).orElse(null);
                if (other == null) {
                    mismatch(place + "." + series.name());
                    continue;
                }
                for (int offset = 0; offset < series.length(); offset++) {
                    Period period = series.start().plus(offset);
                    compare(place + "." + series.name() + "." + period, series.value(offset), other.at(period));
                }
            }
        }

        private void compare(String place, double stored, double again) {
            if (!Double.isFinite(stored) || !Double.isFinite(again)) {
                if (Double.compare(stored, again) != 0) {
                    mismatch(place);
                }
                return;
            }
            compared++;
            double difference = Math.abs(stored - again);
            if (difference > largest) {
                largest = difference;
                at = place;
            }
            if (difference > TOLERANCE * Math.max(1, Math.abs(stored))) {
                mismatch(place);
            }
        }

        void mismatch(String place) {
            if (mismatches.size() < MOST_MISMATCHES) {
                mismatches.add(place);
            }
        }

        ReplayCheck of(Run run, String engine) {
            return new ReplayCheck(
                    run.id,
                    mismatches.isEmpty(),
                    largest,
                    at,
                    TOLERANCE,
                    compared,
                    mismatches,
                    run.engineVersion,
                    engine);
        }
    }
}
