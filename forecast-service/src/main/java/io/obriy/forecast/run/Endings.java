package io.obriy.forecast.run;

import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.springframework.stereotype.Component;

/** Wakes waiting requests when a run ends on this replica. They learn of other replicas' runs by looking again. */
@Component
class Endings {

    private final Phaser ended = new Phaser(1);

    synchronized void announce() {
        ended.arrive();
    }

    /** A mark to take before looking at a run, so that an ending between the look and the wait is not missed. */
    int mark() {
        return ended.getPhase();
    }

    void awaitAfter(int mark, long millis) throws InterruptedException {
        try {
            ended.awaitAdvanceInterruptibly(mark, millis, TimeUnit.MILLISECONDS);
        } catch (TimeoutException quiet) {
            // Time to look again.
        }
    }
}
