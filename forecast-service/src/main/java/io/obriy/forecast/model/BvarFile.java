package io.obriy.forecast.model;

import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.bvar.forecast.YearOnYear;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What the file of a BVAR says.
 *
 * @param descriptions the long names of the variables and of the derived series
 */
public record BvarFile(
        ModelSettings settings,
        BvarSpec spec,
        List<YearOnYear> derived,
        Map<String, String> descriptions,
        SamplerSettings sampler) {

    /** The variables, then the derived series. */
    public List<String> outputs() {
        return Stream.concat(spec.names().stream(), derived.stream().map(YearOnYear::name))
                .toList();
    }

    /** In the order of the variables. */
    public List<String> shocks() {
        return spec.names().stream().map(BvarFile::shockOf).toList();
    }

    static String shockOf(String variable) {
        return "e_" + variable;
    }

    public String describe(String series) {
        return descriptions.getOrDefault(series, series);
    }
}
