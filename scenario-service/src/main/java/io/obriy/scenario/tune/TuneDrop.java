package io.obriy.scenario.tune;

import io.obriy.scenario.round.Revision;
import io.obriy.scenario.round.Scenario;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import org.hibernate.annotations.Immutable;

/** That a scenario leaves out an inherited tune from one revision on, or takes it back. */
@Entity
@Immutable
class TuneDrop {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @ManyToOne(optional = false)
    private Scenario scenario;

    @ManyToOne(optional = false)
    private StoredTune tune;

    @ManyToOne(optional = false)
    private Revision revision;

    private boolean dropped;

    protected TuneDrop() {}

    TuneDrop(Scenario scenario, StoredTune tune, Revision revision, boolean dropped) {
        this.scenario = scenario;
        this.tune = tune;
        this.revision = revision;
        this.dropped = dropped;
    }

    Scenario scenario() {
        return scenario;
    }

    StoredTune tune() {
        return tune;
    }

    Revision revision() {
        return revision;
    }

    boolean dropped() {
        return dropped;
    }
}
