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
        String name,
        @Nullable String parent,
        @Nullable Map<String, Double> parameters,
        @Nullable Assumptions assumptions,
        @Nullable String reason) {

    NewScenario {
        var fields = new RequestFields();
        fields.requireName("name", "scenario", name);
        fields.checkParameters(parameters);
        fields.checkRemark("reason", reason);
        fields.throwIfAny();
    }

    String parentOrBaseline() {
        return parent == null ? Scenario.BASELINE : parent;
    }

    Map<String, Double> overrides() {
        return parameters == null ? Map.of() : parameters;
    }
}
