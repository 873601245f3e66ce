package io.obriy.data.vintage;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Metadata;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How one series came to be what it is, vintage by vintage. */
public final class Revisions {

    private static final int MOST_EDITION_VALUES = 5_000_000;

    /** A vintage that changed a period's value; null withdraws it. */
    public record Step(
            long vintage,
            Instant releasedAt,
            Difference.Kind kind,
            @Nullable Double value) {}

    /** The steps of one period, beginning with its first release. */
    public record OfPeriod(Period period, List<Step> releases) {}

    public record MetadataStep(
            long vintage, Instant releasedAt, @JsonUnwrapped Metadata metadata) {}

    private interface Visitor {
        void visit(Vintage vintage, Series was, Series is);
    }

    private final History history;
    private final Snapshot.Key key;

    /** The series at the frequency given, or else at that of its last release. */
    public Revisions(History history, String name, @Nullable Frequency frequency) {
        this.history = history;
        this.key = history.releases()
                .map(Snapshot.Key::of)
                .filter(held -> held.name().equals(name))
                .filter(held -> held.frequency() == frequency)
                .findFirst()
                .or(() -> Optional.ofNullable(
                                frequency == null ? history.lastReleases().get(name) : null)
                        .map(last -> new Snapshot.Key(name, last.frequency())))
                .orElseThrow(() -> new InvalidInputException(Fault.inField(
                        "series",
                        "'" + name + "' has had no " + (frequency == null ? "" : frequency + " ") + "values",
                        "Check frequency and asOf.")));
    }

    /** For each period, the value with which it first came out, whatever became of it later. */
    public static Databank firstReleases(History history, @Nullable Frequency frequency) {
        Map<Snapshot.Key, Track> tracks = new HashMap<>();
        // Replayed backwards, the earliest value is the one that stays.
        for (int i = history.entries().size() - 1; i >= 0; i--) {
            History.Entry entry = history.entries().get(i);
            for (SeriesRelease release : entry.releases()) {
                tracks.computeIfAbsent(
                                Snapshot.Key.of(release),
                                unused -> new Track(
                                        release.name(), release.series().start()))
                        .apply(entry.vintage(), new SeriesRelease(release.series(), Set.of()));
            }
        }
        return Databank.of(history.lastReleases().values().stream()
                .map(last -> new Snapshot.Key(last.name(), frequency == null ? last.frequency() : frequency))
                .flatMap(key -> Stream.ofNullable(tracks.get(key)))
                .map(Track::series)
                .filter(Series::hasValues)
                .toList());
    }

    public List<OfPeriod> periods(@Nullable Period from, @Nullable Period to) {
        Map<Period, List<Step>> steps = new TreeMap<>();
        walk((vintage, was, is) -> Difference.between(was.between(from, to), is.between(from, to))
                .forEach(change -> steps.computeIfAbsent(change.period(), unused -> new ArrayList<>())
                        .add(new Step(vintage.id(), vintage.releasedAt(), change.kind(), change.newValue()))));
        return steps.entrySet().stream()
                .map(entry -> new OfPeriod(entry.getKey(), entry.getValue()))
                .toList();
    }

    public List<MetadataStep> metadata() {
        List<MetadataStep> steps = new ArrayList<>();
        walk((vintage, was, is) -> {
            if (!was.metadata().equals(is.metadata())) {
                steps.add(new MetadataStep(vintage.id(), vintage.releasedAt(), is.metadata()));
            }
        });
        return steps;
    }

    /** The real-time table: the series as it stood after each vintage that changed it within the bounds. */
    public Databank editions(@Nullable Period from, @Nullable Period to) {
        List<Series> editions = new ArrayList<>();
        walk((vintage, was, is) -> {
            Series edition = is.between(from, to);
            if (Difference.between(was.between(from, to), edition).findAny().isPresent()) {
                editions.add(edition.named(key.name() + "@" + vintage.releasedAt() + "#" + vintage.id()));
            }
            if ((long) editions.size() * edition.length() > MOST_EDITION_VALUES) {
                throw new InvalidInputException(Fault.of(
                        "The table would hold more than " + MOST_EDITION_VALUES + " values",
                        "Narrow it with from and to."));
            }
        });
        return Databank.of(editions);
    }

    private void walk(Visitor visitor) {
        var snapshot = new Snapshot();
        Series was = snapshot.held(key);
        for (History.Entry entry : history.entries()) {
            if (entry.vintage().replaces() || !entry.releases().isEmpty()) {
                snapshot.apply(entry);
                Series is = snapshot.held(key);
                visitor.visit(entry.vintage(), was, is);
                was = is;
            }
        }
    }
}
