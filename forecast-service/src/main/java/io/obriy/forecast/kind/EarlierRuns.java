package io.obriy.forecast.kind;

import io.obriy.forecast.outside.OutsideForecasts;
import java.util.UUID;

/** The runs that a request may name, and the forecasts of others. */
public interface EarlierRuns {

    /** Throws an {@link io.obriy.series.fault.InvalidInputException} unless there is such a run and it succeeded. */
    EarlierRun get(UUID id);

    OutsideForecasts outside();
}
