package io.obriy.scenario.round;

import io.obriy.scenario.upstream.PinnedData;
import io.obriy.series.Period;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A round as clients see it. {@code asOf} repeats that of {@code data}, and the assumptions are the baseline's. */
public record RoundReply(
        String name,
        Stage status,
        @Nullable String from,
        String model,
        int modelVersion,
        @Nullable String parameterSet,
        @Nullable Integer parameterSetVersion,
        Period start,
        int horizon,
        @Nullable Instant asOf,
        @Nullable PinnedData data,
        @Nullable Assumptions assumptions,
        List<String> scenarios,
        int revision,
        String author,
        @Nullable String team,
        Instant createdAt,
        @Nullable Instant publishedAt) {}
