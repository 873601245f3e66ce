package io.obriy.scenario.tune;

import io.obriy.scenario.round.Revision;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** The status that one revision gave a tune. */
@Entity
@Immutable
class TuneEvent {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @ManyToOne(optional = false)
    private StoredTune tune;

    @ManyToOne(optional = false)
    private Revision revision;

    @Enumerated(EnumType.STRING)
    private Status status;

    private @Nullable UUID counterpart;

    protected TuneEvent() {}

    TuneEvent(StoredTune tune, Revision revision, Status status, @Nullable UUID counterpart) {
        this.counterpart = counterpart;
        this.tune = tune;
        this.revision = revision;
        this.status = status;
    }

    StoredTune tune() {
        return tune;
    }

    Revision revision() {
        return revision;
    }

    /** The tune in whose favour this one was rejected or superseded. */
    @Nullable
    UUID counterpart() {
        return counterpart;
    }

    Status status() {
        return status;
    }
}
