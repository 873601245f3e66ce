package io.obriy.engine.simultaneous;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to estimate by least squares.
 *
 * @param from the first period explained; null for the first that each equation has data for
 * @param to likewise, the last
 * @param equations by their names or their variables'; empty for all that have coefficients
 * @param fixed coefficients that keep their values
 * @param parameters overrides of the file's values, from which a nonlinear search also starts
 */
public record RegressionSpec(
        Databank data,
        @Nullable Period from,
        @Nullable Period to,
        List<String> equations,
        List<String> fixed,
        Map<String, Double> parameters) {

    public RegressionSpec {
        equations = List.copyOf(equations);
        fixed = List.copyOf(fixed);
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }

    /** Every behavioural equation, on all the data that it has. */
    public static RegressionSpec of(Databank data) {
        return new RegressionSpec(data, null, null, List.of(), List.of(), Map.of());
    }
}
