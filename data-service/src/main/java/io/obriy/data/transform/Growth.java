package io.obriy.data.transform;

import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;

/** Rates of change. */
public final class Growth {

    private Growth() {}

    /** The percent change over that many periods. */
    public static Series percent(Series series, int periods) {
        return ofRatio(series, periods).map(ratio -> 100 * (ratio - 1));
    }

    /** The percent change on the period before, compounded over a year. */
    public static Series annualized(Series series) {
        int perYear = periodsInYear(series);
        requirePositive(series);
        return ofRatio(series, 1).map(ratio -> 100 * (StrictMath.pow(ratio, perYear) - 1));
    }

    public static Series logDifference(Series series, int periods) {
        requirePositive(series);
        return Windows.difference(series.map(StrictMath::log), periods);
    }

    /** Refuses daily data, whose years differ in length. */
    public static int periodsInYear(Series series) {
        if (series.frequency() == Frequency.DAILY) {
            throw new InvalidInputException(Fault.of(
                    "'" + series.name() + "' is daily, and years differ in their number of days",
                    "Convert it with monthly() first."));
        }
        return series.frequency().periodsPerYear();
    }

    static void requirePositive(Series series) {
        for (int t = 0; t < series.length(); t++) {
            if (series.value(t) <= 0) {
                throw new InvalidInputException(Fault.of(
                        "'" + series.name() + "' must be positive, and is " + series.value(t) + " in "
                                + series.start().plus(t),
                        "Give levels, or cut the series with between()."));
            }
        }
    }

    private static Series ofRatio(Series series, int periods) {
        return Alignment.tabulate(series.name(), series.start(), series.end(), period -> {
            Period base = period.plus(-periods);
            if (series.at(base) == 0 && !Double.isNaN(series.at(period))) {
                throw new InvalidInputException(Fault.of(
                        "'" + series.name() + "' is zero in " + base + ", so it has no growth rate in " + period,
                        "Use diff(), or cut the series with between()."));
            }
            return series.at(period) / series.at(base);
        });
    }
}
