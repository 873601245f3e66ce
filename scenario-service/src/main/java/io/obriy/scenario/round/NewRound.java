package io.obriy.scenario.round;

import io.obriy.kit.web.AsOf;
import io.obriy.series.Period;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A request for a round.
 *
 * @param from an earlier round, which gives its scenarios, its tunes and whatever is left out here but the data
 * @param start the first forecast period
 * @param asOf the data are pinned as known then; by default, now
 * @param recipe by default, the model's own
 * @param parameterSet by default, the model's own
 * @param parameters the baseline's
 * @param assumptions the baseline's
 */
public record NewRound(
        String name,
        @Nullable String from,
        @Nullable String model,
        Period start,
        @Nullable Integer horizon,
        @Nullable AsOf asOf,
        @Nullable String recipe,
        @Nullable String parameterSet,
        @Nullable Integer parameterSetVersion,
        @Nullable Map<String, Double> parameters,
        @Nullable Assumptions assumptions,
        @Nullable String reason) {

    public NewRound {
        var fields = new RequestFields();
        fields.requireName("name", "round", name);
        fields.checkName("from", "round", from);
        if (from == null) {
            fields.require("model", model, "Give the name of the model.");
            fields.require("horizon", horizon, "Give the number of periods to forecast.");
        }
        fields.checkName("model", "model", model);
        fields.require("start", start, "Give the first forecast period, such as 2026-Q4.");
        if (horizon != null && horizon < 1) {
            fields.refuse("horizon", "The horizon is " + horizon, "Give 1 or more periods.");
        }
        fields.checkName("recipe", "recipe", recipe);
        fields.checkName("parameterSet", "parameter set", parameterSet);
        if (parameterSet == null && parameterSetVersion != null) {
            fields.refuse("parameterSetVersion", "No parameter set is named", "Give parameterSet too.");
        }
        fields.checkParameters(parameters);
        fields.checkRemark("reason", reason);
        fields.throwIfAny();
    }
}
