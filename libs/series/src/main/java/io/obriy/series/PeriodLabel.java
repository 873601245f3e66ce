package io.obriy.series;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;

/**
 * What a label says of time, which may be less than a period: "III" lacks a year, and "01/02/2024" needs its
 * neighbours to tell the day from the month. A part that the label does not give is 0.
 *
 * @param shortYear whether the century is a guess
 */
public record PeriodLabel(Form form, int year, int firstMonth, int lastMonth, int day, boolean shortYear) {

    /** How far the label can be taken at its word. */
    public enum Form {
        /** A year, quarter, month or day that can mean nothing else. */
        PLAIN,
        /** A bare Roman numeral, held as a month, which may count quarters. */
        ROMAN,
        /** A run of months, such as January-March. */
        RUN,
        /** 01.07.2019, held as day and month, which is the custom. */
        DOTTED,
        /** 01/07/2019, held as day and month, though either order is in use. */
        SLASHED
    }

    public static Optional<PeriodLabel> read(String text) {
        return Optional.ofNullable(PeriodSpellings.read(text));
    }

    public static PeriodLabel months(Form form, int first, int last) {
        return new PeriodLabel(form, 0, first, last, 0, false);
    }

    public PeriodLabel inYear(int newYear) {
        return new PeriodLabel(form, newYear, firstMonth, lastMonth, day, shortYear);
    }

    public PeriodLabel onDay(int newDay) {
        return new PeriodLabel(Form.PLAIN, year, firstMonth, lastMonth, newDay, shortYear);
    }

    public boolean isBareYear() {
        return firstMonth == 0;
    }

    /** The day, if the calendar has it; {@code swapped} exchanges day and month. */
    public Optional<LocalDate> date(boolean swapped) {
        try {
            return Optional.of(swapped ? LocalDate.of(year, day, firstMonth) : LocalDate.of(year, firstMonth, day));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    /** The period, if the label alone settles it. */
    public Optional<Period> period() {
        if (year == 0 || shortYear || (form != Form.PLAIN && form != Form.DOTTED)) {
            return Optional.empty();
        }
        if (day > 0) {
            return date(false).map(Period::day);
        }
        if (isBareYear() || lastMonth - firstMonth == 11) {
            return Optional.of(Period.year(year));
        }
        return Optional.of(
                firstMonth == lastMonth ? Period.month(year, firstMonth) : Period.quarter(year, lastMonth / 3));
    }
}
