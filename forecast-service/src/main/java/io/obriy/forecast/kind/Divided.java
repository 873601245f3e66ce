package io.obriy.forecast.kind;

import io.obriy.forecast.backtest.OriginForecast;
import java.util.List;

/** A request whose origins may be computed apart, in any order and on any replica. */
public interface Divided {

    /** Ends the run, given the forecast of each of the execution's origins. */
    Outcome assemble(Execution execution, List<OriginForecast> forecasts);
}
