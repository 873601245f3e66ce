package io.obriy.scenario.round;

import io.obriy.kit.security.Caller;
import java.time.Clock;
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

    /** Keeps the round as it is until the transaction ends, for a change that depends on what it first reads. */
    public void hold(Round round) {
        store.lock(round.name());
    }

    /** Appends a revision. The scenario is the one that changes, or null if the whole round does. */
    public Revision record(
            Round round, @Nullable String scenario, Action action, Caller caller, @Nullable String comment) {
        hold(round);
        int number = store.lastRevision(round) + 1;
        return store.add(new Revision(round, number, action, scenario, Author.of(caller), clock.instant(), comment));
    }
}
