package io.obriy.engine.simultaneous;

import io.obriy.series.fault.Fault;

/**
 * Why a block was not solved.
 *
 * @param predicate what is said of the equation
 */
record Failure(Kind kind, Relation relation, String predicate) {

    enum Kind {
        NO_VALUE,
        SINGULAR,
        NO_CONVERGENCE
    }

    static Failure noValue(CompiledEquation equation, double[] cells, int row) {
        return new Failure(
                Kind.NO_VALUE, equation.relation(), equation.inspect(cells, row).flaw());
    }

    Fault fault(String place) {
        String remedy = switch (kind) {
            case NO_VALUE -> "Check the data, tunes and coefficients that lead to these values.";
            case SINGULAR ->
                "Look for an equation that repeats others, a zero coefficient, or an instrument with no effect.";
            case NO_CONVERGENCE -> "The block may have no solution: check its equations, data and tunes.";
        };
        return relation.fault(place + ", " + relation.label() + " " + predicate, remedy);
    }
}
