package io.obriy.forecast.outside;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a file says of each figure, with the headings that it may have. */
enum Column {
    ORIGIN("origin", "forecastorigin", "lastobserved"),
    ROUND("round", "made", "published", "vintage", "forecastdate", "раунд"),
    VARIABLE("variable", "indicator", "series", "показник", "змінна"),
    PERIOD("period", "target", "targetperiod", "період"),
    VALUE("value", "forecast", "mean", "значення", "прогноз"),
    STD("std", "sd", "stdev", "stddev");

    static final String NEEDED = "Give origin (or round), variable, period and value, and std if it is known.";

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> headings;

    Column(String... headings) {
        this.headings = List.of(headings);
    }

    static Optional<Column> headed(String heading) {
        String plain = heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
        return Stream.of(values())
                .filter(column -> column.headings.contains(plain))
                .findFirst();
    }

    static List<String> lacking(Set<Column> present) {
        return Stream.of(present.contains(ROUND) ? ROUND : ORIGIN, VARIABLE, PERIOD, VALUE)
                .filter(column -> !present.contains(column))
                .map(Column::heading)
                .toList();
    }

    String heading() {
        return headings.get(0);
    }
}
