package io.obriy.data.table;

import io.obriy.data.table.ReadingOptions.Delimiter;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of reading one file: its options, what was found wrong or assumed, and the room left. */
final class Reading {

    private static final int MOST_FAULTS = 100;
    private static final int MOST_WARNINGS = 100;
    private static final int MOST_SERIES = 100_000;
    private static final long MOST_VALUES = 25_000_000;

    final ReadingOptions options;
    final @Nullable Delimiter delimiter;
    final Labels labels = new Labels();

    private final Set<Fault> faults = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private long values;

    private record Tally(String first, int count) {}

    Reading(ReadingOptions options, @Nullable Delimiter delimiter) {
        this.options = options;
        this.delimiter = delimiter;
    }

    void report(Fault fault) {
        faults.add(fault);
        if (faults.size() >= MOST_FAULTS) {
            throw stop(Fault.of("Reading stopped after " + MOST_FAULTS + " faults", "Mend these and send it again."));
        }
    }

    /** A fault that leaves nothing more to read, together with those before it. */
    InvalidInputException stop(Fault fault) {
        faults.add(fault);
        return new InvalidInputException(List.copyOf(faults));
    }

    void throwIfFaulty() {
        if (!faults.isEmpty()) {
            throw new InvalidInputException(List.copyOf(faults));
        }
    }

    void warn(String warning) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(warning);
        } else {
            tally("Further warnings are left out", () -> warning);
        }
    }

    /** Counts something that may happen in many cells, and keeps its first case. */
    void tally(String what, Supplier<String> example) {
        Tally known = tallies.get(what);
        tallies.put(what, known == null ? new Tally(example.get(), 1) : new Tally(known.first(), known.count() + 1));
    }

    List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        tallies.forEach((what, tally) -> all.add(
                what + ". " + tally.first() + (tally.count() > 1 ? ", and " + (tally.count() - 1) + " more" : "")));
        return all;
    }

    /** Room for a series. Two distant periods make a long one out of a small file. */
    double[] allot(Period first, Period last) {
        values += last.since(first) + 1;
        if (values > MOST_VALUES) {
            throw stop(Fault.of(
                    "From " + first + " to " + last + " the series span more than " + MOST_VALUES + " values",
                    "Check the first and last periods, or split the file."));
        }
        double[] room = new double[last.since(first) + 1];
        Arrays.fill(room, Double.NaN);
        return room;
    }

    void checkSeriesCount(long count) {
        if (count > MOST_SERIES) {
            throw stop(Fault.of(
                    "The file has more than " + MOST_SERIES + " series",
                    "Split it, or name the columns that tell series apart with the option keys."));
        }
    }
}
