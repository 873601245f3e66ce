package io.obriy.forecast.kind;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run computed.
 *
 * @param result the kind's own record, which becomes the run's {@code result}
 * @param paths null for a kind that gives no series
 */
public record Outcome(Record result, @Nullable Paths paths, List<String> warnings) {}
