package io.obriy.forecast.kind;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run computed.
 *
 * @param result the kind's own record, which becomes the run's {@code result}
 * @param paths null for a kind that gives no series
 * @param draws null unless it sampled a posterior
 */
public record Outcome(
        Record result, @Nullable Paths paths, @Nullable Draws draws, List<String> warnings) {

    public Outcome(Record result, @Nullable Paths paths, List<String> warnings) {
        this(result, paths, null, warnings);
    }
}
