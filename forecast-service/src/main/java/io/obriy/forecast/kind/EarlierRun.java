package io.obriy.forecast.kind;

import io.obriy.series.Databank;
import java.util.Optional;

/**
 * A run that succeeded, as another run builds on it.
 *
 * @param paths empty for a kind that has none
 * @param draws those of an estimation that sampled
 */
public record EarlierRun(RunRequest request, Execution execution, Paths paths, Optional<Draws> draws) {

    /** Its central paths. */
    public Databank series() {
        return paths.centre();
    }
}
