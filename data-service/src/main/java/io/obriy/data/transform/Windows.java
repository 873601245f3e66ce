package io.obriy.data.transform;

import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.function.ToDoubleFunction;

/** Transformations that look a fixed number of periods back. A result is missing if any value it needs is. */
public final class Windows {

    private Windows() {}

    /** The value {@code periods} earlier; a negative number leads. */
    public static Series lag(Series series, int periods) {
        return Series.of(series.name(), series.start().plus(periods), series.values());
    }

    public static Series difference(Series series, int periods) {
        return inEachPeriod(series, period -> series.at(period) - series.at(period.plus(-periods)));
    }

    public static Series sum(Series series, int periods) {
        return inEachPeriod(series, period -> sumEndingAt(series, period, periods));
    }

    public static Series mean(Series series, int periods) {
        return sum(series, periods).map(sum -> sum / periods);
    }

    /** An even number of periods has no middle, so it takes one more and halves the weight of both ends. */
    public static Series centeredMean(Series series, int periods) {
        Series trailing = mean(series, periods);
        return lag(periods % 2 == 0 ? mean(trailing, 2) : trailing, -(periods / 2));
    }

    /** The running sum from the first value. It ends at the first gap, since no later sum is known. */
    public static Series runningSum(Series series) {
        Series span = series.trimmed();
        double[] sums = span.values();
        for (int t = 1; t < sums.length; t++) {
            sums[t] += sums[t - 1];
        }
        return Series.of(span.name(), span.start(), sums).trimmed();
    }

    static double sumEndingAt(Series series, Period last, int periods) {
        double sum = 0;
        for (int back = periods - 1; back >= 0; back--) {
            sum += series.at(last.plus(-back));
        }
        return sum;
    }

    private static Series inEachPeriod(Series series, ToDoubleFunction<Period> value) {
        return Alignment.tabulate(series.name(), series.start(), series.end(), value);
    }
}
