package io.obriy.engine.evaluate;

import io.obriy.series.Series;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How good the forecasts of one variable were.
 *
 * @param horizons from one period ahead
 * @param meanRelativeRmse over the horizons that have a relative RMSE
 * @param errors by origin, then by period
 */
public record Scores(List<HorizonScores> horizons, @Nullable Double meanRelativeRmse, List<ForecastError> errors) {

    /**
     * Scores those forecasts that look 1 to {@code horizon} periods ahead and have an outcome.
     *
     * @param forecasts from all origins, with at most one for an origin and a period; the benchmark's likewise
     * @param coveragePercents the central intervals to check, each strictly between 0 and 100
     */
    public static Scores of(
            List<Prediction> forecasts,
            List<Prediction> benchmark,
            Series outcomes,
            int horizon,
            List<Double> coveragePercents) {
        Map<Prediction.Target, Prediction> rivals = Prediction.byTarget(benchmark);
        List<ForecastError> errors = Prediction.byTarget(forecasts).values().stream()
                .filter(forecast -> forecast.horizon() >= 1 && forecast.horizon() <= horizon)
                .filter(forecast -> Double.isFinite(outcomes.at(forecast.period())))
                .sorted(Comparator.comparing(Prediction::origin).thenComparing(Prediction::period))
                .map(forecast ->
                        new ForecastError(forecast, outcomes.at(forecast.period()), rivals.get(forecast.target())))
                .toList();
        Map<Integer, List<ForecastError>> byHorizon = errors.stream()
                .collect(Collectors.groupingBy(error -> error.forecast().horizon()));
        List<HorizonScores> horizons = IntStream.rangeClosed(1, horizon)
                .mapToObj(ahead -> HorizonScores.of(ahead, byHorizon.getOrDefault(ahead, List.of()), coveragePercents))
                .toList();
        List<Double> ratios = horizons.stream()
                .map(scores -> scores.compared().relativeRmse())
                .filter(Objects::nonNull)
                .toList();
        return new Scores(horizons, Defined.mean(ratios, Double::doubleValue), errors);
    }
}
