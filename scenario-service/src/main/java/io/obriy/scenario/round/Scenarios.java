package io.obriy.scenario.round;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.scenario.upstream.Refusals;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Component;

/** Finds scenarios for those who may see them, and adds children to a round's tree. */
@Component
public class Scenarios {

    private final RoundStore store;
    private final Rounds rounds;
    private final Journal journal;
    private final ForecastService forecasts;

    Scenarios(RoundStore store, Rounds rounds, Journal journal, ForecastService forecasts) {
        this.store = store;
        this.rounds = rounds;
        this.journal = journal;
        this.forecasts = forecasts;
    }

    /** The scenario as it stands now. */
    public ScenarioState find(Caller caller, String round, String name) {
        return current(rounds.find(caller, round), name);
    }

    /** The scenario as it stands now, and will until the caller's transaction ends. */
    public ScenarioState hold(ScenarioState earlier) {
        journal.hold(earlier.round());
        return current(earlier.round(), earlier.scenario().name());
    }

    ScenarioState current(Round round, String name) {
        return at(round, name, store.lastRevision(round));
    }

    private ScenarioState at(Round round, String name, int revision) {
        Map<String, Scenario> byName = new LinkedHashMap<>();
        store.scenarios(round, revision).forEach(scenario -> byName.put(scenario.name(), scenario));
        if (!byName.containsKey(name)) {
            throw ProblemException.notFound(
                    "The round '" + round.name() + "' has no scenario named '" + name + "'",
                    Names.suggest(name, byName.keySet()));
        }
        List<Scenario> lineage = new ArrayList<>();
        for (Scenario next = byName.get(name); next != null; next = byName.get(next.parent())) {
            lineage.add(0, next);
        }
        Map<String, Double> parameters = new TreeMap<>();
        lineage.forEach(scenario -> parameters.putAll(store.overrides(scenario, revision)));
        Pin pin = store.pin(round, revision);
        int changed =
                store.lastRevision(round, lineage.stream().map(Scenario::name).toList(), revision);
        return new ScenarioState(round, lineage, changed, pin.modelVersion(), pin.data(), parameters);
    }

    void check(Caller caller, Round round, NewScenario request) {
        var faults = new Faults();
        ScenarioState parent = Refusals.blaming("parent", faults, () -> current(round, request.parentOrBaseline()))
                .orElseGet(() -> current(round, Scenario.BASELINE));
        if (!request.overrides().isEmpty()) {
            faults.addAll(forecasts.faults(
                    caller, parent.overriding(request.overrides()).forecast(List.of())));
        }
        faults.throwIfAny();
    }

    /** Stores a child that has been checked, in the caller's transaction. */
    ScenarioState create(Caller caller, Round round, NewScenario request) {
        Revision revision = journal.record(round, request.name(), Action.SCENARIO_CREATED, caller, null);
        if (store.scenarios(round, revision.number()).stream()
                .map(Scenario::name)
                .anyMatch(request.name()::equals)) {
            throw ProblemException.conflict(
                    "The round '" + round.name() + "' already has a scenario named '" + request.name() + "'",
                    "Choose another name.");
        }
        Scenario child = store.add(new Scenario(revision, request.name(), request.parentOrBaseline()));
        store.add(new ParameterSet(revision, child, request.overrides()));
        return at(round, child.name(), revision.number());
    }
}
