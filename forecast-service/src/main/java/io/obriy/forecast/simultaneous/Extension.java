package io.obriy.forecast.simultaneous;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Carries exogenous variables past their data, where a run may not know them. A time trend or a seasonal dummy goes on
 * as it went, and any other variable keeps its last value.
 */
final class Extension {

    private static final int YEARS_EXAMINED = 5;
    private static final int FEWEST_REPEATS = 2;
    private static final double ROUNDING = 1e-9;

    private Extension() {}

    static Databank of(Databank data, List<String> exogenous, Period end) {
        return Databank.of(data.series().stream()
                .map(series -> exogenous.contains(series.name()) && series.hasValues()
                        ? extended(series.trimmed(), end)
                        : series)
                .toList());
    }

    private static Series extended(Series known, Period end) {
        int length = known.length();
        double[] values = Arrays.copyOf(known.values(), Math.max(length, end.since(known.start()) + 1));
        OptionalInt cycle = IntStream.of(1, known.frequency().periodsPerYear())
                .filter(lag -> changesAlike(known, lag))
                .findFirst();
        int lag = cycle.orElse(1);
        double change = cycle.isPresent() ? values[length - 1] - values[length - 1 - lag] : 0;
        for (int t = length; t < values.length; t++) {
            values[t] = values[t - lag] + change;
        }
        return Series.of(known.name(), known.start(), values);
    }

    private static boolean changesAlike(Series known, int lag) {
        int last = known.length() - 1;
        int first = Math.max(
                lag, known.length() - YEARS_EXAMINED * known.frequency().periodsPerYear());
        if (last - first + 1 < Math.max(lag, FEWEST_REPEATS)) {
            return false;
        }
        double change = known.value(last) - known.value(last - lag);
        double slack = ROUNDING * Math.max(Math.abs(change), Math.abs(known.value(last)));
        return IntStream.range(first, last)
                .allMatch(t -> Math.abs(known.value(t) - known.value(t - lag) - change) <= slack);
    }
}
