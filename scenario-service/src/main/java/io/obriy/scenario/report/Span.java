package io.obriy.scenario.report;

import io.obriy.scenario.report.document.Block;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The periods of a round's forecast, and the stretches of history that go with it. */
record Span(Period start, int horizon) {

    private static final int FEWEST_PAST = 4;

    static List<Period> periods(Period first, Period last) {
        return IntStream.rangeClosed(0, last.since(first)).mapToObj(first::plus).toList();
    }

    Period end() {
        return start.plus(horizon - 1);
    }

    Period lastOfHistory() {
        return start.plus(-1);
    }

    Period yearsBack(int years) {
        return start.plus(-Math.max(FEWEST_PAST, years * Math.min(12, perYear())));
    }

    /** A year after the first period of the forecast, or its end if that comes first. */
    Period yearAhead() {
        return start.plus(Math.min(perYear(), horizon - 1));
    }

    /** The first period, the same one in each of the next three years, and the last. */
    List<Period> milestones() {
        return Stream.concat(IntStream.range(0, 4).mapToObj(years -> start.plus(years * perYear())), Stream.of(end()))
                .filter(period -> !period.isAfter(end()))
                .distinct()
                .toList();
    }

    int perYear() {
        return start.frequency().periodsPerYear();
    }

    String periodName() {
        return switch (start.frequency()) {
            case ANNUAL -> "year";
            case QUARTERLY -> "quarter";
            case MONTHLY -> "month";
            case DAILY -> "day";
        };
    }

    /** Headed as history or forecast. */
    List<Block.Column> columns(List<Period> periods) {
        return periods.stream()
                .map(period -> period.lastIn(start.frequency()).isBefore(start)
                        ? new Block.Column("History", period.toString(), false)
                        : new Block.Column("Forecast", period.toString(), true))
                .toList();
    }

    /** Headed by year, which takes less room. */
    List<Block.Column> narrowColumns(List<Period> periods) {
        if (perYear() == 1) {
            return columns(periods);
        }
        return periods.stream()
                .map(period -> new Block.Column(
                        String.valueOf(period.year()),
                        StringUtils.substringAfter(period.toString(), "-"),
                        !period.isBefore(start)))
                .toList();
    }

    /** A labelled series from a period to the end of the forecast, without the stretches at its ends that have no value. */
    Series path(String label, Period from, ToDoubleFunction<Period> value) {
        double[] values = periods(from, end()).stream()
                .mapToDouble(value)
                .map(one -> Double.isFinite(one) ? one : Double.NaN)
                .toArray();
        return Series.of(label, from, values).trimmed();
    }
}
