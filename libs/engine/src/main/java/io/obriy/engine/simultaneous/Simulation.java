package io.obriy.engine.simultaneous;

import io.obriy.series.Databank;
import java.util.List;

/**
 * A solved path.
 *
 * @param variables history and horizon
 * @param exogenous history and horizon, as the tunes left them
 * @param addFactors over the horizon: every residual, and the add-factor of each identity that has one
 * @param largestError the largest gap between an equation's sides, as a share of its size
 */
public record Simulation(
        Databank variables, Databank exogenous, Databank addFactors, double largestError, List<String> warnings) {

    public Simulation {
        warnings = List.copyOf(warnings);
    }
}
