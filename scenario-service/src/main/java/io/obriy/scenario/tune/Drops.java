package io.obriy.scenario.tune;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.scenario.round.Action;
import io.obriy.scenario.round.Journal;
import io.obriy.scenario.round.Revision;
import io.obriy.scenario.round.Scenario;
import io.obriy.scenario.round.ScenarioState;
import jakarta.persistence.EntityManager;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The inherited tunes that scenarios leave out. */
@Component
class Drops {

    private final EntityManager entities;
    private final Journal journal;

    Drops(EntityManager entities, Journal journal) {
        this.entities = entities;
        this.journal = journal;
    }

    /** The drops of the scenario and of its ancestors that stand at the state's revision. */
    List<TuneDrop> inForce(ScenarioState state) {
        record Key(long scenario, UUID tune) {}
        Map<Key, TuneDrop> latest = new LinkedHashMap<>();
        entities.createQuery(
                        "from TuneDrop d join fetch d.revision r where d.scenario.id in ?1 and r.number <= ?2 order by r.number",
                        TuneDrop.class)
                .setParameter(1, state.lineage().stream().map(Scenario::id).toList())
                .setParameter(2, state.revision())
                .getResultList()
                .forEach(drop ->
                        latest.put(new Key(drop.scenario().id(), drop.tune().id()), drop));
        return latest.values().stream().filter(TuneDrop::dropped).toList();
    }

    /** Drops or restores a tune in the caller's transaction, which holds the round. To repeat it changes nothing. */
    void set(Caller caller, Ledger ledger, String id, boolean dropped, @Nullable String comment) {
        ScenarioState state = ledger.state();
        TuneHistory tune = ledger.lookUp(id).orElseGet(() -> ledger.find(id));
        if (tune.belongsTo(state.scenario())) {
            throw ProblemException.conflict("The tune " + id + " is the scenario's own", "Reject or withdraw it.");
        }
        List<TuneDrop> here = ownOf(ledger, tune);
        if (!dropped && here.isEmpty() && ledger.isDropped(tune)) {
            throw ProblemException.conflict(
                    "An ancestor drops the tune " + id, "Restore it there, or propose it here.");
        }
        if (!dropped) {
            here.forEach(drop -> store(caller, state, drop.tune(), false, comment));
        } else if (here.isEmpty()) {
            store(caller, state, tune.tune(), true, comment);
        }
    }

    /** The scenario's own drops that leave the tune out, by naming it or an earlier version. */
    List<TuneDrop> ownOf(Ledger ledger, TuneHistory tune) {
        return inForce(ledger.state()).stream()
                .filter(drop ->
                        drop.scenario().id() == ledger.state().scenario().id()
                                && ledger.isOrSupersedes(tune, drop.tune().id()))
                .toList();
    }

    private void store(Caller caller, ScenarioState state, StoredTune tune, boolean dropped, @Nullable String comment) {
        Action action = dropped ? Action.TUNE_DROPPED : Action.TUNE_RESTORED;
        Revision revision = journal.record(state.round(), state.scenario().name(), action, caller, comment);
        entities.persist(new TuneDrop(state.scenario(), tune, revision, dropped));
    }
}
