package io.obriy.data.transform;

import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Arrays;

/**
 * The two-sided filter of Hodrick and Prescott (1997), as a banded least-squares problem: a row for each observation and
 * one for each second difference of the trend. A missing value is a row left out.
 */
public final class HodrickPrescott {

    private static final int FEWEST_VALUES = 3;

    private HodrickPrescott() {}

    /** The trend from the first value to the last, gaps included. */
    public static Series trend(Series series, double lambda) {
        Series span = series.trimmed();
        long count = Arrays.stream(span.values()).filter(Double::isFinite).count();
        if (count < FEWEST_VALUES) {
            throw new InvalidInputException(Fault.of(
                    "The HP filter needs " + FEWEST_VALUES + " values, and '" + series.name() + "' has " + count,
                    "Use a longer series."));
        }
        double stiffness = Math.sqrt(lambda);
        var problem = new BandedLeastSquares(span.length());
        for (int t = 0; t < span.length(); t++) {
            if (!Double.isNaN(span.value(t))) {
                problem.addRow(t, 1, 0, 0, span.value(t));
            }
            if (t + 2 < span.length()) {
                problem.addRow(t, stiffness, -2 * stiffness, stiffness, 0);
            }
        }
        return Series.of(series.name(), span.start(), problem.solve());
    }

    /** The series less its trend; missing where the series is. */
    public static Series gap(Series series, double lambda) {
        Series trend = trend(series, lambda);
        double[] gap = series.trimmed().values();
        Arrays.setAll(gap, t -> gap[t] - trend.value(t));
        return Series.of(series.name(), trend.start(), gap);
    }
}
