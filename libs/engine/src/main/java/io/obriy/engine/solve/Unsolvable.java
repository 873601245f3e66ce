package io.obriy.engine.solve;

/** The kinds of reason why a model has no solution at some values. */
public enum Unsolvable implements Attempt {
    INDETERMINATE,
    NO_STABLE_SOLUTION,
    NO_STEADY_STATE,
    IMPOSSIBLE_VALUE,
    SINGULAR
}
