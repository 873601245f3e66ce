package io.obriy.scenario.round;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One change to a round: who did what, when and why. A round's revisions are numbered from 1, without gaps. */
@Entity
@Immutable
public class Revision {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private long roundId;
    private int number;

    @Enumerated(EnumType.STRING)
    private Action action;

    private @Nullable String scenario;

    @Embedded
    private Author author;

    private Instant madeAt;
    private @Nullable String comment;

    protected Revision() {}

    Revision(
            Round round,
            int number,
            Action action,
            @Nullable String scenario,
            Author author,
            Instant madeAt,
            @Nullable String comment) {
        this.roundId = round.id();
        this.number = number;
        this.action = action;
        this.scenario = scenario;
        this.author = author;
        this.madeAt = madeAt;
        this.comment = comment;
    }

    long roundId() {
        return roundId;
    }

    public int number() {
        return number;
    }

    Action action() {
        return action;
    }

    @Nullable
    String scenario() {
        return scenario;
    }

    public Author author() {
        return author;
    }

    public Instant madeAt() {
        return madeAt;
    }

    public @Nullable String comment() {
        return comment;
    }
}
