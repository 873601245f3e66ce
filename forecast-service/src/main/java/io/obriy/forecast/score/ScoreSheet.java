package io.obriy.forecast.score;

import io.obriy.engine.evaluate.ForecastError;
import io.obriy.engine.evaluate.HorizonScores;
import io.obriy.engine.evaluate.MeanTest;
import io.obriy.engine.evaluate.Prediction;
import io.obriy.engine.evaluate.Scores;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The scores of one variable. Each is a list by horizon, from one period ahead, with null where it does not exist. */
public record ScoreSheet(
        List<Integer> observations,
        List<@Nullable Double> rmse,
        List<@Nullable Double> mae,
        List<@Nullable Double> bias,
        List<@Nullable Double> biasStatistic,
        List<@Nullable Double> biasPValue,
        List<Integer> comparedObservations,
        List<@Nullable Double> comparedRmse,
        List<@Nullable Double> benchmarkRmse,
        List<@Nullable Double> relativeRmse,
        @Nullable Double meanRelativeRmse,
        List<@Nullable Double> dieboldMariano,
        List<@Nullable Double> dieboldMarianoPValue,
        List<Integer> densityObservations,
        List<@Nullable Double> crps,
        List<Integer> relativeCrpsObservations,
        List<@Nullable Double> relativeCrps,
        Map<String, List<@Nullable Double>> coverage,
        List<List<Double>> pit,
        List<List<Integer>> pitHistogram,
        List<String> notes,
        List<ScoredForecast> errors) {

    /** Its {@code error} is the outcome less the forecast, and its {@code benchmark} the benchmark's forecast. */
    public record ScoredForecast(
            Period origin,
            Period period,
            int horizon,
            double forecast,
            double outcome,
            double error,
            @Nullable Double benchmark,
            @Nullable Double crps,
            @Nullable Double pit) {

        static ScoredForecast of(ForecastError error) {
            Prediction own = error.forecast();
            Prediction benchmark = error.benchmark();
            return new ScoredForecast(
                    own.origin(),
                    own.period(),
                    own.horizon(),
                    own.point(),
                    error.outcome(),
                    error.error(),
                    benchmark == null ? null : benchmark.point(),
                    error.crps(),
                    error.pit());
        }
    }

    private static final int MOST_LEVELS = 20;

    /** The field {@code coverage} of a request, checked. */
    public static List<Double> levels(@Nullable List<Double> coverage) {
        if (coverage == null) {
            return List.of(50.0, 68.0, 90.0);
        }
        if (coverage.size() > MOST_LEVELS
                || coverage.stream().anyMatch(percent -> percent == null || !(percent >= 1 && percent < 100))) {
            throw new InvalidInputException(Fault.inField(
                    "coverage",
                    "These are not up to " + MOST_LEVELS + " percentages from 1 to below 100",
                    "Give the intervals to check as [50, 68, 90]."));
        }
        return coverage.stream().distinct().toList();
    }

    public static ScoreSheet of(Scores scores) {
        List<HorizonScores> all = scores.horizons();
        return new ScoreSheet(
                all.stream().map(HorizonScores::observations).toList(),
                row(all, HorizonScores::rmse),
                row(all, HorizonScores::mae),
                row(all, HorizonScores::bias),
                row(all, at -> part(at.biasTest(), MeanTest::statistic)),
                row(all, at -> part(at.biasTest(), MeanTest::pValue)),
                all.stream().map(at -> at.compared().observations()).toList(),
                row(all, at -> at.compared().rmse()),
                row(all, at -> at.compared().benchmarkRmse()),
                row(all, at -> at.compared().relativeRmse()),
                scores.meanRelativeRmse(),
                row(all, at -> part(at.compared().dieboldMariano(), MeanTest::statistic)),
                row(all, at -> part(at.compared().dieboldMariano(), MeanTest::pValue)),
                all.stream().map(at -> at.density().observations()).toList(),
                row(all, at -> at.density().crps()),
                all.stream().map(at -> at.compared().crpsObservations()).toList(),
                row(all, at -> at.compared().relativeCrps()),
                coverage(all),
                all.stream().map(at -> at.density().pit()).toList(),
                all.stream().map(at -> at.density().pitHistogram()).toList(),
                notes(scores),
                scores.errors().stream().map(ScoredForecast::of).toList());
    }

    private static List<@Nullable Double> row(
            List<HorizonScores> all, Function<HorizonScores, @Nullable Double> statistic) {
        List<@Nullable Double> row = new ArrayList<>();
        all.forEach(at -> row.add(statistic.apply(at)));
        return row;
    }

    private static @Nullable Double part(@Nullable MeanTest test, ToDoubleFunction<MeanTest> part) {
        return test == null ? null : part.applyAsDouble(test);
    }

    private static Map<String, List<@Nullable Double>> coverage(List<HorizonScores> all) {
        Map<String, List<@Nullable Double>> byLevel = new LinkedHashMap<>();
        for (HorizonScores at : all) {
            for (HorizonScores.Coverage interval : at.density().coverage()) {
                String level = BigDecimal.valueOf(interval.percent())
                        .stripTrailingZeros()
                        .toPlainString();
                byLevel.computeIfAbsent(level, unused -> new ArrayList<>()).add(interval.share());
            }
        }
        return byLevel;
    }

    private static List<String> notes(Scores scores) {
        String fallback = " has Bartlett weights, as its variance was not positive without them, at horizons ";
        List<String> notes = new ArrayList<>();
        note(notes, scores, "The test of bias" + fallback, at -> isBartlett(at.biasTest()));
        note(
                notes,
                scores,
                "The Diebold-Mariano test" + fallback,
                at -> isBartlett(at.compared().dieboldMariano()));
        note(
                notes,
                scores,
                "The benchmark lacks forecasts, so fewer are compared than scored, at horizons ",
                at -> at.compared().observations() < at.observations());
        if (scores.meanRelativeRmse() != null) {
            note(
                    notes,
                    scores,
                    "The mean relative RMSE leaves out horizons ",
                    at -> at.compared().relativeRmse() == null);
        }
        return notes;
    }

    private static boolean isBartlett(@Nullable MeanTest test) {
        return test != null && test.bartlett();
    }

    private static void note(List<String> notes, Scores scores, String text, Predicate<HorizonScores> applies) {
        String horizons = scores.horizons().stream()
                .filter(applies)
                .map(at -> String.valueOf(at.horizon()))
                .collect(Collectors.joining(", "));
        if (!horizons.isEmpty()) {
            notes.add(text + horizons + ".");
        }
    }
}
