package io.obriy.engine.likelihood;

/** Evaluates a likelihood on one thread. An outcome depends on the point alone, to the last bit. */
@FunctionalInterface
public interface Evaluator {

    /** The point has a value for each of the likelihood's names, in their order. It is neither kept nor changed. */
    Outcome evaluate(double[] point);
}
