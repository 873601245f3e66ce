package io.obriy.engine.likelihood;

import io.obriy.engine.solve.Unsolvable;

/** Why a point has no likelihood. {@link Likelihood#explain} gives the details. */
public enum Rejection implements Outcome {
    /** The model has many stable solutions. */
    INDETERMINATE,
    NO_STABLE_SOLUTION,
    NO_STEADY_STATE,
    /** A negative size, correlations that contradict each other, or a number that is not finite. */
    IMPOSSIBLE_VALUE,
    /** The equations are dependent, or the shocks cannot produce the data and the tunes. */
    SINGULAR;

    @Override
    public double logLikelihood() {
        return Double.NEGATIVE_INFINITY;
    }

    static Rejection of(Unsolvable reason) {
        return switch (reason) {
            case INDETERMINATE -> INDETERMINATE;
            case NO_STABLE_SOLUTION -> NO_STABLE_SOLUTION;
            case NO_STEADY_STATE -> NO_STEADY_STATE;
            case IMPOSSIBLE_VALUE -> IMPOSSIBLE_VALUE;
            case SINGULAR -> SINGULAR;
        };
    }
}
