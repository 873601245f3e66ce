package io.obriy.scenario.hindsight;

import io.obriy.scenario.hindsight.Scoreboard.Accuracy;
import io.obriy.scenario.hindsight.Scoreboard.PeriodErrors;
import io.obriy.scenario.hindsight.Scoreboard.ScoredValue;
import io.obriy.scenario.hindsight.Scoreboard.VariableScores;
import io.obriy.scenario.upstream.Evaluations.Miss;
import io.obriy.scenario.upstream.Evaluations.Sheet;
import io.obriy.series.Period;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The runs of rounds with different starts, under the labels by which they are scored; and the way back. */
final class LineUp {
    static final String PUBLISHED = "published";
    private static final String NO_TUNES = "no-tunes";

    private final Map<Period, RoundForecasts> byOrigin = new HashMap<>();
    private final Map<String, List<UUID>> runs = new LinkedHashMap<>();
    private final List<String> gaps = new ArrayList<>();

    /** A team's name may be any text, so its label is a number. */
    private final Map<String, String> teamLabels = new TreeMap<>();

    LineUp(List<RoundForecasts> rounds, Predicate<String> wantedTeam) {
        for (RoundForecasts round : rounds) {
            byOrigin.put(round.start().plus(-1), round);
            add(PUBLISHED, round.published());
            for (Counterfactual counterfactual : round.counterfactuals()) {
                String team = counterfactual.team();
                if (counterfactual.leftOut().isEmpty() || (team != null && !wantedTeam.test(team))) {
                    continue;
                }
                if (counterfactual.succeeded()) {
                    add(label(team), Objects.requireNonNull(counterfactual.run()));
                } else {
                    gaps.add("The round '" + round.round() + "' is not scored " + counterfactual.describe()
                            + ": the status of that forecast is " + counterfactual.status() + ".");
                }
            }
        }
    }

    Map<String, List<UUID>> runs() {
        return runs;
    }

    /** A sentence for each counterfactual that has no numbers. */
    List<String> gaps() {
        return gaps;
    }

    /** One variable's part of the scores, which are by label and then by variable. */
    VariableScores read(String variable, Map<String, Map<String, Sheet>> scores) {
        Sheet published = sheet(scores, PUBLISHED, variable).orElseThrow();
        Optional<Sheet> untuned = sheet(scores, NO_TUNES, variable);
        Map<String, Sheet> withoutTeam = new TreeMap<>();
        teamLabels.forEach(
                (team, label) -> sheet(scores, label, variable).ifPresent(found -> withoutTeam.put(team, found)));
        Map<String, Verdict> teams = new TreeMap<>();
        withoutTeam.forEach((team, sheet) -> teams.put(team, Verdict.of(published, sheet)));
        return new VariableScores(
                Accuracy.of(published),
                untuned.map(sheet -> Verdict.of(published, sheet)).orElse(null),
                teams,
                published.errors().stream()
                        .map(miss -> errors(miss, untuned, withoutTeam))
                        .toList());
    }

    private PeriodErrors errors(Miss miss, Optional<Sheet> untuned, Map<String, Sheet> withoutTeam) {
        RoundForecasts round = Objects.requireNonNull(byOrigin.get(miss.origin()));
        Map<String, ScoredValue> without = new TreeMap<>();
        withoutTeam.forEach((team, sheet) -> beside(miss, sheet).ifPresent(value -> without.put(team, value)));
        return new PeriodErrors(
                round.round(),
                miss.period(),
                miss.horizon(),
                miss.outcome(),
                ScoredValue.of(miss),
                round.hasTunes() ? untuned.flatMap(sheet -> beside(miss, sheet)).orElse(null) : ScoredValue.of(miss),
                without);
    }

    private static Optional<ScoredValue> beside(Miss miss, Sheet other) {
        return other.errors().stream()
                .filter(each ->
                        each.origin().equals(miss.origin()) && each.period().equals(miss.period()))
                .findFirst()
                .map(ScoredValue::of);
    }

    private static Optional<Sheet> sheet(Map<String, Map<String, Sheet>> scores, String label, String variable) {
        return Optional.ofNullable(scores.getOrDefault(label, Map.of()).get(variable));
    }

    private String label(@Nullable String team) {
        String next = "without-" + teamLabels.size();
        return team == null ? NO_TUNES : teamLabels.computeIfAbsent(team, unlabelled -> next);
    }

    private void add(String label, UUID run) {
        runs.computeIfAbsent(label, empty -> new ArrayList<>()).add(run);
    }
}
