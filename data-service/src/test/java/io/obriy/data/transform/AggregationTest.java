package io.obriy.data.transform;

import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.time.LocalDate;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AggregationTest {

    private static final Period NEW_YEAR = Period.day(LocalDate.of(2024, 1, 1));

    @Test
    void weekendsAndHolidaysAreNotGaps() {
        // March 2024 ends on a Sunday, after Good Friday.
        Series days = weekdays("2024-04-10", Set.of("2024-01-01", "2024-03-29"));
        assertThat(Aggregation.LAST.convert(days, Frequency.MONTHLY).values()).containsExactly(31, 29, 28);
        assertThat(Aggregation.FIRST.convert(days, Frequency.QUARTERLY).value(0))
                .isEqualTo(2);
        assertThat(Aggregation.MEAN.convert(days, Frequency.MONTHLY).value(1)).isEqualTo(323.0 / 21);
        assertThat(Aggregation.MEAN.convert(days, Frequency.QUARTERLY).end()).hasToString("2024-Q1");
    }

    @Test
    void anUnfinishedOrBrokenPeriodIsLeftOutUnlessAskedFor() {
        Series days = weekdays(
                "2024-03-28",
                Set.of("2024-02-05", "2024-02-06", "2024-02-07", "2024-02-08", "2024-02-09", "2024-02-12"));
        assertThat(Aggregation.MEAN.convert(days, Frequency.MONTHLY).end()).hasToString("2024-01");
        assertThat(Aggregation.LAST.convertAvailable(days, Frequency.MONTHLY).values())
                .containsExactly(31, 29, 28);
    }

    @Test
    void aSeriesOfCalendarDaysNeedsThemAll() {
        Series days =
                Alignment.tabulate("x", NEW_YEAR, NEW_YEAR.plus(59), t -> t.since(NEW_YEAR) == 40 ? Double.NaN : 1);
        assertThat(Aggregation.SUM.convert(days, Frequency.MONTHLY).values()).containsExactly(31);
    }

    /** Each weekday's value is its day of the month. */
    private static Series weekdays(String last, Set<String> closed) {
        return Alignment.tabulate(
                "x",
                NEW_YEAR,
                Period.parse(last),
                day -> day.firstDay().getDayOfWeek().getValue() > 5 || closed.contains(day.toString())
                        ? Double.NaN
                        : day.firstDay().getDayOfMonth());
    }
}
