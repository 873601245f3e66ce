package io.obriy.data.vintage;

import io.obriy.series.Series;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Vintages of one dataset in the order in which they take effect, each with its releases of the series asked for. */
public record History(List<Entry> entries) {

    public record Entry(Vintage vintage, List<SeriesRelease> releases) {}

    public History releasedBy(Instant instant) {
        return new History(entries.stream()
                .filter(entry -> !entry.vintage().releasedAt().isAfter(instant))
                .toList());
    }

    /** Without the vintages that were reconstructed later. */
    public History asPublished() {
        return new History(entries.stream()
                .filter(entry -> !entry.vintage().reconstructed())
                .toList());
    }

    /** The first so many vintages. */
    public History first(int vintages) {
        return new History(entries.subList(0, vintages));
    }

    History then(Entry next) {
        return new History(Stream.concat(entries.stream(), Stream.of(next)).toList());
    }

    /** What is known after the last vintage. */
    public Snapshot replay() {
        var snapshot = new Snapshot();
        entries.forEach(snapshot::apply);
        return snapshot;
    }

    /** The last release with values of each name, whose frequency is therefore the name's own. */
    Map<String, Series> lastReleases() {
        Map<String, Series> last = new LinkedHashMap<>();
        releases()
                .map(SeriesRelease::series)
                .filter(Series::hasValues)
                .forEach(series -> last.put(series.name(), series));
        return last;
    }

    Stream<SeriesRelease> releases() {
        return entries.stream().flatMap(entry -> entry.releases().stream());
    }
}
