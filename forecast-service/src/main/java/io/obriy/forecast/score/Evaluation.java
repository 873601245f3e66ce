package io.obriy.forecast.score;

import io.obriy.engine.evaluate.Benchmark;
import io.obriy.engine.evaluate.Prediction;
import io.obriy.engine.evaluate.Scores;
import io.obriy.series.Series;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Scores forecasts that were already made, a variable at a time. */
public final class Evaluation {

    /**
     * How they are scored.
     *
     * @param against the label whose forecasts take the place of the benchmark's
     * @param counts which forecasts are scored
     */
    public record Rules(
            Benchmark benchmark,
            @Nullable String against,
            int horizon,
            List<Double> coverage,
            Predicate<Prediction> counts) {}

    private final List<Contestant> contestants;
    private final Rules rules;
    private final Map<String, Map<String, ScoreSheet>> scores = new LinkedHashMap<>();

    public Evaluation(List<Contestant> contestants, Rules rules) {
        this.contestants = contestants;
        this.rules = rules;
        contestants.forEach(contestant -> scores.put(contestant.label(), new LinkedHashMap<>()));
    }

    /** The outcomes up to each origin are also the history that the benchmark forecasts from. */
    public void score(Series outcomes) {
        Map<String, List<Prediction>> forecasts = new LinkedHashMap<>();
        contestants.stream()
                .filter(contestant -> contestant.variables().contains(outcomes.name()))
                .forEach(contestant -> forecasts.put(
                        contestant.label(),
                        contestant.predictions().apply(outcomes.name()).stream()
                                .filter(forecast -> forecast.period().frequency() == outcomes.frequency())
                                .filter(rules.counts())
                                .toList()));
        List<Prediction> benchmark = rules.against() != null
                ? forecasts.getOrDefault(rules.against(), List.of())
                : forecasts.values().stream()
                        .flatMap(List::stream)
                        .filter(forecast -> Double.isFinite(outcomes.at(forecast.period())))
                        .map(Prediction::origin)
                        .distinct()
                        .flatMap(origin -> rules.benchmark().forecast(outcomes, origin, rules.horizon()).stream())
                        .toList();
        forecasts.forEach((label, own) -> Objects.requireNonNull(scores.get(label))
                .put(
                        outcomes.name(),
                        ScoreSheet.of(Scores.of(own, benchmark, outcomes, rules.horizon(), rules.coverage()))));
    }

    /** By label, then by variable. */
    public Map<String, Map<String, ScoreSheet>> scores() {
        return scores;
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        scores.forEach((label, sheets) -> {
            List<String> unscored = sheets.entrySet().stream()
                    .filter(sheet -> sheet.getValue().errors().isEmpty())
                    .map(Map.Entry::getKey)
                    .toList();
            if (sheets.isEmpty()) {
                warnings.add("'" + label + "' forecasts none of the variables that are scored.");
            } else if (!unscored.isEmpty()) {
                warnings.add("No forecast of '" + label + "' has an outcome of its own frequency yet, for "
                        + Names.list(unscored) + ".");
            }
        });
        return warnings;
    }
}
