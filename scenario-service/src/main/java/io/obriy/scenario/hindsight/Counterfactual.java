package io.obriy.scenario.hindsight;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The published baseline less some of its tunes.
 *
 * @param team whose tunes are left out; null for all tunes
 * @param run the published run itself if nothing is left out
 * @param status the run's; or, if there is none, {@code refused} or {@code missing}
 * @param cause why it has no numbers
 */
record Counterfactual(
        @Nullable String team,
        List<UUID> leftOut,
        @Nullable UUID run,
        String status,
        @Nullable String cause) {

    boolean succeeded() {
        return status.equals("succeeded");
    }

    boolean underWay() {
        return status.equals("queued") || status.equals("running");
    }

    String describe() {
        return team == null ? "with no tunes" : "without the tunes of '" + team + "'";
    }
}
