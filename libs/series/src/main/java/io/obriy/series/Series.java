package io.obriy.series;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** An immutable, named run of values in consecutive periods; NaN is a missing value. */
public final class Series {

    private final String name;
    private final Period start;
    private final double[] values;
    private final Metadata metadata;

    private Series(String name, Period start, double[] values, Metadata metadata) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("A series needs a name");
        }
        this.name = name;
        this.start = start;
        this.values = values;
        this.metadata = metadata;
    }

    public static Series of(String name, Period start, double... values) {
        return new Series(name, start, values.clone(), Metadata.NONE);
    }

    public String name() {
        return name;
    }

    public Period start() {
        return start;
    }

    /** The last period; for an empty series, the one before the start. */
    public Period end() {
        return start.plus(values.length - 1);
    }

    public Frequency frequency() {
        return start.frequency();
    }

    public Metadata metadata() {
        return metadata;
    }

    public int length() {
        return values.length;
    }

    /** A copy of the values. */
    public double[] values() {
        return values.clone();
    }

    public double value(int offset) {
        return values[offset];
    }

    /** The value in a period of this series' frequency; NaN outside its span. */
    public double at(Period period) {
        int offset = period.since(start);
        return offset < 0 || offset >= values.length ? Double.NaN : values[offset];
    }

    public boolean hasValues() {
        return Arrays.stream(values).anyMatch(value -> !Double.isNaN(value));
    }

    public Series named(String newName) {
        return new Series(newName, start, values, metadata);
    }

    public Series with(Metadata newMetadata) {
        return new Series(name, start, values, newMetadata);
    }

    public Series map(DoubleUnaryOperator function) {
        return new Series(name, start, Arrays.stream(values).map(function).toArray(), metadata);
    }

    /** The part that overlaps the bounds, which may be of any frequency; a null bound is open. */
    public Series between(@Nullable Period from, @Nullable Period to) {
        int first = from == null ? 0 : Math.max(0, from.firstIn(frequency()).since(start));
        int limit = to == null
                ? values.length
                : Math.min(values.length, to.lastIn(frequency()).since(start) + 1);
        return slice(first, limit);
    }

    /** This series without its leading and trailing missing values. */
    public Series trimmed() {
        int first = 0;
        int limit = values.length;
        while (limit > 0 && Double.isNaN(values[limit - 1])) {
            limit--;
        }
        while (first < limit && Double.isNaN(values[first])) {
            first++;
        }
        return slice(first, limit);
    }

    private Series slice(int first, int limit) {
        double[] part = first < limit ? Arrays.copyOfRange(values, first, limit) : new double[0];
        return new Series(name, start.plus(first), part, metadata);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Series that
                && name.equals(that.name)
                && start.equals(that.start)
                && Arrays.equals(values, that.values)
                && metadata.equals(that.metadata);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, start, Arrays.hashCode(values), metadata);
    }

    @Override
    public String toString() {
        return name + " from " + start + " " + Arrays.toString(values);
    }
}
