package io.obriy.data.transform;

import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.time.DayOfWeek;
import java.time.LocalDate;

/** Tells the weekends and holidays of a daily series from its gaps, with no calendar of holidays. */
final class BusinessDays {

    /** How far into a period its first or last business day is sought: three weeks in all. */
    static final int EDGE = 20;

    private static final int LONGEST_HOLIDAY = 5;

    private BusinessDays() {}

    /** Whether the series is daily, and has values on under a quarter of its weekend days. */
    static boolean areKeptBy(Series span) {
        if (span.frequency() != Frequency.DAILY) {
            return false;
        }
        int weekendDays = 0;
        int withValues = 0;
        for (int t = 0; t < span.length(); t++) {
            if (isWeekend(span.start().plus(t).firstDay())) {
                weekendDays++;
                withValues += Double.isNaN(span.value(t)) ? 0 : 1;
            }
        }
        return 4 * withValues < weekendDays;
    }

    /**
     * Whether the weekdays that lack a value may all be holidays: they lie within the series, run for a week at most,
     * and are no more than a third of all.
     */
    static boolean cover(Series span, Period from, Period to) {
        int weekdays = 0;
        int missing = 0;
        int run = 0;
        for (Period day = from; !day.isAfter(to); day = day.plus(1)) {
            if (isWeekend(day.firstDay()) || day.positionInYear() == 1) {
                continue;
            }
            weekdays++;
            run = Double.isNaN(span.at(day)) ? run + 1 : 0;
            missing += run > 0 ? 1 : 0;
            if (run > LONGEST_HOLIDAY || day.isBefore(span.start()) || day.isAfter(span.end())) {
                return false;
            }
        }
        return 3 * missing <= weekdays;
    }

    private static boolean isWeekend(LocalDate date) {
        return date.getDayOfWeek() == DayOfWeek.SATURDAY || date.getDayOfWeek() == DayOfWeek.SUNDAY;
    }
}
