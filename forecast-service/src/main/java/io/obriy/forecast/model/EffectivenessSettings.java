package io.obriy.forecast.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run on the effectiveness of interventions takes unless its request says otherwise.
 *
 * @param variable the model's effect of interventions on the exchange rate
 * @param recipe the recipe that gives the next two series
 * @param actual the bank's net purchases of foreign currency
 * @param gdp annual GDP, in the same unit
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record EffectivenessSettings(
        @Nullable String variable,
        @Nullable String recipe,
        @Nullable String actual,
        @Nullable String gdp,
        @Nullable List<Regime> regimes) {

    public static final EffectivenessSettings NONE = new EffectivenessSettings(null, null, null, null, null);

    public EffectivenessSettings {
        if (regimes != null) {
            Regime.checkOrder(regimes);
        }
    }
}
