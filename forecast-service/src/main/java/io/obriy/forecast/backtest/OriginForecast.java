package io.obriy.forecast.backtest;

import io.obriy.engine.evaluate.Prediction;
import io.obriy.forecast.score.PredictionJson;
import io.obriy.series.fault.Fault;
import java.util.List;
import java.util.Map;

/**
 * What one origin computed, as it is stored until all have ended.
 *
 * @param variables each one's forecast, by horizon
 * @param parameters those estimated at the origin for its forecast
 * @param errors why it failed; empty if it did not
 */
public record OriginForecast(
        Map<String, List<PredictionJson>> variables,
        Map<String, Double> parameters,
        List<String> warnings,
        List<Fault> errors) {

    public static OriginForecast failed(List<Fault> errors) {
        return new OriginForecast(Map.of(), Map.of(), List.of(), errors);
    }

    List<Prediction> predictions(String variable) {
        return variables.getOrDefault(variable, List.of()).stream()
                .map(PredictionJson::toPrediction)
                .toList();
    }
}
