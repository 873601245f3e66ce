package io.obriy.forecast.backtest;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The paths that concessions give away.
 *
 * @param foreign actual values
 * @param trends final estimates
 * @param observables the series whose history is handed over as data, rather than as tunes
 * @param anticipated whether the paths ahead are known from the start of a forecast
 */
public record ConcededPaths(Databank foreign, Databank trends, List<String> observables, boolean anticipated) {

    public Databank observed() {
        return Databank.of(
                all().filter(series -> observables.contains(series.name())).toList());
    }

    /** For a forecast whose history runs from {@code from} to {@code origin}. */
    public List<Tune> tunes(Period from, Period origin, int horizon) {
        Stream<Tune> past = trends.series().stream()
                .filter(series -> !observables.contains(series.name()))
                .map(series -> fix(series.between(from, origin), false));
        Stream<Tune> ahead =
                all().map(series -> fix(series.between(origin.plus(1), origin.plus(horizon)), anticipated));
        return Stream.concat(past, ahead)
                .filter(tune -> !tune.values().isEmpty())
                .toList();
    }

    private Stream<Series> all() {
        return Stream.concat(
                foreign.series().stream(),
                trends.series().stream()
                        .filter(series -> foreign.find(series.name()).isEmpty()));
    }

    private static Tune fix(Series path, boolean anticipated) {
        Map<Period, Double> values = new TreeMap<>();
        for (int t = 0; t < path.length(); t++) {
            if (!Double.isNaN(path.value(t))) {
                values.put(path.start().plus(t), path.value(t));
            }
        }
        return new Tune.Fix(path.name(), values, List.of(), anticipated);
    }
}
