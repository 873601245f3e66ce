package io.obriy.scenario.tune;

import io.obriy.scenario.round.Author;
import io.obriy.series.Period;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a tune's values came from, where that is more than its proposal says.
 *
 * @param submitted the values as they were sent, if months among them were made into quarters
 * @param author who first proposed it, if it was carried over from another round
 */
record Origin(
        Map<Period, Double> submitted,
        List<Completion> completions,
        @Nullable Author author,
        @Nullable Source source) {

    static final Origin PLAIN = new Origin(Map.of(), List.of(), null, null);

    static Origin of(Source source) {
        return new Origin(Map.of(), List.of(), null, source);
    }

    /** The forecast that a satellite's tune was taken from, and the variable's name there. */
    record Source(UUID run, String model, int modelVersion, String variable) {}

    /**
     * How months made one quarter's value.
     *
     * @param published the months that were taken from the round's data
     * @param definition the recipe's own aggregation, if it has one
     */
    record Completion(
            Period period,
            double value,
            String method,
            Map<Period, Double> given,
            Map<Period, Double> published,
            @Nullable String definition) {}
}
