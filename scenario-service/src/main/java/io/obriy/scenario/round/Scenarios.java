package io.obriy.scenario.round;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.scenario.upstream.ForecastSpec;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds scenarios for those who may see them, and adds children to a round's tree. */
@Component
public class Scenarios {

    private final RoundStore store;
    private final Rounds rounds;
    private final Journal journal;

    Scenarios(RoundStore store, Rounds rounds, Journal journal) {
        this.store = store;
        this.rounds = rounds;
        this.journal = journal;
    }

    /** The scenario as it stands now. */
    public ScenarioState find(Caller caller, String round, String name) {
        return find(caller, round, name, null);
    }

    /** The scenario as it stood at a revision of its round, by default the last. */
    public ScenarioState find(Caller caller, String round, String name, @Nullable Integer revision) {
        Round found = rounds.find(caller, round);
        return at(found, name, rounds.revision(found, revision));
    }

    /**
     * The scenario as it stands now, and will until the caller's transaction ends. It is refused if the round is frozen,
     * or if the request's If-Match is stale.
     */
    public ScenarioState hold(ScenarioState earlier) {
        journal.hold(earlier.round());
        ScenarioState held = current(earlier.round(), earlier.scenario().name());
        IfMatch.check(held.revision());
        return held;
    }

    public ScenarioState current(Round round, String name) {
        return at(round, name, store.lastRevision(round));
    }

    /** All of a round's scenarios at its last revision, each after its parent. */
    public List<ScenarioState> all(Round round) {
        int revision = store.lastRevision(round);
        return store.scenarios(round, revision).stream()
                .map(scenario -> at(round, scenario.name(), revision))
                .toList();
    }

    public ScenarioState at(Round round, String name, int revision) {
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
        Pin pin = store.pin(round, revision);
        var inherited = new ForecastSpec(
                round.model(),
                pin.modelVersion(),
                pin.parameterSet(),
                pin.data(),
                round.start(),
                round.horizon(),
                Map.of(),
                null,
                List.of());
        int own = lineage.size() - 1;
        for (Scenario ancestor : lineage.subList(0, own)) {
            inherited = store.settings(ancestor, revision).over(inherited);
        }
        int changed =
                store.lastRevision(round, lineage.stream().map(Scenario::name).toList(), revision);
        return new ScenarioState(round, lineage, changed, inherited, store.settings(lineage.get(own), revision));
    }

    /** Stores a child that has been checked, in the caller's transaction. */
    public ScenarioState create(
            Caller caller, Round round, String name, String parent, Settings settings, @Nullable String reason) {
        Revision revision = journal.record(round, name, Action.SCENARIO_CREATED, caller, reason);
        if (store.scenarios(round, revision.number()).stream()
                .map(Scenario::name)
                .anyMatch(name::equals)) {
            throw ProblemException.conflict(
                    "The round '" + round.name() + "' already has a scenario named '" + name + "'",
                    "Choose another name.");
        }
        Scenario child = store.add(new Scenario(revision, name, parent));
        store.add(new ParameterSet(revision, child, settings));
        return at(round, child.name(), revision.number());
    }
}
