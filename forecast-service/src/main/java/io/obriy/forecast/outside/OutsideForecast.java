package io.obriy.forecast.outside;

import io.obriy.engine.evaluate.Prediction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One version of the forecasts that are stored under a name. */
public final class OutsideForecast {

    private final OutsideVersion version;
    private final List<OutsideValue> values;

    OutsideForecast(OutsideVersion version, List<OutsideValue> values) {
        this.version = version;
        this.values = values;
    }

    public String name() {
        return version.name();
    }

    public List<String> variables() {
        return version.variables();
    }

    /**
     * Those of every frequency that look ahead. Of several rounds from one origin the first counts, as it knew the least
     * of what came after.
     */
    public List<Prediction> predictions(String variable) {
        Map<List<?>, Prediction> first = new LinkedHashMap<>();
        values.stream()
                .filter(value ->
                        value.variable().equals(variable) && value.period().isAfter(value.origin()))
                .forEach(value -> first.putIfAbsent(List.of(value.origin(), value.period()), value.prediction()));
        return List.copyOf(first.values());
    }

    OutsideVersion version() {
        return version;
    }

    List<OutsideValue> values() {
        return values;
    }
}
