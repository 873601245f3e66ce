package io.obriy.engine.estimate;

/** Hears of progress a few times a second, on the thread that began the estimation. Whatever it throws ends that. */
@FunctionalInterface
public interface Monitor {

    /** The share is of the whole run, from 0 to 1, and never falls. */
    void report(Stage stage, double share);
}
