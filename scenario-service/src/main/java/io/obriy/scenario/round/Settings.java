package io.obriy.scenario.round;

import io.obriy.scenario.upstream.ForecastSpec;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a scenario sets, apart from its tunes. */
public record Settings(
        Map<String, Double> parameters, @Nullable Assumptions assumptions) {

    public static final Settings NONE = new Settings(Map.of(), null);

    /** The forecast with these in place of what it had. */
    public ForecastSpec over(ForecastSpec inherited) {
        Map<String, Double> merged = new TreeMap<>(inherited.parameters());
        merged.putAll(parameters);
        return inherited.with(
                merged, assumptions == null ? inherited.assumptions() : assumptions.over(inherited.assumptions()));
    }
}
