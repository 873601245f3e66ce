package io.obriy.scenario.hindsight;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.web.PreferredWait;
import io.obriy.scenario.hindsight.Scoreboard.VariableScores;
import io.obriy.scenario.round.Round;
import io.obriy.scenario.round.Rounds;
import io.obriy.scenario.round.Scenario;
import io.obriy.scenario.round.Scenarios;
import io.obriy.scenario.upstream.Evaluations;
import io.obriy.scenario.upstream.PinnedData;
import io.obriy.scenario.upstream.Refusals;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Scores published rounds against the data as they are known now, or were at some time. It starts no run. */
@Component
class Scoring {
    /** A scoreboard for each model and recipe, since two models may mean different things by one name. */
    record TrackRecord(List<Scoreboard> models, List<Unscored> leftOut) {}

    record Unscored(String round, String reason) {}

    /** Rounds whose scores can be pooled. */
    private record Pool(String model, @Nullable String recipe) {}

    private final Rounds rounds;
    private final Scenarios scenarios;
    private final Counterfactuals counterfactuals;
    private final Evaluations evaluations;

    Scoring(Rounds rounds, Scenarios scenarios, Counterfactuals counterfactuals, Evaluations evaluations) {
        this.rounds = rounds;
        this.scenarios = scenarios;
        this.counterfactuals = counterfactuals;
        this.evaluations = evaluations;
    }

    Scoreboard one(Caller caller, Round round, Question question, PreferredWait wait) {
        Set<String> scorable = new TreeSet<>();
        Scoreboard board = score(caller, List.of(round), question, wait, scorable);
        requireKnown(question, scorable, List.of(board));
        return board;
    }

    /** Rounds that cannot be scored are named, and do not keep the others from it. */
    TrackRecord all(Caller caller, @Nullable String model, Question question, PreferredWait wait) {
        List<Scoreboard> boards = new ArrayList<>();
        List<Unscored> leftOut = new ArrayList<>();
        Set<String> scorable = new TreeSet<>();
        Map<Pool, List<Round>> pools = published(model).stream()
                .collect(
                        Collectors.groupingBy(round -> pool(round, question), LinkedHashMap::new, Collectors.toList()));
        for (List<Round> pool : pools.values()) {
            List<Round> counted = lastOfEachStart(pool, leftOut);
            try {
                boards.add(score(caller, counted, question, wait, scorable));
            } catch (InvalidInputException refused) {
                leave(counted, refused.faults(), leftOut);
            }
        }
        if (!boards.isEmpty()) {
            requireKnown(question, scorable, boards);
        }
        boards.removeIf(
                board -> board.variables().isEmpty() && !question.variables().isEmpty());
        return new TrackRecord(boards, leftOut);
    }

    private List<Round> published(@Nullable String model) {
        List<Round> all = rounds.published();
        if (model == null) {
            return all;
        }
        var faults = new Faults();
        check("model", List.of(model), all.stream().map(Round::model).toList(), "No published round has", faults);
        faults.throwIfAny();
        return all.stream().filter(round -> round.model().equals(model)).toList();
    }

    private Pool pool(Round round, Question question) {
        return new Pool(round.model(), question.recipe() == null ? pinned(round).recipe() : null);
    }

    /** Two forecasts from one start are not two observations. The result is in the order of the starts. */
    private List<Round> lastOfEachStart(List<Round> pool, List<Unscored> leftOut) {
        Comparator<Round> byPublication = Comparator.comparing(
                round -> rounds.publication(round).orElseThrow().madeAt());
        Map<Period, Round> kept = new LinkedHashMap<>();
        for (Round round : pool.stream().sorted(byPublication.reversed()).toList()) {
            Round later = kept.putIfAbsent(round.start(), round);
            if (later != null) {
                leftOut.add(new Unscored(
                        round.name(), "The round '" + later.name() + "' has the same start, and was published later"));
            }
        }
        return kept.values().stream()
                .sorted(Comparator.comparing(round -> round.start().firstDay()))
                .toList();
    }

    /** Adds the variables that have outcomes, wanted or not, to {@code scorable}. */
    private Scoreboard score(
            Caller caller, List<Round> counted, Question question, PreferredWait wait, Set<String> scorable) {
        Round latest = counted.get(counted.size() - 1);
        Evaluations.Source source = question.outcomesOf(pinned(latest));
        List<RoundForecasts> forecasts = counted.stream()
                .map(round -> counterfactuals.await(caller, round, wait))
                .toList();
        var lineUp = new LineUp(forecasts, question::wantsTeam);
        int modelVersion = scenarios.current(latest, Scenario.BASELINE).modelVersion();
        Evaluations.Evaluation evaluation;
        try {
            evaluation =
                    evaluations.score(caller, latest.model(), modelVersion, lineUp.runs(), LineUp.PUBLISHED, source);
        } catch (ProblemException failure) {
            throw new InvalidInputException(Refusals.faultsOf(failure));
        }
        Map<String, VariableScores> variables = new LinkedHashMap<>();
        for (String variable :
                evaluation.scores().getOrDefault(LineUp.PUBLISHED, Map.of()).keySet()) {
            scorable.add(variable);
            if (question.wantsVariable(variable)) {
                variables.put(variable, lineUp.read(variable, evaluation.scores()));
            }
        }
        List<String> warnings = new ArrayList<>(lineUp.gaps());
        counted.forEach(round -> warnOfOtherDefinitions(round, evaluation.source(), warnings));
        warnings.addAll(evaluation.warnings());
        return new Scoreboard(
                latest.model(), evaluation.source(), evaluation.vintages(), forecasts, variables, warnings);
    }

    private void warnOfOtherDefinitions(Round round, Evaluations.Source outcomes, List<String> warnings) {
        PinnedData own = pinned(round);
        if (!Objects.equals(own.recipe(), outcomes.recipe()) || !Objects.equals(own.version(), outcomes.version())) {
            warnings.add("The round '" + round.name() + "' used version " + own.version() + " of the recipe '"
                    + own.recipe() + "', which may define its series otherwise than the outcomes are.");
        }
    }

    /** A published round has run, so it has data. */
    private PinnedData pinned(Round round) {
        return Objects.requireNonNull(
                scenarios.current(round, Scenario.BASELINE).data());
    }

    private static void leave(List<Round> unscored, List<Fault> faults, List<Unscored> leftOut) {
        String reason = faults.stream().map(Fault::cause).collect(Collectors.joining("; "));
        unscored.forEach(round -> leftOut.add(new Unscored(round.name(), reason)));
    }

    private static void requireKnown(Question question, Set<String> scorable, List<Scoreboard> boards) {
        List<String> teams = boards.stream()
                .flatMap(board -> board.rounds().stream())
                .flatMap(round -> round.counterfactuals().stream())
                .map(Counterfactual::team)
                .filter(Objects::nonNull)
                .toList();
        var faults = new Faults();
        check("variable", question.variables(), scorable, "The data give no outcomes of", faults);
        check("team", question.teams(), teams, "No scored baseline has a tune of", faults);
        faults.throwIfAny();
    }

    private static void check(
            String field, List<String> wanted, Collection<String> known, String absence, Faults faults) {
        wanted.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> faults.add(Fault.inField(
                        field,
                        absence + " the " + field + " '" + name + "'",
                        Names.suggest(name, new TreeSet<>(known)))));
    }
}
