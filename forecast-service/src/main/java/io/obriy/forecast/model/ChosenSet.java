package io.obriy.forecast.model;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The version of a parameter set that a computation uses. Without a set, the name and version are null. */
public record ChosenSet(@Nullable String name, @Nullable Integer version, Map<String, Double> values) {

    static final ChosenSet NONE = new ChosenSet(null, null, Map.of());

    /** The overrides of the model's file: this set, with other values on top. */
    public Map<String, Double> with(Map<String, Double> parameters) {
        Map<String, Double> overrides = new LinkedHashMap<>(values);
        overrides.putAll(parameters);
        return overrides;
    }
}
