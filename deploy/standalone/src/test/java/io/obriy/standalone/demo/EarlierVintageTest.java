package io.obriy.standalone.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class EarlierVintageTest {

    @Test
    void eachLiveSeriesLosesItsLastQuarterAndOneThatHasStoppedLosesNothing() {
        Series stopped = Series.of("stopped", Period.quarter(2021, 3), 1, 2);

        Databank cut = EarlierVintage.cut(
                List.of(
                        Series.of("prices", Period.month(2026, 6), 1, 2, 3, 4, 5),
                        Series.of("late", Period.quarter(2026, 1), 1, 2, Double.NaN),
                        Series.of("new", Period.month(2026, 9), 1, 2),
                        stopped),
                LocalDate.parse("2026-10-31"));

        assertThat(cut.series())
                .containsExactly(
                        Series.of("prices", Period.month(2026, 6), 1, 2),
                        Series.of("late", Period.quarter(2026, 1), 1),
                        stopped);
    }
}
