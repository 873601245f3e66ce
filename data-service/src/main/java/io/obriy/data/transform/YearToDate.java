package io.obriy.data.transform;

import io.obriy.series.Period;
import io.obriy.series.Series;

/** Between the values of single periods and their sum or mean since January. */
public enum YearToDate {
    SUM,
    MEAN;

    public Series cumulate(Series series) {
        return Alignment.tabulate(
                series.name(),
                series.start(),
                series.end(),
                t -> Windows.sumEndingAt(series, t, t.positionInYear()) / divisor(t));
    }

    public Series decumulate(Series series) {
        return Alignment.tabulate(
                series.name(),
                series.start(),
                series.end(),
                t -> total(series, t) - (t.positionInYear() == 1 ? 0 : total(series, t.plus(-1))));
    }

    private double total(Series series, Period period) {
        return series.at(period) * divisor(period);
    }

    private int divisor(Period period) {
        return this == MEAN ? period.positionInYear() : 1;
    }
}
