package io.obriy.scenario.round;

import io.obriy.kit.web.AsOf;
import io.obriy.series.Period;
import org.jspecify.annotations.Nullable;

/**
 * A request for a round.
 *
 * @param start the first forecast period
 * @param asOf the data are pinned as known then; by default, now
 * @param recipe by default, the model's own
 */
record NewRound(
        String name,
        String model,
        Period start,
        Integer horizon,
        @Nullable AsOf asOf,
        @Nullable String recipe) {

    NewRound {
        var fields = new RequestFields();
        fields.requireName("name", "round", name);
        fields.requireName("model", "model", model);
        fields.require("start", start, "Give the first forecast period, such as 2026-Q4.");
        fields.require("horizon", horizon, "Give the number of periods to forecast.");
        if (horizon != null && horizon < 1) {
            fields.refuse("horizon", "The horizon is " + horizon, "Give 1 or more periods.");
        }
        fields.checkName("recipe", "recipe", recipe);
        fields.throwIfAny();
    }
}
