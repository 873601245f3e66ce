package io.obriy.engine.evaluate;

import io.obriy.series.Period;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What was forecast for one variable in one period, by a model of any family or by none.
 *
 * @param origin the last period that counted as history
 * @param distribution null for a point forecast
 */
public record Prediction(
        Period origin,
        Period period,
        double point,
        @Nullable Predictive distribution) {

    /** What makes two forecasts comparable. */
    record Target(Period origin, Period period) {}

    public Prediction {
        if (!Double.isFinite(point)) {
            throw new IllegalArgumentException("The forecast of " + period + " from " + origin + " is " + point);
        }
    }

    public int horizon() {
        return period.since(origin);
    }

    Target target() {
        return new Target(origin, period);
    }

    static Map<Target, Prediction> byTarget(List<Prediction> predictions) {
        Map<Target, Prediction> found = new HashMap<>();
        for (Prediction prediction : predictions) {
            if (found.put(prediction.target(), prediction) != null) {
                throw new IllegalArgumentException(
                        "Two forecasts of " + prediction.period + " are from " + prediction.origin);
            }
        }
        return found;
    }
}
