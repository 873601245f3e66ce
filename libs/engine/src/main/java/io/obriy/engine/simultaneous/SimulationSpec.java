package io.obriy.engine.simultaneous;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.tune.Tune;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What to simulate.
 *
 * @param data history, and the exogenous variables over the horizon
 * @param parameters overrides of the file's values
 * @param addFactors by the names of residuals; tunes come on top of them
 * @param dynamic whether lags are the simulation's own values, rather than the data
 */
public record SimulationSpec(
        Period start,
        int horizon,
        Databank data,
        Map<String, Double> parameters,
        List<Tune> tunes,
        Databank addFactors,
        boolean dynamic) {

    private static final int LONGEST_HORIZON = 2000;

    public SimulationSpec {
        if (horizon < 1 || horizon > LONGEST_HORIZON) {
            throw new InvalidInputException(Fault.inField(
                    "horizon", "The horizon cannot be " + horizon, "Give from 1 to " + LONGEST_HORIZON + " periods."));
        }
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        tunes = List.copyOf(tunes);
    }

    public static SimulationSpec of(Period start, int horizon, Databank data) {
        return new SimulationSpec(start, horizon, data, Map.of(), List.of(), Databank.EMPTY, true);
    }

    public SimulationSpec withParameters(Map<String, Double> overrides) {
        return new SimulationSpec(start, horizon, data, overrides, tunes, addFactors, dynamic);
    }

    public SimulationSpec withTunes(List<Tune> others) {
        return new SimulationSpec(start, horizon, data, parameters, others, addFactors, dynamic);
    }

    public SimulationSpec withAddFactors(Databank others) {
        return new SimulationSpec(start, horizon, data, parameters, tunes, others, dynamic);
    }

    public SimulationSpec asStatic() {
        return new SimulationSpec(start, horizon, data, parameters, tunes, addFactors, false);
    }

    /** The last period of the horizon. */
    public Period end() {
        return start.plus(horizon - 1);
    }
}
