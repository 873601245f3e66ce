package io.obriy.forecast.kind;

import java.util.UUID;

/** The runs that a request may name. */
@FunctionalInterface
public interface EarlierRuns {

    /** Throws an {@link io.obriy.series.fault.InvalidInputException} unless there is such a run and it succeeded. */
    EarlierRun get(UUID id);
}
