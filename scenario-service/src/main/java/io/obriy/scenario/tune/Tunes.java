package io.obriy.scenario.tune;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.scenario.round.Journal;
import io.obriy.scenario.round.Revision;
import io.obriy.scenario.round.Scenario;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.series.tune.Tune;
import jakarta.persistence.EntityManager;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The stored tunes of scenarios. */
@Component
public class Tunes {

    private final EntityManager entities;
    private final Journal journal;

    Tunes(EntityManager entities, Journal journal) {
        this.entities = entities;
        this.journal = journal;
    }

    public AppliedTunes applied(ScenarioState state) {
        return applied(state, TuneHistory::isAccepted);
    }

    AppliedTunes applied(ScenarioState state, Predicate<TuneHistory> counts) {
        return new AppliedTunes(
                state.lineage(),
                ofLineage(state).stream().filter(counts).map(TuneHistory::tune).toList());
    }

    /** The tunes of the scenario and of its ancestors at the state's revision, in order of submission. */
    List<TuneHistory> ofLineage(ScenarioState state) {
        String inOrder = "from TuneEvent e join fetch e.revision r join fetch e.tune t"
                + " join fetch t.scenario s join fetch s.revision"
                + " where s.id in ?1 and r.number <= ?2 order by r.number, e.id";
        Map<UUID, List<TuneEvent>> byTune = entities
                .createQuery(inOrder, TuneEvent.class)
                .setParameter(1, state.lineage().stream().map(Scenario::id).toList())
                .setParameter(2, state.revision())
                .getResultList()
                .stream()
                .collect(Collectors.groupingBy(event -> event.tune().id(), LinkedHashMap::new, Collectors.toList()));
        return byTune.values().stream().map(TuneHistory::new).toList();
    }

    /** One of the scenario's own tunes. An inherited one is read and decided where it was submitted. */
    TuneHistory find(ScenarioState state, String id) {
        String cause = "The scenario '" + state.scenario().name() + "' has no tune '" + id + "'";
        TuneHistory found = ofLineage(state).stream()
                .filter(history -> history.tune().id().toString().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(
                        () -> ProblemException.notFound(cause, "List its tunes at " + state.locate("tunes") + "."));
        if (!found.belongsTo(state.scenario())) {
            throw ProblemException.notFound(
                    cause,
                    "It belongs to the scenario '" + found.tune().scenario().name() + "'.");
        }
        return found;
    }

    TuneHistory propose(Caller caller, ScenarioState state, Tune content, String reason) {
        var tune = new StoredTune(state.scenario(), content);
        entities.persist(tune);
        return new TuneHistory(List.of(record(caller, state, tune, Status.PROPOSED, reason)));
    }

    TuneEvent record(Caller caller, ScenarioState state, StoredTune tune, Status status, @Nullable String comment) {
        Revision revision = journal.record(state.round(), state.scenario().name(), status.cause(), caller, comment);
        var event = new TuneEvent(tune, revision, status);
        entities.persist(event);
        return event;
    }
}
