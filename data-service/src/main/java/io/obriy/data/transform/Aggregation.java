package io.obriy.data.transform;

import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Arrays;

/** How the values within a longer period become one. */
public enum Aggregation {
    MEAN,
    SUM,
    LAST,
    FIRST,
    MIN,
    MAX;

    /** The series at a frequency no finer than its own. A period that lacks a value it needs is missing. */
    public Series convert(Series series, Frequency target) {
        return convert(series, target, false);
    }

    /** Like {@link #convert}, but from whatever values each period has. */
    public Series convertAvailable(Series series, Frequency target) {
        return convert(series, target, true);
    }

    private Series convert(Series series, Frequency target, boolean evenIfIncomplete) {
        if (target == series.frequency()) {
            return series;
        }
        if (target.isFinerThan(series.frequency())) {
            throw new InvalidInputException(Fault.of(
                    "'" + series.name() + "' is " + series.frequency() + " and cannot be aggregated to " + target,
                    "Use a series that is " + target + " or finer, or distribute it with denton() or chow_lin()."));
        }
        Series span = series.trimmed();
        boolean businessDays = BusinessDays.areKeptBy(span);
        return Alignment.tabulate(
                series.name(), series.start().firstIn(target), series.end().lastIn(target), period -> {
                    Period from = period.firstIn(span.frequency());
                    Period to = period.lastIn(span.frequency());
                    double[] parts = new double[to.since(from) + 1];
                    Arrays.setAll(parts, i -> span.at(from.plus(i)));
                    boolean skipMissing = evenIfIncomplete
                            || (businessDays
                                    && BusinessDays.cover(
                                            span,
                                            this == LAST ? to.plus(-BusinessDays.EDGE) : from,
                                            this == FIRST ? from.plus(BusinessDays.EDGE) : to));
                    return of(
                            skipMissing
                                    ? Arrays.stream(parts)
                                            .filter(Double::isFinite)
                                            .toArray()
                                    : parts);
                });
    }

    private double of(double[] parts) {
        if (parts.length == 0) {
            return Double.NaN;
        }
        return switch (this) {
            case MEAN -> SUM.of(parts) / parts.length;
            case SUM -> Arrays.stream(parts).reduce(0, Double::sum);
            case LAST -> parts[parts.length - 1];
            case FIRST -> parts[0];
            case MIN -> Arrays.stream(parts).min().orElseThrow();
            case MAX -> Arrays.stream(parts).max().orElseThrow();
        };
    }
}
