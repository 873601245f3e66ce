package io.obriy.standalone.accuracy;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.obriy.series.Period;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the page needs of a backtest's result.
 *
 * @param outside by the outside forecast's name, and then by variable
 */
@JsonIgnoreProperties(ignoreUnknown = true)
record Backtest(
        Map<String, Scores> scores,
        @Nullable Map<String, Map<String, Scores>> outside,
        List<Period> failedOrigins,
        List<Origin> origins) {

    @JsonIgnoreProperties(ignoreUnknown = true)
    record Origin(Period origin, @Nullable List<String> trueVintages) {}

    Scores of(String variable) {
        return Objects.requireNonNull(scores.get(variable), variable);
    }
}
