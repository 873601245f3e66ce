package io.obriy.engine.evaluate;

import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.List;

/** A simple rule that forecasts a variable from its own past, for a model to beat. */
public sealed interface Benchmark permits RandomWalk, Autoregression {

    /** The last value, for ever. */
    static Benchmark randomWalk() {
        return new RandomWalk();
    }

    /** With a constant, by least squares on all history to the origin. */
    static Benchmark autoregression(int lags) {
        return new Autoregression(lags);
    }

    /**
     * Forecasts the periods after an origin, from the history up to it alone. A history that ends before the origin is
     * carried on from where it ends. Empty if the history is too short for the rule.
     */
    List<Prediction> forecast(Series history, Period origin, int horizon);
}
