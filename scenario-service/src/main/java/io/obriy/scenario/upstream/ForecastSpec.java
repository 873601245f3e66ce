package io.obriy.scenario.upstream;

import io.obriy.series.Period;
import io.obriy.series.tune.Tune;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that decides a forecast. */
public record ForecastSpec(
        String model,
        int modelVersion,
        @Nullable PinnedData data,
        Period start,
        int horizon,
        Map<String, Double> parameters,
        List<Tune> tunes) {}
