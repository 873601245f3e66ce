package io.obriy.forecast.backtest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.obriy.forecast.score.ScoreSheet;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@code result} of a backtest.
 *
 * @param outside the scores of outside forecasts from the same origins, by name and variable
 * @param hindsight a sentence on each thing that the forecasts knew of later periods
 * @param failedOrigins those that are in no score
 */
public record BacktestResult(
        Map<String, ScoreSheet> scores,
        Map<String, Map<String, ScoreSheet>> outside,
        List<Concession.Made> concessions,
        List<String> hindsight,
        List<Period> failedOrigins,
        List<AtOrigin> origins) {

    @Schema(name = "BacktestOrigin")
    record AtOrigin(
            @JsonUnwrapped Knowledge knowledge,
            String status,
            Map<String, Double> parameters,
            List<String> warnings,
            List<Fault> errors,
            Map<String, Track> variables) {}

    /** One variable from one origin. Each list is by horizon, with null where there is no value. */
    @Schema(name = "BacktestTrack")
    record Track(
            List<@Nullable Double> forecast,
            List<@Nullable Double> p05,
            List<@Nullable Double> p95,
            List<@Nullable Double> benchmark,
            List<@Nullable Double> outcome) {}
}
