package io.obriy.forecast.kind;

import io.obriy.engine.condition.ProjectionSpec;
import io.obriy.engine.solve.Solution;
import io.obriy.forecast.model.StructuralModel;
import java.util.Map;

/**
 * A run in the engine's terms, from which its projection can be computed again.
 *
 * @param overrides the parameters that differ from the file's
 * @param spec its tunes are the request's, then the external assumptions, then the standing judgments
 */
public record Replay(StructuralModel model, Map<String, Double> overrides, Solution solution, ProjectionSpec spec) {}
