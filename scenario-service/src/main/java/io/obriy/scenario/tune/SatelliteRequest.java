package io.obriy.scenario.tune;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.scenario.round.RequestFields;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the first periods of another model's forecast to be proposed as tunes.
 *
 * @param run a forecast that exists, or else
 * @param model a model to run on the data that the round has pinned
 * @param recipe what makes that model's data, if not its own recipe
 * @param as the round's name for a variable, where it differs from the satellite's
 * @param quarters how many periods to take, of whatever frequency the round has
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(requiredProperties = {"variables", "quarters", "type", "reason"})
record SatelliteRequest(
        @Nullable UUID run,
        @Nullable String model,
        @Nullable String parameterSet,
        @Nullable String recipe,
        @Nullable List<@Nullable String> variables,
        @Nullable Map<String, @Nullable String> as,
        @Nullable Integer quarters,
        @Schema(allowableValues = {"fix", "soft"}) @Nullable String type,
        @Nullable Boolean anticipated,
        @Nullable String reason) {

    /** All that can be checked before anything is run. */
    void check(int horizon) {
        var fields = new RequestFields();
        checkSource(fields);
        checkVariables(fields);
        fields.require("quarters", quarters, "Say how many of the forecast's first quarters to take.");
        if (quarters != null && (quarters < 1 || quarters > horizon)) {
            fields.refuse(
                    "quarters", quarters + " quarters do not fit the round's horizon", "Give 1 to " + horizon + ".");
        }
        if (!"fix".equals(type) && !isSoft()) {
            fields.refuse(
                    "type",
                    type == null ? "The type is missing" : "A satellite's tunes cannot be of type '" + type + "'",
                    "Use fix, or soft to weigh them by the satellite's own uncertainty.");
        }
        fields.require("reason", reason, "Say why the round's model should be overruled.");
        fields.checkRemark("reason", reason);
        fields.throwIfAny();
    }

    private void checkSource(RequestFields fields) {
        if ((run == null) == (model == null)) {
            fields.refuse(
                    "run",
                    run == null ? "Neither a run nor a model is named" : "Both a run and a model are named",
                    "Give the id of a forecast as run, or as model one to run on the round's data.");
        } else if (run != null && (parameterSet != null || recipe != null)) {
            fields.refuse(
                    parameterSet != null ? "parameterSet" : "recipe",
                    "A run has its parameters and data already",
                    "Leave it out, or name a model in place of the run.");
        }
        if (model != null) {
            fields.require("model", model, "Give the name of the model.");
        }
        if (recipe != null) {
            fields.require("recipe", recipe, "Give the name of the recipe, or leave it out.");
        }
    }

    private void checkVariables(RequestFields fields) {
        List<String> names = names();
        if (names.isEmpty()) {
            fields.refuse("variables", "No variable is named", "List those to take, such as [\"pi\", \"dy\"].");
        }
        List<String> targets = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String target = target(names.get(i));
            if (names.get(i).isBlank()) {
                fields.refuse("variables[" + i + "]", "The name is empty", "Give one, or leave it out.");
            } else if (targets.contains(target)) {
                fields.refuse("variables[" + i + "]", target + " would be tuned twice", "Name it once.");
            }
            targets.add(target);
        }
        if (as != null) {
            as.forEach((name, target) -> {
                if (!names.contains(name)) {
                    fields.refuse("as." + name, name + " is not among the variables", "Add it, or leave it out here.");
                } else if (target == null || target.isBlank()) {
                    fields.refuse("as." + name, "The name is empty", "Give the round's name for " + name + ".");
                }
            });
        }
    }

    List<String> names() {
        return variables == null
                ? List.of()
                : variables.stream().map(name -> Objects.toString(name, "")).toList();
    }

    String target(String variable) {
        return as == null ? variable : Objects.toString(as.get(variable), variable);
    }

    int periods() {
        return Objects.requireNonNull(quarters);
    }

    boolean isSoft() {
        return "soft".equals(type);
    }
}
