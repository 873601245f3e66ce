package io.obriy.forecast.kind;

import io.obriy.forecast.data.Vintage;
import io.obriy.forecast.model.Judgment;
import java.util.List;
import java.util.Map;

/**
 * What a run rests on beyond its request.
 *
 * @param parameters every parameter and shock size in force
 * @param judgments the standing judgments, in the periods in which they applied
 * @param vintages the releases behind its data
 */
public record Inputs(Map<String, Double> parameters, List<Judgment> judgments, List<Vintage> vintages) {}
