package io.obriy.engine.condition;

import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import java.util.List;

/**
 * One value of a {@code fix} or {@code soft} tune. Periods are positions from the start of history.
 *
 * @param first the first period that it covers; only an average covers more than one
 * @param instruments the shocks that move to meet it; with none, it is an observation
 * @param learnt the period from which it is acted on
 */
record Target(
        Origin origin,
        List<Term> terms,
        double value,
        double errorStd,
        int first,
        int last,
        List<Integer> instruments,
        boolean anticipated,
        int learnt) {

    /** Where a value stands in the request. */
    record Origin(int tune, String variable, Period period) {

        Fault fault(String cause, String remedy) {
            return Fault.inField("tunes[" + tune + "].values." + period, cause, remedy);
        }

        String describe() {
            return variable + " in " + period;
        }
    }

    /** A weighted value of a quantity, which is a state of the solution or, numbered after those, a shock. */
    record Term(int quantity, int period, double weight) {}

    boolean isObservation() {
        return instruments.isEmpty();
    }

    Target asSurpriseAt(double newValue) {
        return new Target(origin, terms, newValue, errorStd, first, last, instruments, false, learnt);
    }
}
