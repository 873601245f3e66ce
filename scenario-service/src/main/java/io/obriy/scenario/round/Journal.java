package io.obriy.scenario.round;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The one way to change a round. It puts concurrent changes in order, and records each as a revision. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
public class Journal {

    private final RoundStore store;
    private final Clock clock;

    Journal(RoundStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    /** Refuses a frozen round. It takes no lock, so it only spares the work that comes before a change. */
    @Transactional(propagation = Propagation.SUPPORTS)
    public void requireOpen(Round round) {
        if (store.revision(round, Action.ROUND_FROZEN).isPresent()) {
            throw ProblemException.conflict(
                    "The round '" + round.name() + "' was frozen by its publication",
                    "Open a new round from it, with \"from\": \"" + round.name() + "\".");
        }
    }

    /** Keeps an open round as it is until the transaction ends, for a change that depends on what it first reads. */
    public void hold(Round round) {
        store.lock(round.name());
        requireOpen(round);
    }

    /** Appends a revision. The scenario is the one that changes, or null if the whole round does. */
    public Revision record(
            Round round, @Nullable String scenario, Action action, Caller caller, @Nullable String comment) {
        return record(round, scenario, action, Author.of(caller), comment);
    }

    /** As the other form, in the name of someone other than the caller. */
    public Revision record(
            Round round, @Nullable String scenario, Action action, Author author, @Nullable String comment) {
        hold(round);
        return append(round, scenario, action, author, comment);
    }

    /** Freezes the round if it passes the check, which sees it as it will stay. A frozen round is left as it is. */
    public void freeze(Round round, Caller caller, @Nullable String comment, Runnable check) {
        store.lock(round.name());
        if (store.revision(round, Action.ROUND_FROZEN).isEmpty()) {
            IfMatch.check(store.lastRevision(round));
            check.run();
            append(round, null, Action.ROUND_FROZEN, Author.of(caller), comment);
        }
    }

    /** Opens a frozen round to readers: its last revision. */
    public Revision publish(Round round, Caller caller, @Nullable String comment) {
        store.lock(round.name());
        if (store.revision(round, Action.ROUND_PUBLISHED).isPresent()) {
            requireOpen(round);
        }
        return append(round, null, Action.ROUND_PUBLISHED, Author.of(caller), comment);
    }

    private Revision append(
            Round round, @Nullable String scenario, Action action, Author author, @Nullable String comment) {
        int number = store.lastRevision(round) + 1;
        Instant now = clock.instant().truncatedTo(ChronoUnit.MICROS);
        return store.add(new Revision(round, number, action, scenario, author, now, comment));
    }
}
