package io.obriy.scenario.round;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A change to a scenario's own settings.
 *
 * @param parameters values to set; null gives a parameter back to the parent, and those not named stay
 * @param assumptions in place of its own; an empty object leaves it only the inherited ones
 */
record ScenarioEdit(
        @Nullable Map<String, @Nullable Double> parameters,
        @Nullable Assumptions assumptions,
        @Nullable String reason) {

    ScenarioEdit {
        var fields = new RequestFields();
        if (parameters == null && assumptions == null) {
            fields.refuse("parameters", "The edit changes nothing", "Give parameters or assumptions.");
        }
        if (parameters != null) {
            Map<String, Double> set = new TreeMap<>();
            apply(parameters, set);
            fields.checkParameters(set);
        }
        fields.checkRemark("reason", reason);
        fields.throwIfAny();
    }

    Map<String, Double> appliedTo(Map<String, Double> own, Faults faults) {
        Map<String, Double> edited = new TreeMap<>(own);
        if (parameters != null) {
            parameters.forEach((name, value) -> {
                if (value == null && !own.containsKey(name)) {
                    faults.add(Fault.inField(
                            "parameters." + name,
                            "The scenario does not set '" + name + "' itself",
                            Names.suggest(name, own.keySet())));
                }
            });
            apply(parameters, edited);
        }
        return edited;
    }

    private static void apply(Map<String, @Nullable Double> changes, Map<String, Double> values) {
        changes.forEach((name, value) -> values.compute(name, (key, old) -> value));
    }
}
