package io.obriy.engine.condition;

import io.obriy.engine.condition.Target.Origin;
import io.obriy.engine.solve.Solution;
import io.obriy.series.fault.Fault;
import io.obriy.series.tune.Tune;
import java.util.Optional;

/** How a tune's values, which are in own units or for a log-variable's rate in percent, bear on the state. */
enum StateUnits {
    SAME,
    LOG,
    LOG_RATE;

    static StateUnits of(Solution solution, Tune tune) {
        if (!solution.logVariables().contains(tune.variable())) {
            return SAME;
        }
        return tune.transform() == null ? LOG : LOG_RATE;
    }

    double toState(double value) {
        return switch (this) {
            case SAME -> value;
            case LOG -> StrictMath.log(value);
            case LOG_RATE -> StrictMath.log1p(value / 100);
        };
    }

    double toOwn(double state) {
        return switch (this) {
            case SAME -> state;
            case LOG -> StrictMath.exp(state);
            case LOG_RATE -> 100 * StrictMath.expm1(state);
        };
    }

    /** An error about a value, to first order. */
    double errorOfState(double std, double value) {
        return switch (this) {
            case SAME -> std;
            case LOG -> std / value;
            case LOG_RATE -> std / (100 + value);
        };
    }

    Optional<Fault> fault(Origin origin, double value, boolean average) {
        if (this != SAME && average) {
            return Optional.of(origin.fault(
                    origin.describe() + " is an average of a log-variable, which is not linear in the model's logs",
                    "Give a value for each period, or add a variable for the average to the model and tune that."));
        }
        return this == SAME || Double.isFinite(toState(value))
                ? Optional.empty()
                : Optional.of(origin.fault(
                        origin.describe() + " cannot be " + value + ": it is a log-variable, and so stays positive",
                        this == LOG ? "Give a positive value, in its own units." : "Give a rate above -100 percent."));
    }
}
