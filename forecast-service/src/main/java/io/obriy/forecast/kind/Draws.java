package io.obriy.forecast.kind;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The kept draws of a posterior, whatever sampler made them. Each column holds one chain after another.
 *
 * @param parameters by name, in the order of the run's result
 * @param diagnostics what the sampler records beside them, such as the log posterior
 */
public record Draws(int chains, Map<String, double[]> parameters, Map<String, double[]> diagnostics) {

    /** In all chains together. */
    public int count() {
        return parameters.values().iterator().next().length;
    }

    Map<String, Double> at(int draw) {
        Map<String, Double> point = new LinkedHashMap<>();
        parameters.forEach((name, column) -> point.put(name, column[draw]));
        return point;
    }
}
