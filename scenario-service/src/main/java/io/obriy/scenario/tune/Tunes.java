package io.obriy.scenario.tune;

import io.obriy.kit.security.Caller;
import io.obriy.scenario.round.Journal;
import io.obriy.scenario.round.Revision;
import io.obriy.scenario.round.Scenario;
import io.obriy.scenario.round.ScenarioState;
import jakarta.persistence.EntityManager;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The stored tunes of scenarios. */
@Component
public class Tunes {

    private final EntityManager entities;
    private final Journal journal;
    private final Drops drops;

    Tunes(EntityManager entities, Journal journal, Drops drops) {
        this.entities = entities;
        this.journal = journal;
        this.drops = drops;
    }

    public AppliedTunes applied(ScenarioState state) {
        return ledger(state).applied();
    }

    /** The scenario's own tunes in order of submission, whatever has become of them. */
    public List<TuneRecord> submitted(ScenarioState state) {
        return ledger(state).own().stream().map(TuneRecord::of).toList();
    }

    Ledger ledger(ScenarioState state) {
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
        return new Ledger(
                state,
                byTune.values().stream().map(TuneHistory::of).toList(),
                drops.inForce(state).stream().map(drop -> drop.tune().id()).collect(Collectors.toSet()));
    }

    StoredTune propose(Caller caller, ScenarioState state, Draft draft, @Nullable UUID carriedFrom) {
        var tune = new StoredTune(state.scenario(), draft, carriedFrom);
        entities.persist(tune);
        record(caller, state, tune, Status.PROPOSED, draft.reason(), null);
        return tune;
    }

    void record(
            Caller caller,
            ScenarioState state,
            StoredTune tune,
            Status status,
            @Nullable String comment,
            @Nullable UUID counterpart) {
        Revision revision = journal.record(state.round(), state.scenario().name(), status.cause(), caller, comment);
        entities.persist(new TuneEvent(tune, revision, status, counterpart));
    }
}
