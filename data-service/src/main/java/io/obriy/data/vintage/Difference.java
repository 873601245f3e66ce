package io.obriy.data.vintage;

import com.fasterxml.jackson.annotation.JsonValue;
import io.obriy.series.Frequency;
import io.obriy.series.Metadata;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What changed from one state of a dataset to another. */
public final class Difference {

    public enum Kind {
        NEW,
        REVISED,
        WITHDRAWN;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public record Change(
            String name,
            Period period,
            Kind kind,
            @Nullable Double oldValue,
            @Nullable Double newValue) {}

    public record MetadataChange(String name, Frequency frequency, Metadata oldMetadata, Metadata newMetadata) {}

    private final Snapshot earlier;
    private final Snapshot later;

    public Difference(Snapshot earlier, Snapshot later) {
        this.earlier = earlier;
        this.later = later;
    }

    /** By series, then by period. A null bound is open. */
    public Stream<Change> values(@Nullable Period from, @Nullable Period to) {
        return keys().flatMap(key ->
                between(earlier.held(key).between(from, to), later.held(key).between(from, to)));
    }

    public List<MetadataChange> metadata() {
        return keys().map(key -> new MetadataChange(
                        key.name(),
                        key.frequency(),
                        earlier.held(key).metadata(),
                        later.held(key).metadata()))
                .filter(change -> !change.oldMetadata().equals(change.newMetadata()))
                .toList();
    }

    static Stream<Change> between(Series was, Series is) {
        List<Series> filled = Stream.of(was, is).filter(Series::hasValues).toList();
        int first =
                filled.stream().mapToInt(series -> series.start().index()).min().orElse(0);
        int last =
                filled.stream().mapToInt(series -> series.end().index()).max().orElse(-1);
        return IntStream.rangeClosed(first, last)
                .mapToObj(index -> new Period(is.frequency(), index))
                .filter(period -> differ(was.at(period), is.at(period)))
                .map(period -> change(is.name(), period, was.at(period), is.at(period)));
    }

    private static boolean differ(double was, double is) {
        return was != is && !(Double.isNaN(was) && Double.isNaN(is));
    }

    private static Change change(String name, Period period, double was, double is) {
        if (Double.isNaN(was)) {
            return new Change(name, period, Kind.NEW, null, is);
        }
        return Double.isNaN(is)
                ? new Change(name, period, Kind.WITHDRAWN, was, null)
                : new Change(name, period, Kind.REVISED, was, is);
    }

    private Stream<Snapshot.Key> keys() {
        return Stream.concat(earlier.allKeys(), later.allKeys()).distinct();
    }
}
