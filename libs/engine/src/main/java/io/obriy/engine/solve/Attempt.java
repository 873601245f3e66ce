package io.obriy.engine.solve;

/** A solution, or the kind of reason why there is none. */
public sealed interface Attempt permits Solution, Unsolvable {}
