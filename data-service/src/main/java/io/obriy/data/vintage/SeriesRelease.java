package io.obriy.data.vintage;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.List;
import java.util.Set;

/**
 * What one vintage says of one series. A missing value, or a null field of the metadata, says nothing; an empty
 * field clears the earlier text.
 *
 * @param withdrawn periods of the series' frequency whose earlier values no longer hold
 */
public record SeriesRelease(Series series, Set<Period> withdrawn) {

    public SeriesRelease {
        series = series.trimmed();
        withdrawn = Set.copyOf(withdrawn);
    }

    public static List<SeriesRelease> allOf(Databank databank) {
        return databank.series().stream()
                .map(series -> new SeriesRelease(series, Set.of()))
                .toList();
    }

    public String name() {
        return series.name();
    }
}
