package io.obriy.data.vintage;

import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of a delivery.
 *
 * @param id the new vintage; if nothing changed, the latest that already held these values
 */
public record Receipt(
        String dataset, long id, Instant releasedAt, boolean changed, List<Span> series, List<String> warnings) {

    /** Where a delivered series has values, and how many; and how many periods it withdraws. */
    public record Span(
            String name,
            Frequency frequency,
            @Nullable Period start,
            @Nullable Period end,
            long observations,
            int withdrawn) {

        static Span of(SeriesRelease release) {
            Series series = release.series();
            long observations =
                    Arrays.stream(series.values()).filter(Double::isFinite).count();
            return new Span(
                    series.name(),
                    series.frequency(),
                    observations == 0 ? null : series.start(),
                    observations == 0 ? null : series.end(),
                    observations,
                    release.withdrawn().size());
        }
    }
}
