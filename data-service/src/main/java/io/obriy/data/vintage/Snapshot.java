package io.obriy.data.vintage;

import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A dataset after a run of vintages. A name has the frequency at which it was last released; its values at other
 * frequencies are kept aside.
 */
public final class Snapshot {

    record Key(String name, Frequency frequency) {
        static Key of(SeriesRelease release) {
            return new Key(release.name(), release.series().frequency());
        }
    }

    private final Map<Key, Track> tracks = new LinkedHashMap<>();
    private final Map<String, Key> current = new LinkedHashMap<>();

    Snapshot() {}

    void apply(History.Entry entry) {
        if (entry.vintage().replaces()) {
            keepOnly(entry.releases());
        }
        for (SeriesRelease release : entry.releases()) {
            Key key = Key.of(release);
            // A withdrawal or a description does not bring an old frequency back.
            if (release.series().hasValues()) {
                current.put(key.name(), key);
            }
            tracks.computeIfAbsent(
                            key,
                            unused -> new Track(key.name(), release.series().start()))
                    .apply(entry.vintage(), release);
        }
    }

    /** What is held under a key, which may be no value at all. */
    Series held(Key key) {
        Track track = tracks.get(key);
        return track == null ? Series.of(key.name(), new Period(key.frequency(), 0)) : track.series();
    }

    Stream<Key> allKeys() {
        return tracks.keySet().stream();
    }

    public Optional<Series> find(String name) {
        return Optional.ofNullable(current.get(name)).flatMap(this::series);
    }

    /** Every series at its present frequency; or, if one is given, all that is held at that frequency. */
    public Databank databank(@Nullable Frequency frequency) {
        return Databank.of(keys(frequency).flatMap(key -> series(key).stream()).toList());
    }

    /** The vintages that gave the values of these series of {@link #databank}, oldest first. */
    public List<Vintage> origins(Set<String> names, @Nullable Frequency frequency) {
        return keys(frequency)
                .filter(key -> names.contains(key.name()))
                .flatMap(key -> Stream.ofNullable(tracks.get(key)))
                .flatMap(Track::origins)
                .distinct()
                .sorted(Vintage.ORDER)
                .toList();
    }

    boolean holdsTheSameAs(Snapshot other) {
        return current.equals(other.current)
                && Stream.concat(allKeys(), other.allKeys())
                        .distinct()
                        .allMatch(key -> series(key).equals(other.series(key))
                                && held(key).metadata().equals(other.held(key).metadata()));
    }

    private Stream<Key> keys(@Nullable Frequency frequency) {
        return frequency == null
                ? current.values().stream()
                : tracks.keySet().stream().filter(key -> key.frequency() == frequency);
    }

    private Optional<Series> series(Key key) {
        return Optional.ofNullable(tracks.get(key)).map(Track::series).filter(Series::hasValues);
    }

    private void keepOnly(List<SeriesRelease> releases) {
        Map<Key, Series> kept = releases.stream().collect(Collectors.toMap(Key::of, SeriesRelease::series));
        tracks.keySet().retainAll(kept.keySet());
        current.values().retainAll(kept.keySet());
        tracks.forEach((key, track) -> track.keepOnly(Objects.requireNonNull(kept.get(key))));
    }
}
