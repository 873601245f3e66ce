package io.obriy.forecast.run;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A run without its request and result.
 *
 * @param progress from 0 to 1
 */
record RunSummary(
        UUID id,
        Status status,
        double progress,
        String kind,
        @Nullable String model,
        @Nullable Integer modelVersion,
        boolean restricted,
        String submittedBy,
        Instant submittedAt,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt) {

    static RunSummary of(Run run) {
        return new RunSummary(
                run.id,
                run.status,
                run.progress,
                run.kind,
                run.model,
                run.modelVersion,
                run.restricted,
                run.submittedBy,
                run.submittedAt,
                run.startedAt,
                run.endedAt);
    }
}
