package io.obriy.scenario.hindsight;

import io.obriy.scenario.upstream.Evaluations;
import io.obriy.scenario.upstream.PinnedData;
import io.obriy.series.Period;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How some published rounds of one model fared.
 *
 * @param outcomes the data that they were scored against, and {@code vintages} the releases behind those
 * @param rounds the runs that were scored, in the order of their starts
 */
record Scoreboard(
        String model,
        Evaluations.Source outcomes,
        List<PinnedData.Vintage> vintages,
        List<RoundForecasts> rounds,
        Map<String, VariableScores> variables,
        List<String> warnings) {

    /** {@code allTunes} is null if no round has a forecast with its tunes left out. */
    record VariableScores(
            Accuracy published, @Nullable Verdict allTunes, Map<String, Verdict> teams, List<PeriodErrors> errors) {}

    /** Lists by horizon, null where there are too few outcomes. */
    record Accuracy(
            List<Integer> observations,
            List<@Nullable Double> rmse,
            List<@Nullable Double> mae,
            List<@Nullable Double> bias,
            List<@Nullable Double> biasPValue,
            List<@Nullable Double> crps,
            Map<String, List<@Nullable Double>> coverage) {
        static Accuracy of(Evaluations.Sheet sheet) {
            return new Accuracy(
                    sheet.observations(),
                    sheet.rmse(),
                    sheet.mae(),
                    sheet.bias(),
                    sheet.biasPValue(),
                    sheet.crps(),
                    sheet.coverage());
        }
    }

    /** One round's forecasts of one outcome; {@code without} is by team. */
    record PeriodErrors(
            String round,
            Period period,
            int horizon,
            double outcome,
            ScoredValue published,
            @Nullable ScoredValue noTunes,
            Map<String, ScoredValue> without) {}

    /** The error is the outcome less the forecast. */
    record ScoredValue(double forecast, double error) {
        static ScoredValue of(Evaluations.Miss miss) {
            return new ScoredValue(miss.forecast(), miss.error());
        }
    }
}
