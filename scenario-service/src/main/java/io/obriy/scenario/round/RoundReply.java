package io.obriy.scenario.round;

import io.obriy.scenario.upstream.PinnedData;
import io.obriy.series.Period;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A round as clients see it. {@code asOf} repeats that of {@code data}, where the request had it. */
record RoundReply(
        String name,
        String model,
        int modelVersion,
        Period start,
        int horizon,
        @Nullable Instant asOf,
        @Nullable PinnedData data,
        List<String> scenarios,
        int revision,
        String author,
        @Nullable String team,
        Instant createdAt) {

    static RoundReply of(Round round, int revision, Pin pin, List<Scenario> oldestFirst) {
        Revision creation = oldestFirst.get(0).creation();
        PinnedData data = pin.data();
        return new RoundReply(
                round.name(),
                round.model(),
                pin.modelVersion(),
                round.start(),
                round.horizon(),
                data == null ? null : data.asOf(),
                data,
                oldestFirst.stream().map(Scenario::name).toList(),
                revision,
                creation.author().name(),
                creation.author().team(),
                creation.madeAt());
    }
}
