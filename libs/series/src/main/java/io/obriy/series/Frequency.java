package io.obriy.series;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How often a series is observed, from the coarsest to the finest. */
public enum Frequency {
    ANNUAL(1),
    QUARTERLY(4),
    MONTHLY(12),
    DAILY(365);

    private final int periodsPerYear;

    Frequency(int periodsPerYear) {
        this.periodsPerYear = periodsPerYear;
    }

    /** The number of periods in a year; for days, in a common year. */
    public int periodsPerYear() {
        return periodsPerYear;
    }

    public boolean isFinerThan(Frequency other) {
        return periodsPerYear > other.periodsPerYear;
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
