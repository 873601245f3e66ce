package io.obriy.data.vintage;

import io.obriy.series.Frequency;
import io.obriy.series.Metadata;
import io.obriy.series.Period;
import io.obriy.series.Series;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** The row of a {@link SeriesRelease}. */
@Entity
@Immutable
@Table(name = "series_release")
class StoredRelease {

    @Id
    @GeneratedValue(generator = "series_release_seq")
    @SequenceGenerator(name = "series_release_seq", sequenceName = "series_release_seq")
    @SuppressWarnings("UnusedVariable") // Queries order by it.
    private long id;

    private long vintageId;
    private String name;

    @Enumerated(EnumType.STRING)
    private Frequency frequency;

    private int startIndex;
    private double[] observations;
    private int[] withdrawn;
    private @Nullable String description;
    private @Nullable String unit;
    private @Nullable String source;
    private @Nullable String adjustment;

    protected StoredRelease() {}

    StoredRelease(long vintageId, SeriesRelease release) {
        Series series = release.series();
        this.vintageId = vintageId;
        name = series.name();
        frequency = series.frequency();
        startIndex = series.start().index();
        observations = series.values();
        withdrawn =
                release.withdrawn().stream().mapToInt(Period::index).sorted().toArray();
        description = series.metadata().description();
        unit = series.metadata().unit();
        source = series.metadata().source();
        adjustment = series.metadata().adjustment();
    }

    long vintageId() {
        return vintageId;
    }

    SeriesRelease toRelease() {
        return new SeriesRelease(
                Series.of(name, new Period(frequency, startIndex), observations)
                        .with(new Metadata(description, unit, source, adjustment)),
                Arrays.stream(withdrawn)
                        .mapToObj(index -> new Period(frequency, index))
                        .collect(Collectors.toSet()));
    }
}
