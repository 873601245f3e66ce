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
        @Nullable PinnedSet parameterSet,
        @Nullable PinnedData data,
        Period start,
        int horizon,
        Map<String, Double> parameters,
        @Nullable AssumedPaths assumptions,
        List<Tune> tunes) {

    public ForecastSpec withTunes(List<Tune> others) {
        return new ForecastSpec(
                model, modelVersion, parameterSet, data, start, horizon, parameters, assumptions, others);
    }

    public ForecastSpec withData(@Nullable PinnedData other) {
        return new ForecastSpec(
                model, modelVersion, parameterSet, other, start, horizon, parameters, assumptions, tunes);
    }

    public ForecastSpec with(Map<String, Double> values, @Nullable AssumedPaths paths) {
        return new ForecastSpec(model, modelVersion, parameterSet, data, start, horizon, values, paths, tunes);
    }
}
