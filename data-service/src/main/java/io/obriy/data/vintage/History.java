package io.obriy.data.vintage;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Vintages of one dataset in the order in which they take effect, each with its releases of the series asked for. */
public record History(List<Entry> entries) {

    public record Entry(Vintage vintage, List<SeriesRelease> releases) {}

    History releasedBy(Instant instant) {
        return new History(entries.stream()
                .filter(entry -> !entry.vintage().releasedAt().isAfter(instant))
                .toList());
    }

    History then(Entry next) {
        return new History(Stream.concat(entries.stream(), Stream.of(next)).toList());
    }

    /** What is known after the last vintage. */
    public Snapshot replay() {
        return new Snapshot(this);
    }
}
