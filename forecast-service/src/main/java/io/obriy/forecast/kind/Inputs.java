package io.obriy.forecast.kind;

import io.obriy.forecast.data.Vintage;
import io.obriy.forecast.model.Judgment;
import io.obriy.series.tune.Tune;
import java.util.List;
import java.util.Map;

/**
 * What a run rests on beyond its request.
 *
 * @param parameters every parameter and shock size in force
 * @param judgments the standing judgments, in the periods in which they applied
 * @param vintages the releases behind its data
 * @param assumptions the external assumptions as they were applied, one {@code fix} for each series
 * @param assumptionVintages the releases behind those
 */
public record Inputs(
        Map<String, Double> parameters,
        List<Judgment> judgments,
        List<Vintage> vintages,
        List<Tune> assumptions,
        List<Vintage> assumptionVintages) {

    static Inputs of(Map<String, Double> parameters) {
        return new Inputs(parameters, List.of(), List.of(), List.of(), List.of());
    }
}
