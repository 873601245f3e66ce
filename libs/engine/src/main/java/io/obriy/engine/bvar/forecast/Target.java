package io.obriy.engine.bvar.forecast;

import io.obriy.series.fault.Fault;
import java.util.List;

/**
 * One value for a weighted sum of simulated cells.
 *
 * @param field where in the request it was given
 * @param label its variable and period, for people
 * @param known what observed history adds to the sum
 */
record Target(String field, String label, List<Term> terms, double known, double value) {

    /** A cell of a path, whose columns are the variables and then their shocks. */
    record Term(int period, int column, double weight) {}

    double on(double[][] path) {
        double sum = known;
        for (Term term : terms) {
            sum += term.weight() * path[term.period()][term.column()];
        }
        return sum;
    }

    int lastPeriod() {
        int last = 0;
        for (Term term : terms) {
            last = Math.max(last, term.period());
        }
        return last;
    }

    Fault fault(String cause, String remedy) {
        return Fault.inField(field, cause, remedy);
    }
}
