package io.obriy.forecast.run;

import io.obriy.forecast.kind.Execution;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CancellationException;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;

/** Passes a run's progress on at intervals, so that a quick run writes none and a long one soon learns of its end. */
final class PacedProgress implements Execution.Progress {

    private static final Duration INTERVAL = Duration.ofMillis(500);

    private final Supplier<Instant> clock;
    private final DoublePredicate recordIfLive;
    private Instant due;
    private double furthest;
    private boolean live = true;

    PacedProgress(Supplier<Instant> clock, DoublePredicate recordIfLive) {
        this.clock = clock;
        this.recordIfLive = recordIfLive;
        this.due = clock.get().plus(INTERVAL);
    }

    @Override
    public synchronized void reached(double share) {
        if (share > furthest) {
            furthest = Math.min(1, share);
        }
        if (live && !clock.get().isBefore(due)) {
            live = recordIfLive.test(furthest);
            due = clock.get().plus(INTERVAL);
        }
        if (!live) {
            throw new CancellationException("The run has ended");
        }
    }
}
