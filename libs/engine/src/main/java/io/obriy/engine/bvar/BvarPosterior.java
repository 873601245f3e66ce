package io.obriy.engine.bvar;

import io.obriy.engine.chains.Summary;
import java.util.List;
import java.util.Map;

/**
 * The draws and what they say.
 *
 * @param parameters by the names of {@link BvarDraws#table}
 * @param explosiveRejected the proposals rejected after the warm-up
 * @param explosiveShare the share of the kept draws that are explosive, among at most 1,000 evenly spaced ones
 */
public record BvarPosterior(
        BvarDraws draws,
        Map<String, Summary> parameters,
        List<SteadyLevel> steadyState,
        long explosiveRejected,
        double explosiveShare,
        List<String> warnings) {}
