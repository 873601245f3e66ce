package io.obriy.scenario.round;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A node in a round's tree of scenarios, whose root is the baseline. */
@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Only queries read some of the fields.
public class Scenario {

    public static final String BASELINE = "baseline";

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private long roundId;
    private String name;
    private @Nullable String parent;

    @ManyToOne(optional = false)
    private Revision revision;

    protected Scenario() {}

    Scenario(Revision revision, String name, @Nullable String parent) {
        this.roundId = revision.roundId();
        this.name = name;
        this.parent = parent;
        this.revision = revision;
    }

    public long id() {
        return id;
    }

    public String name() {
        return name;
    }

    public @Nullable String parent() {
        return parent;
    }

    /** Why it was added. */
    public @Nullable String reason() {
        return revision.comment();
    }

    Revision creation() {
        return revision;
    }
}
