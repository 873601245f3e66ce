package io.obriy.engine.likelihood;

/** The log likelihood at a point, or why the point has none. */
public sealed interface Outcome permits Outcome.Value, Rejection {

    /** Finite, or minus infinity for a rejection. */
    double logLikelihood();

    record Value(double logLikelihood) implements Outcome {}
}
