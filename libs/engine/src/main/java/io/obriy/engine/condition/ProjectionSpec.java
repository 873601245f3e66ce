package io.obriy.engine.condition;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.tune.Tune;
import java.util.List;
import java.util.Map;

/**
 * What to condition a model on. History runs from {@code from} to the period before {@code start}; a filter has no horizon.
 *
 * @param data only the observables' values over history are used
 * @param pairedShocks the shock that a {@code fix} of each variable moves when it names none
 * @param shockSizes standard deviations that replace the model's, by shock and period
 */
public record ProjectionSpec(
        Period from,
        Period start,
        int horizon,
        Databank data,
        List<Observable> observables,
        Map<String, String> pairedShocks,
        List<Tune> tunes,
        Map<String, Map<Period, Double>> shockSizes) {

    /** How far past the horizon a tune may reach. */
    public static final int MOST_PERIODS_BEYOND = 40;

    public ProjectionSpec {
        if (start.isBefore(from) || horizon < 0) {
            throw new IllegalArgumentException("History must begin by the start, and the horizon cannot be negative");
        }
        observables = List.copyOf(observables);
        pairedShocks = Map.copyOf(pairedShocks);
        tunes = List.copyOf(tunes);
        shockSizes = Map.copyOf(shockSizes);
    }

    public ProjectionSpec(
            Period from,
            Period start,
            int horizon,
            Databank data,
            List<Observable> observables,
            Map<String, String> pairedShocks,
            List<Tune> tunes) {
        this(from, start, horizon, data, observables, pairedShocks, tunes, Map.of());
    }

    public ProjectionSpec withTunes(List<Tune> others) {
        return new ProjectionSpec(from, start, horizon, data, observables, pairedShocks, others, shockSizes);
    }

    public ProjectionSpec withShockSizes(Map<String, Map<Period, Double>> others) {
        return new ProjectionSpec(from, start, horizon, data, observables, pairedShocks, tunes, others);
    }

    /** The number of periods of history, which is also the first forecast period's position. */
    public int historyLength() {
        return start.since(from);
    }

    public int length() {
        return historyLength() + horizon;
    }
}
