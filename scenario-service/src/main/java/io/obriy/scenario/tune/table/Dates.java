package io.obriy.scenario.tune.table;

import io.obriy.series.Frequency;
import io.obriy.series.Period;
import java.util.List;
import java.util.Optional;

/** Spreadsheets turn months and quarters into dates. Only the spacing of a table's dates tells which was meant. */
final class Dates {

    private Dates() {}

    /** What the dates stand for in a round of this frequency, if that is plain. */
    static Optional<Frequency> standFor(List<Period> days, Frequency round) {
        if (round == Frequency.DAILY) {
            return Optional.of(round);
        }
        if (!bound(days, Frequency.MONTHLY)) {
            return Optional.empty();
        }
        long monthsOfYear =
                days.stream().map(day -> day.firstDay().getMonth()).distinct().count();
        if (round == Frequency.ANNUAL) {
            return Optional.of(round).filter(years -> bound(days, years));
        }
        if (round == Frequency.QUARTERLY && bound(days, round)) {
            return Optional.of(round).filter(quarters -> monthsOfYear > 1);
        }
        return Optional.of(Frequency.MONTHLY);
    }

    /** Whether all begin a period of the frequency, or all end one. */
    private static boolean bound(List<Period> days, Frequency frequency) {
        return days.stream().allMatch(day -> day.firstIn(frequency).firstDay().equals(day.firstDay()))
                || days.stream()
                        .allMatch(day -> day.firstIn(frequency).lastDay().equals(day.firstDay()));
    }
}
