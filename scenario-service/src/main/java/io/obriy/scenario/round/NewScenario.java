package io.obriy.scenario.round;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A request for a child scenario.
 *
 * @param parent by default, the baseline
 * @param parameters the values in which it differs from its parent
 */
record NewScenario(
        String name, @Nullable String parent, @Nullable Map<String, Double> parameters) {

    NewScenario {
        var fields = new RequestFields();
        fields.requireName("name", "scenario", name);
        if (parameters != null) {
            parameters.forEach((parameter, value) -> {
                if (value == null || !Double.isFinite(value)) {
                    fields.refuse("parameters." + parameter, "The value is not a number", "Give one, or leave it out.");
                }
            });
        }
        fields.throwIfAny();
    }

    String parentOrBaseline() {
        return parent == null ? Scenario.BASELINE : parent;
    }

    Map<String, Double> overrides() {
        return parameters == null ? Map.of() : parameters;
    }
}
