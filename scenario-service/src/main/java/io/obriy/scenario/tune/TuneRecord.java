package io.obriy.scenario.tune;

import io.obriy.scenario.round.Author;
import io.obriy.scenario.round.Revision;
import io.obriy.series.tune.Tune;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A tune as the minutes of a round have it.
 *
 * @param outcome null while it waits for a decision
 */
public record TuneRecord(
        UUID id,
        Tune tune,
        Author author,
        String reason,
        boolean carriedOver,
        boolean accepted,
        @Nullable Outcome outcome) {

    /** The last step of its review. */
    public record Outcome(
            String status, Author by, Instant at, @Nullable String comment) {}

    static TuneRecord of(TuneHistory history) {
        Revision last = history.latest().revision();
        return new TuneRecord(
                history.id(),
                history.content(),
                history.author(),
                history.reason(),
                history.tune().carriedFrom() != null,
                history.isAccepted(),
                history.status() == Status.PROPOSED
                        ? null
                        : new Outcome(history.status().toString(), last.author(), last.madeAt(), last.comment()));
    }
}
