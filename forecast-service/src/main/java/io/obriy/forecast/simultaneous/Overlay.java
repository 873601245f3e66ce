package io.obriy.forecast.simultaneous;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Lays series of one frequency over each other. */
public final class Overlay {

    private Overlay() {}

    /** Each value of {@code top}, and those of {@code base} where that has none. */
    public static Databank of(Databank base, Databank top) {
        Map<String, Series> all = new LinkedHashMap<>();
        base.series().forEach(series -> all.put(series.name(), series));
        top.series().stream()
                .filter(Series::hasValues)
                .forEach(series -> all.merge(series.name(), series, Overlay::of));
        return Databank.of(all.values());
    }

    private static Series of(Series base, Series top) {
        return tabulate(
                base.name(),
                Collections.min(List.of(base.start(), top.start())),
                Collections.max(List.of(base.end(), top.end())),
                period -> Double.isNaN(top.at(period)) ? base.at(period) : top.at(period));
    }

    /** The series of a name over exactly these periods, missing where the databank has nothing. */
    public static Series spanning(Databank data, String name, Period first, Period last) {
        Optional<Series> given = data.find(name);
        return tabulate(
                name,
                first,
                last,
                period -> given.map(series -> series.at(period)).orElse(Double.NaN));
    }

    static Series tabulate(String name, Period first, Period last, ToDoubleFunction<Period> value) {
        double[] values = new double[Math.max(0, last.since(first) + 1)];
        Arrays.setAll(values, t -> value.applyAsDouble(first.plus(t)));
        return Series.of(name, first, values);
    }
}
