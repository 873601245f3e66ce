package io.obriy.forecast.kind;

/** A run's simulated paths. They are large, so they are fetched a series at a time. */
@FunctionalInterface
public interface Simulations {

    /** The name must be that of one of the run's series. */
    SimulatedSeries of(String name);
}
