package io.obriy.data.file;

import io.obriy.data.table.ReadingOptions;
import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Metadata;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers values that arrive one at a time and in any order into series, with the faults found on the way. */
final class Observations {

    /** Where in the file a value stands. */
    interface Place {
        Fault fault(String cause, String remedy);
    }

    private static final int MOST_FAULTS = 100;
    private static final long MOST_VALUES = 25_000_000;
    private static final int MOST_SERIES = 200_000;
    private static final int FIRST_YEAR = 1500;
    private static final int LAST_YEAR = 2200;

    private final ReadingOptions options;
    private final String repeatRemedy;
    private final Map<String, Map<Frequency, Track>> tracks = new LinkedHashMap<>();
    private final List<Fault> faults = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** A withdrawn period holds NaN. */
    private record Track(Metadata metadata, TreeMap<Integer, Double> values) {}

    /** Takes the remedy for a period that has two values. */
    Observations(ReadingOptions options, String repeatRemedy) {
        this.options = options;
        this.repeatRemedy = repeatRemedy;
    }

    static Metadata metadata(String description, String unit, String source, String adjustment) {
        return new Metadata(given(description), given(unit), given(source), given(adjustment));
    }

    private static @Nullable String given(String text) {
        return text.isBlank() ? null : text.replace('\0', ' ').strip();
    }

    /** Adds a value; a missing one says nothing. */
    void add(String name, Period period, double value, Supplier<Metadata> about, Place place) {
        Track track = Double.isNaN(value) ? null : track(name, period, about, place);
        // Adding zero turns -0 into 0, which would otherwise count as a revision.
        Double earlier = track == null ? null : track.values().put(period.index(), value + 0.0);
        if (earlier != null && !earlier.isNaN() && earlier != value) {
            report(place.fault(
                    "'" + name + "' has two values for " + period + ": " + earlier + " and " + value, repeatRemedy));
        }
    }

    void withdraw(String name, Period period, Supplier<Metadata> about, Place place) {
        Track track = track(name, period, about, place);
        if (track != null) {
            track.values().put(period.index(), Double.NaN);
        }
    }

    void report(Fault fault) {
        faults.add(fault);
        if (faults.size() >= MOST_FAULTS) {
            faults.add(Fault.of("Reading stopped after " + MOST_FAULTS + " faults", "Mend these and send it again."));
            throw new InvalidInputException(faults);
        }
    }

    void warn(String warning) {
        if (warnings.size() < MOST_FAULTS) {
            warnings.add(warning);
        }
    }

    DataFile contents() {
        checkSpan(tracks.values().stream()
                .flatMap(byFrequency -> byFrequency.values().stream())
                .mapToLong(track -> track.values().lastKey() - track.values().firstKey() + 1L)
                .sum());
        List<Series> series = new ArrayList<>();
        Map<String, Set<Period>> withdrawn = new HashMap<>();
        tracks.forEach((stem, byFrequency) -> byFrequency.forEach((frequency, track) -> {
            String name = byFrequency.size() == 1
                    ? stem
                    : stem + "_" + frequency.toString().charAt(0);
            int first = track.values().firstKey();
            double[] values = new double[track.values().lastKey() - first + 1];
            Arrays.fill(values, Double.NaN);
            track.values().forEach((index, value) -> {
                values[index - first] = value;
                if (value.isNaN()) {
                    withdrawn.computeIfAbsent(name, absent -> new HashSet<>()).add(new Period(frequency, index));
                }
            });
            series.add(Series.of(name, new Period(frequency, first), values).with(track.metadata()));
        }));
        return contents(series, withdrawn);
    }

    /** The file of these series, unless a fault was reported. */
    DataFile contents(List<Series> series, Map<String, Set<Period>> withdrawn) {
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        if (series.isEmpty()) {
            throw noValues(warnings);
        }
        return new DataFile(Databank.of(series), withdrawn, List.copyOf(warnings));
    }

    static InvalidInputException noValues(Collection<String> reasons) {
        return new InvalidInputException(Fault.of(
                "The file has no values"
                        + reasons.stream().findFirst().map(". "::concat).orElse(""),
                "Check the series and the periods that were asked of its publisher."));
    }

    static void checkSpan(long values) {
        if (values > MOST_VALUES) {
            throw new InvalidInputException(Fault.of(
                    "The series span more than " + MOST_VALUES + " values",
                    "Check the first and last periods, or split the file."));
        }
    }

    /** Whether the options ask for this series, and it can be stored. */
    boolean admits(String name, Period period, Place place) {
        if (period.year() < FIRST_YEAR || period.year() > LAST_YEAR) {
            report(place.fault(
                    period + " is outside the years " + FIRST_YEAR + " to " + LAST_YEAR, "Correct the year."));
        } else if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
            report(place.fault("The name of the series is empty or has a control character", "Correct the name."));
        } else if (options.frequency() != null && options.frequency() != period.frequency()) {
            warn("The " + period.frequency() + " values are left out, because frequency=" + options.frequency());
        } else {
            return true;
        }
        return false;
    }

    private @Nullable Track track(String name, Period period, Supplier<Metadata> about, Place place) {
        if (!admits(name, period, place)) {
            return null;
        }
        if (tracks.size() > MOST_SERIES) {
            throw new InvalidInputException(
                    place.fault("The file has more than " + MOST_SERIES + " series", "Split the file."));
        }
        return tracks.computeIfAbsent(name, absent -> new EnumMap<>(Frequency.class))
                .computeIfAbsent(period.frequency(), absent -> new Track(about.get(), new TreeMap<>()));
    }
}
