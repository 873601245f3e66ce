package io.obriy.data.transform;

import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judgment on an HP trend: its level, and its change from the period before. A weight counts a tune as that many
 * observations, and an infinite one makes it exact.
 */
public record TrendTunes(
        @Nullable Series level,
        double levelWeight,
        @Nullable Series growth,
        double growthWeight) {

    public static final double EXACT = Double.POSITIVE_INFINITY;
    public static final TrendTunes NONE = new TrendTunes(null, EXACT, null, EXACT);

    double levelIn(Period period) {
        return level == null ? Double.NaN : level.at(period);
    }

    double growthIn(Period period) {
        return growth == null ? Double.NaN : growth.at(period);
    }

    List<Series> given() {
        return Stream.of(level, growth)
                .filter(Objects::nonNull)
                .map(Series::trimmed)
                .filter(Series::hasValues)
                .toList();
    }
}
