package io.obriy.scenario.audit;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the audit trail.
 *
 * @param cursor its place in the feed
 * @param revision the one that it made or, for a run, the one that was run
 */
record Event(
        String cursor,
        String round,
        String action,
        @Nullable String scenario,
        int revision,
        @Nullable UUID tune,
        @Nullable UUID run,
        String author,
        @Nullable String team,
        Instant at,
        @Nullable String comment) {}
