package io.obriy.data.vintage;

import io.obriy.series.Metadata;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values of one series at one frequency while vintages are replayed, each with the vintage that it came from. */
final class Track {

    private final String name;
    private Period start;
    private double[] values = new double[0];
    private Vintage[] origins = new Vintage[0];
    private Metadata metadata = Metadata.NONE;

    Track(String name, Period start) {
        this.name = name;
        this.start = start;
    }

    void apply(Vintage vintage, SeriesRelease release) {
        Series said = release.series();
        if (said.hasValues()) {
            cover(said);
        }
        if (!release.withdrawn().isEmpty()) {
            forget(release.withdrawn()::contains);
        }
        int offset = said.start().since(start);
        for (int t = 0; t < said.length(); t++) {
            if (!Double.isNaN(said.value(t)) && said.value(t) != values[offset + t]) {
                values[offset + t] = said.value(t);
                origins[offset + t] = vintage;
            }
        }
        Metadata newer = said.metadata();
        metadata = new Metadata(
                latest(newer.description(), metadata.description()),
                latest(newer.unit(), metadata.unit()),
                latest(newer.source(), metadata.source()),
                latest(newer.adjustment(), metadata.adjustment()));
    }

    /** Forgets all that {@code kept} does not mention. */
    void keepOnly(Series kept) {
        forget(period -> Double.isNaN(kept.at(period)));
        metadata = Metadata.NONE;
    }

    Series series() {
        return Series.of(name, start, values).with(metadata).trimmed();
    }

    /** The vintages that gave the values now held. */
    Stream<Vintage> origins() {
        Set<Vintage> distinct = new TreeSet<>(Vintage.ORDER);
        for (int t = 0; t < values.length; t++) {
            if (!Double.isNaN(values[t])) {
                distinct.add(origins[t]);
            }
        }
        return distinct.stream();
    }

    private void forget(Predicate<Period> gone) {
        for (int t = 0; t < values.length; t++) {
            if (gone.test(start.plus(t))) {
                values[t] = Double.NaN;
            }
        }
    }

    private void cover(Series said) {
        if (values.length == 0) {
            start = said.start();
        }
        int before = Math.max(0, start.since(said.start()));
        int length = before + Math.max(values.length, said.end().since(start) + 1);
        if (length > values.length) {
            double[] widerValues = new double[length];
            Arrays.fill(widerValues, Double.NaN);
            System.arraycopy(values, 0, widerValues, before, values.length);
            Vintage[] widerOrigins = new Vintage[length];
            System.arraycopy(origins, 0, widerOrigins, before, origins.length);
            values = widerValues;
            origins = widerOrigins;
            start = start.plus(-before);
        }
    }

    private static @Nullable String latest(@Nullable String newer, @Nullable String older) {
        if (newer == null) {
            return older;
        }
        return newer.isEmpty() ? null : newer;
    }
}
