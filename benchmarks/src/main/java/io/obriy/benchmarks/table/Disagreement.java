package io.obriy.benchmarks.table;

/** Obriy and the reference give different answers, so their speeds mean nothing. */
public final class Disagreement extends RuntimeException {

    public Disagreement(String message) {
        super(message);
    }
}
