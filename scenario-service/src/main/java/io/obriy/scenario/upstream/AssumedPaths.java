package io.obriy.scenario.upstream;

import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.format.SeriesJson;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A forecast's external assumptions, as the forecast service takes them. */
public record AssumedPaths(List<SeriesJson> series, Map<String, List<String>> shocks, boolean anticipated) {

    /** The fixes that hold the paths over a span, so that they can be checked together with tunes. */
    List<Tune> fixes(Period start, int horizon) {
        List<Tune> fixes = new ArrayList<>();
        for (Series path : SeriesJson.toDatabank(series).series()) {
            Series ahead = path.between(start, start.plus(horizon - 1));
            Map<Period, Double> values = new TreeMap<>();
            for (int i = 0; i < ahead.length(); i++) {
                if (!Double.isNaN(ahead.value(i))) {
                    values.put(ahead.start().plus(i), ahead.value(i));
                }
            }
            if (!values.isEmpty()) {
                fixes.add(new Tune.Fix(path.name(), values, shocks.getOrDefault(path.name(), List.of()), anticipated));
            }
        }
        return fixes;
    }
}
