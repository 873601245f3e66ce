package io.obriy.scenario.hindsight;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.web.PreferredWait;
import io.obriy.scenario.round.Round;
import io.obriy.scenario.round.Scenario;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.round.Scenarios;
import io.obriy.scenario.run.Results;
import io.obriy.scenario.tune.AppliedTunes;
import io.obriy.scenario.tune.Tunes;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.scenario.upstream.ForecastService.Label;
import io.obriy.scenario.upstream.Refusals;
import io.obriy.series.fault.Fault;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * What a frozen round would have forecast with no tunes, and without each team's. They are made when it is published,
 * since a reader may not start a run. They are no part of the round: it gains no revision and no event.
 */
@Component
public class Counterfactuals {
    private static final Logger LOG = LoggerFactory.getLogger(Counterfactuals.class);

    private record Attempt(
            int number, @Nullable UUID run, @Nullable String refusal) {}

    private final Scenarios scenarios;
    private final Results results;
    private final Tunes tunes;
    private final ForecastService forecasts;
    private final JdbcClient jdbc;

    Counterfactuals(Scenarios scenarios, Results results, Tunes tunes, ForecastService forecasts, JdbcClient jdbc) {
        this.scenarios = scenarios;
        this.results = results;
        this.tunes = tunes;
        this.forecasts = forecasts;
        this.jdbc = jdbc;
    }

    /** Starts them, as far as it can. They change no result, so they hold up no publication. */
    public void prepareForReaders(Caller caller, Round round) {
        try {
            start(caller, round);
        } catch (ProblemException failure) {
            LOG.warn(
                    "The counterfactuals of {} were not all started: {}",
                    round.name(),
                    failure.problem().detail());
        }
    }

    /** Starts each one that has not succeeded and is not under way. Those that leave out the same tunes share a run. */
    void start(Caller caller, Round round) {
        ScenarioState baseline = scenarios.current(round, Scenario.BASELINE);
        Set<List<UUID>> started = new HashSet<>();
        for (Counterfactual wanted : of(caller, round).counterfactuals()) {
            if (!wanted.succeeded() && !wanted.underWay() && started.add(wanted.leftOut())) {
                attempt(caller, baseline, wanted.leftOut());
            }
        }
    }

    RoundForecasts await(Caller caller, Round round, PreferredWait wait) {
        return wait.until(
                () -> of(caller, round),
                found -> found.counterfactuals().stream().noneMatch(Counterfactual::underWay));
    }

    /** The round's forecasts as they stand. Nothing is started. */
    RoundForecasts of(Caller caller, Round round) {
        ScenarioState baseline = scenarios.current(round, Scenario.BASELINE);
        UUID published = results.requireLatest(baseline).run();
        List<Label> labels = tunes.applied(baseline).labels();
        List<Counterfactual> all = new ArrayList<>();
        all.add(
                labels.isEmpty()
                        ? new Counterfactual(null, List.of(), published, "succeeded", null)
                        : find(caller, round, null, labels));
        labels.stream()
                .map(Label::team)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .forEach(team -> all.add(find(caller, round, team, labels)));
        return new RoundForecasts(round.name(), round.start(), published, all);
    }

    private Counterfactual find(Caller caller, Round round, @Nullable String team, List<Label> labels) {
        List<UUID> leftOut = labels.stream()
                .filter(label -> team == null || team.equals(label.team()))
                .map(Label::id)
                .toList();
        Attempt last = lastAttempt(round, leftOut).orElse(null);
        if (last == null) {
            return new Counterfactual(team, leftOut, null, "missing", "It has not been started");
        }
        UUID id = last.run();
        if (id == null) {
            return new Counterfactual(team, leftOut, null, "refused", last.refusal());
        }
        ForecastService.RunState run = forecasts.run(caller, id);
        return new Counterfactual(
                team, leftOut, id, run.status(), run.json().at("/error/detail").asString(null));
    }

    private void attempt(Caller caller, ScenarioState baseline, List<UUID> leftOut) {
        Round round = baseline.round();
        int number = lastAttempt(round, leftOut).map(Attempt::number).orElse(0) + 1;
        AppliedTunes kept = tunes.applied(baseline).without(leftOut);
        UUID run;
        try {
            run = forecasts.submit(caller, baseline.forecast(kept.tunes()), kept.labels());
        } catch (ProblemException failure) {
            String causes = kept.byId(Refusals.faultsOf(failure)).stream()
                    .map(Fault::cause)
                    .collect(Collectors.joining("; "));
            store(round, leftOut, new Attempt(number, null, causes));
            return;
        }
        // Released first, so that no row names a run that readers cannot see.
        forecasts.release(caller, run);
        store(round, leftOut, new Attempt(number, run, null));
    }

    private void store(Round round, List<UUID> leftOut, Attempt attempt) {
        jdbc.sql("""
                        insert into counterfactual (round_id, left_out, attempt, run_id, refusal)
                        values (?, ?, ?, ?, ?) on conflict do nothing""")
                .params(round.id(), JsonMapper.shared().writeValueAsString(leftOut), attempt.number())
                .param(attempt.run())
                .param(attempt.refusal())
                .update();
    }

    private Optional<Attempt> lastAttempt(Round round, List<UUID> leftOut) {
        return jdbc.sql("""
                        select attempt, run_id, refusal from counterfactual
                        where round_id = ? and left_out = ? order by attempt desc limit 1""")
                .params(round.id(), JsonMapper.shared().writeValueAsString(leftOut))
                .query((row, index) -> new Attempt(row.getInt(1), row.getObject(2, UUID.class), row.getString(3)))
                .optional();
    }
}
