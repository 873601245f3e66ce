package io.obriy.data.transform;

import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Arrays;

/** How the values within a longer period become one. A period that lacks a value it needs is missing. */
public enum Aggregation {
    MEAN,
    SUM,
    LAST;

    /** The series at a frequency no finer than its own. */
    public Series convert(Series series, Frequency target) {
        if (target == series.frequency()) {
            return series;
        }
        if (target.isFinerThan(series.frequency())) {
            throw new InvalidInputException(Fault.of(
                    "'" + series.name() + "' is " + series.frequency() + " and cannot be aggregated to " + target,
                    "Use a series that is " + target + " or finer."));
        }
        Period start = series.start().firstIn(target);
        double[] values = new double[Math.max(0, series.end().lastIn(target).since(start) + 1)];
        Arrays.setAll(values, t -> valueIn(series, start.plus(t)));
        return Series.of(series.name(), start, values).trimmed();
    }

    private double valueIn(Series series, Period period) {
        Period last = period.lastIn(series.frequency());
        int parts = last.since(period.firstIn(series.frequency())) + 1;
        return switch (this) {
            case MEAN -> Windows.sumEndingAt(series, last, parts) / parts;
            case SUM -> Windows.sumEndingAt(series, last, parts);
            case LAST -> series.at(last);
        };
    }
}
