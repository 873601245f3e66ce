package io.obriy.series;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A year, quarter, month or day, written {@code 2019}, {@code 2019-Q3}, {@code 2019-07} or {@code 2019-07-31}.
 *
 * @param index periods since the start of year 0; for days, since 1970-01-01
 */
public record Period(Frequency frequency, int index) implements Comparable<Period> {

    private static final Pattern USUAL_QUARTER = Pattern.compile("[12]\\d{3}-Q[1-4]");
    private static final Comparator<Period> ORDER =
            Comparator.comparing(Period::frequency).thenComparingInt(Period::index);

    public static Period year(int year) {
        return new Period(Frequency.ANNUAL, year);
    }

    public static Period quarter(int year, int quarter) {
        return within(Frequency.QUARTERLY, year, quarter);
    }

    public static Period month(int year, int month) {
        return within(Frequency.MONTHLY, year, month);
    }

    public static Period day(LocalDate date) {
        return new Period(Frequency.DAILY, Math.toIntExact(date.toEpochDay()));
    }

    public static Period containing(LocalDate date, Frequency frequency) {
        return switch (frequency) {
            case ANNUAL -> year(date.getYear());
            case QUARTERLY -> quarter(date.getYear(), (date.getMonthValue() + 2) / 3);
            case MONTHLY -> month(date.getYear(), date.getMonthValue());
            case DAILY -> day(date);
        };
    }

    /** Reads any unambiguous spelling, and throws {@link InvalidInputException} for the rest. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Period parse(String text) {
        return tryParse(text)
                .orElseThrow(() -> new InvalidInputException(Fault.of(
                        "'" + text + "' is not a period", "Write it as 2019, 2019-Q3, 2019-07 or 2019-07-31.")));
    }

    public static Optional<Period> tryParse(String text) {
        // Stored runs and replies are full of this spelling, and the general reader tries a dozen patterns.
        if (USUAL_QUARTER.matcher(text).matches()) {
            return Optional.of(quarter(Integer.parseInt(text, 0, 4, 10), text.charAt(6) - '0'));
        }
        return PeriodLabel.read(text).flatMap(PeriodLabel::period);
    }

    private static Period within(Frequency frequency, int year, int position) {
        if (position < 1 || position > frequency.periodsPerYear()) {
            throw new IllegalArgumentException("A year has no " + frequency + " period " + position);
        }
        return new Period(frequency, year * frequency.periodsPerYear() + position - 1);
    }

    public int year() {
        return frequency == Frequency.DAILY ? firstDay().getYear() : Math.floorDiv(index, frequency.periodsPerYear());
    }

    /** The quarter, month or day of the year, from 1. */
    public int positionInYear() {
        return frequency == Frequency.DAILY
                ? firstDay().getDayOfYear()
                : Math.floorMod(index, frequency.periodsPerYear()) + 1;
    }

    public LocalDate firstDay() {
        return frequency == Frequency.DAILY
                ? LocalDate.ofEpochDay(index)
                : LocalDate.of(year(), (positionInYear() - 1) * (12 / frequency.periodsPerYear()) + 1, 1);
    }

    public LocalDate lastDay() {
        return plus(1).firstDay().minusDays(1);
    }

    /** The period of the other frequency in which this one begins. */
    public Period firstIn(Frequency other) {
        return other == frequency ? this : containing(firstDay(), other);
    }

    /** The period of the other frequency in which this one ends. */
    public Period lastIn(Frequency other) {
        return other == frequency ? this : containing(lastDay(), other);
    }

    public Period plus(int periods) {
        return new Period(frequency, Math.addExact(index, periods));
    }

    /** The number of steps from {@code earlier} to this period, which must have the same frequency. */
    public int since(Period earlier) {
        if (earlier.frequency != frequency) {
            throw new IllegalArgumentException(this + " and " + earlier + " have different frequencies");
        }
        return index - earlier.index;
    }

    public boolean isBefore(Period other) {
        return since(other) < 0;
    }

    public boolean isAfter(Period other) {
        return since(other) > 0;
    }

    /** Orders by frequency, then by time. */
    @Override
    public int compareTo(Period other) {
        return ORDER.compare(this, other);
    }

    @JsonValue
    @Override
    public String toString() {
        return switch (frequency) {
            case ANNUAL -> fourDigitYear();
            case QUARTERLY -> fourDigitYear() + "-Q" + positionInYear();
            case MONTHLY -> fourDigitYear() + (positionInYear() < 10 ? "-0" : "-") + positionInYear();
            case DAILY -> firstDay().toString();
        };
    }

    private String fourDigitYear() {
        return year() >= 1000 ? Integer.toString(year()) : String.format(Locale.ROOT, "%04d", year());
    }
}
