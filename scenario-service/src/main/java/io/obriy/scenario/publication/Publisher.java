package io.obriy.scenario.publication;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.problem.ProblemType;
import io.obriy.kit.security.Caller;
import io.obriy.scenario.hindsight.Counterfactuals;
import io.obriy.scenario.round.Journal;
import io.obriy.scenario.round.Result;
import io.obriy.scenario.round.Revision;
import io.obriy.scenario.round.Round;
import io.obriy.scenario.round.Rounds;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.round.Scenarios;
import io.obriy.scenario.run.Results;
import io.obriy.scenario.tune.Overtaking;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.series.fault.Fault;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Publishes in three steps: freeze, release the runs, open to readers. So no run is released from a round that could
 * still change, and whoever learns of a publication can read it all. A repeat finishes one that was cut short.
 */
@Component
class Publisher {

    private final Rounds rounds;
    private final Scenarios scenarios;
    private final Results results;
    private final Journal journal;
    private final Overtaking overtaking;
    private final Counterfactuals counterfactuals;
    private final ForecastService forecasts;
    private final TransactionTemplate transaction;

    Publisher(
            Rounds rounds,
            Scenarios scenarios,
            Results results,
            Journal journal,
            Overtaking overtaking,
            Counterfactuals counterfactuals,
            ForecastService forecasts,
            TransactionTemplate transaction) {
        this.rounds = rounds;
        this.scenarios = scenarios;
        this.results = results;
        this.journal = journal;
        this.overtaking = overtaking;
        this.counterfactuals = counterfactuals;
        this.forecasts = forecasts;
        this.transaction = transaction;
    }

    /** Freezes the round and releases its runs, and gives the last step, for the caller's transaction. */
    Supplier<Revision> prepare(Caller caller, Round round, @Nullable String reason) {
        if (rounds.publication(round).isPresent()) {
            journal.requireOpen(round);
        }
        // Statuses are fetched before the lock is taken. A run that has succeeded stays so.
        Map<UUID, String> statuses = scenarios.all(round).stream()
                .flatMap(state -> results.latest(state).stream())
                .collect(Collectors.toMap(
                        Result::run,
                        result -> forecasts.run(caller, result.run()).status()));
        transaction.executeWithoutResult(
                status -> journal.freeze(round, caller, reason, () -> requireResults(round, statuses)));
        overtaking.prepareForReaders(caller, round);
        scenarios.all(round).stream()
                .flatMap(state -> results.all(state).stream())
                .forEach(run -> forecasts.release(caller, run));
        counterfactuals.prepareForReaders(caller, round);
        return () -> journal.publish(round, caller, reason);
    }

    private void requireResults(Round round, Map<UUID, String> statuses) {
        List<Fault> faults = scenarios.all(round).stream()
                .flatMap(state -> obstacle(state, statuses).stream())
                .toList();
        if (!faults.isEmpty()) {
            throw new ProblemException(ProblemType.CONFLICT, faults);
        }
    }

    private Optional<Fault> obstacle(ScenarioState state, Map<UUID, String> statuses) {
        String name = state.scenario().name();
        String field = "scenarios." + name;
        String run = "POST to " + state.locate("runs") + ", then publish.";
        Result result = results.latest(state).orElse(null);
        if (result == null) {
            return Optional.of(Fault.inField(field, "The scenario '" + name + "' has not been run", run));
        }
        if (result.stale()) {
            return Optional.of(Fault.inField(
                    field,
                    "The result of '" + name + "' is stale: it has changed since revision " + result.revision(),
                    run));
        }
        String status = statuses.getOrDefault(result.run(), "queued");
        return switch (status) {
            case "succeeded" -> Optional.empty();
            case "queued", "running" ->
                Optional.of(
                        Fault.inField(field, "The latest run of '" + name + "' has not ended", "Publish when it has."));
            default ->
                Optional.of(Fault.inField(field, "The latest run of '" + name + "' has the status " + status, run));
        };
    }
}
