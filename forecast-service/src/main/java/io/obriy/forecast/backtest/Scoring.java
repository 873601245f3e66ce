package io.obriy.forecast.backtest;

import io.obriy.engine.evaluate.Benchmark;
import io.obriy.engine.evaluate.Prediction;
import io.obriy.engine.evaluate.Predictive;
import io.obriy.engine.evaluate.Scores;
import io.obriy.forecast.outside.OutsideForecast;
import io.obriy.forecast.score.ScoreSheet;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Scores the origins of a backtest together. */
public final class Scoring {

    /** An origin that has ended, with the history of the scored variables as it was known then. */
    public record Ended(Knowledge knowledge, Databank history, OriginForecast forecast) {

        boolean failed() {
            return !forecast.errors().isEmpty();
        }
    }

    private final List<Ended> origins;
    private final Databank outcomes;
    private final Benchmark benchmark;
    private final int horizon;

    /** The outcomes are those of the variables to score, up to the last period to score. */
    public Scoring(List<Ended> origins, Databank outcomes, Benchmark benchmark, int horizon) {
        this.origins = origins;
        this.outcomes = outcomes;
        this.benchmark = benchmark;
        this.horizon = horizon;
        if (origins.stream().allMatch(Ended::failed)) {
            throw new InvalidInputException(origins.stream()
                    .flatMap(origin -> origin.forecast().errors().stream()
                            .map(fault ->
                                    fault.under("origins." + origin.knowledge().origin())))
                    .toList());
        }
    }

    /** The hindsight given is what the forecasts knew of later periods beyond the concessions. */
    public BacktestResult result(
            List<OutsideForecast> outside,
            List<Double> coverage,
            List<Concession.Made> concessions,
            List<String> hindsight) {
        Map<String, ScoreSheet> scores = new LinkedHashMap<>();
        for (Series outcome : outcomes.series()) {
            List<Prediction> forecasts = origins.stream()
                    .flatMap(origin -> origin.forecast().predictions(outcome.name()).stream())
                    .toList();
            scores.put(outcome.name(), score(forecasts, outcome, coverage));
        }
        Map<String, Map<String, ScoreSheet>> others = new LinkedHashMap<>();
        outside.forEach(other -> others.put(other.name(), score(other, coverage)));
        return new BacktestResult(
                scores,
                others,
                concessions,
                Stream.concat(concessions.stream().map(Concession.Made::sentence), hindsight.stream())
                        .toList(),
                periods(Ended::failed),
                origins.stream().map(this::describe).toList());
    }

    private Map<String, ScoreSheet> score(OutsideForecast other, List<Double> coverage) {
        List<Period> scored = periods(origin -> !origin.failed());
        Map<String, ScoreSheet> scores = new LinkedHashMap<>();
        for (Series outcome : outcomes.series()) {
            if (other.variables().contains(outcome.name())) {
                List<Prediction> forecasts = other.predictions(outcome.name()).stream()
                        .filter(forecast -> scored.contains(forecast.origin())
                                && forecast.period().frequency() == outcome.frequency())
                        .toList();
                scores.put(outcome.name(), score(forecasts, outcome, coverage));
            }
        }
        return scores;
    }

    private ScoreSheet score(List<Prediction> forecasts, Series outcome, List<Double> coverage) {
        List<Prediction> benchmarks = origins.stream()
                .flatMap(origin -> benchmarkAt(origin, outcome.name()).stream())
                .toList();
        return ScoreSheet.of(Scores.of(forecasts, benchmarks, outcome, horizon, coverage));
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        origins.stream()
                .filter(Ended::failed)
                .findFirst()
                .ifPresent(first -> warnings.add("These origins failed and are in no score: "
                        + listed(periods(Ended::failed)) + ". At the first: "
                        + first.forecast().errors().get(0).cause() + "."));
        for (Series outcome : outcomes.series()) {
            List<Period> rebased = periods(origin -> Rebasing.since(origin.history(), outcome));
            if (!rebased.isEmpty()) {
                warnings.add("'" + outcome.name() + "' stood on another base or unit at " + listed(rebased)
                        + " than in the latest data, which spoils its scores. Score its growth instead.");
            }
        }
        return warnings;
    }

    private List<Prediction> benchmarkAt(Ended origin, String variable) {
        return origin.history()
                .find(variable)
                .map(history -> benchmark.forecast(history, origin.knowledge().origin(), horizon))
                .orElse(List.of());
    }

    private BacktestResult.AtOrigin describe(Ended origin) {
        OriginForecast forecast = origin.forecast();
        Period last = origin.knowledge().origin();
        Map<String, BacktestResult.Track> tracks = new LinkedHashMap<>();
        for (Series outcome : outcomes.series()) {
            List<Prediction> own = forecast.predictions(outcome.name());
            tracks.put(
                    outcome.name(),
                    new BacktestResult.Track(
                            byHorizon(own, Prediction::point),
                            byHorizon(own, prediction -> quantile(prediction, 0.05)),
                            byHorizon(own, prediction -> quantile(prediction, 0.95)),
                            byHorizon(benchmarkAt(origin, outcome.name()), Prediction::point),
                            byHorizon(step -> outcome.at(last.plus(step)))));
        }
        return new BacktestResult.AtOrigin(
                origin.knowledge(),
                origin.failed() ? "failed" : "succeeded",
                forecast.parameters(),
                forecast.warnings(),
                forecast.errors(),
                tracks);
    }

    private static double quantile(Prediction prediction, double probability) {
        Predictive distribution = prediction.distribution();
        return distribution == null ? Double.NaN : distribution.quantile(probability);
    }

    private List<@Nullable Double> byHorizon(List<Prediction> predictions, ToDoubleFunction<Prediction> value) {
        return byHorizon(step -> predictions.stream()
                .filter(prediction -> prediction.horizon() == step)
                .mapToDouble(value)
                .findFirst()
                .orElse(Double.NaN));
    }

    private List<@Nullable Double> byHorizon(IntToDoubleFunction value) {
        List<@Nullable Double> values = new ArrayList<>();
        IntStream.rangeClosed(1, horizon)
                .mapToDouble(value)
                .forEach(each -> values.add(Double.isFinite(each) ? each : null));
        return values;
    }

    private List<Period> periods(Predicate<Ended> kept) {
        return origins.stream()
                .filter(kept)
                .map(origin -> origin.knowledge().origin())
                .toList();
    }

    private static String listed(List<Period> periods) {
        return periods.stream().map(Period::toString).collect(Collectors.joining(", "));
    }
}
