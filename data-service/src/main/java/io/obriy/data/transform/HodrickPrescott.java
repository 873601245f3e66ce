package io.obriy.data.transform;

import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The filter of Hodrick and Prescott (1997), as a banded least-squares problem: a row for each observation, each tune
 * and each second difference of the trend. A missing value is a row left out. An exact tune is a row so heavy that its
 * error is below rounding (Van Loan, 1985).
 */
public final class HodrickPrescott {

    private static final int FEWEST_VALUES = 3;
    private static final double HEAVY = 1e9;
    private static final double TOLERANCE = 1e-9;

    private final Series series;
    private final TrendTunes tunes;
    private final double stiffness;
    private final Period first;
    private final Period last;
    /** Before {@code first} where a growth tune needs the period before it. */
    private final Period origin;

    public HodrickPrescott(Series data, double lambda, TrendTunes tunes) {
        this.series = data.trimmed();
        this.tunes = tunes;
        long count = Arrays.stream(series.values()).filter(Double::isFinite).count();
        if (count < FEWEST_VALUES) {
            throw new InvalidInputException(Fault.of(
                    "The HP filter needs " + FEWEST_VALUES + " values, and '" + series.name() + "' has " + count,
                    "Use a longer series."));
        }
        List<Period> ends = new ArrayList<>(List.of(series.start(), series.end()));
        for (Series tune : tunes.given()) {
            Alignment.requireSameFrequency(series, tune);
            ends.addAll(List.of(tune.start(), tune.end()));
        }
        stiffness = Math.sqrt(lambda);
        first = Collections.min(ends);
        last = Collections.max(ends);
        origin = Double.isNaN(tunes.growthIn(first)) ? first : first.plus(-1);
    }

    /** The trend over the span of the values and the tunes, gaps included. */
    public Series twoSided() {
        int length = last.since(origin) + 1;
        var problem = new BandedLeastSquares(length);
        for (int t = 0; t < length; t++) {
            addLevel(problem, t);
            if (t + 1 < length) {
                addGrowth(problem, t + 1);
            }
            if (t + 2 < length) {
                addSmoothness(problem, t + 2);
            }
        }
        Series trend = Series.of(series.name(), origin, problem.solve());
        if (!tunes.given().isEmpty()) {
            requireExactTunesMet(trend);
        }
        return trend.between(first, null);
    }

    /** In each period, the end of the two-sided trend of the values and tunes up to then. */
    public Series oneSided() {
        if (!tunes.given().isEmpty()) {
            requireExactTunesMet(twoSided());
        }
        double[] trend = new double[last.since(origin) + 1];
        var problem = new BandedLeastSquares(trend.length);
        for (int t = 0; t < trend.length; t++) {
            if (t >= 2) {
                addSmoothness(problem, t);
            }
            if (t >= 1) {
                addGrowth(problem, t);
            }
            addLevel(problem, t);
            trend[t] = problem.solveLast(t);
        }
        return Series.of(series.name(), origin, trend).trimmed();
    }

    /** The series less a trend; missing where the series is. */
    public Series gap(Series trend) {
        return Alignment.tabulate(series.name(), series.start(), series.end(), t -> series.at(t) - trend.at(t));
    }

    private void addLevel(BandedLeastSquares problem, int t) {
        double value = series.at(origin.plus(t));
        if (!Double.isNaN(value)) {
            problem.addRow(t, 1, 0, 0, value);
        }
        double level = tunes.levelIn(origin.plus(t));
        if (!Double.isNaN(level)) {
            double scale = scale(tunes.levelWeight());
            problem.addRow(t, scale, 0, 0, scale * level);
        }
    }

    private void addGrowth(BandedLeastSquares problem, int t) {
        double growth = tunes.growthIn(origin.plus(t));
        if (!Double.isNaN(growth)) {
            double scale = scale(tunes.growthWeight());
            problem.addRow(t - 1, -scale, scale, 0, scale * growth);
        }
    }

    private void addSmoothness(BandedLeastSquares problem, int t) {
        problem.addRow(t - 2, stiffness, -2 * stiffness, stiffness, 0);
    }

    private double scale(double weight) {
        return Double.isInfinite(weight) ? HEAVY * Math.max(1, stiffness) : Math.sqrt(weight);
    }

    private void requireExactTunesMet(Series trend) {
        for (Period t = first; !t.isAfter(last); t = t.plus(1)) {
            double level = trend.at(t);
            double tolerance = TOLERANCE * (1 + Math.abs(level));
            double growth = level - trend.at(t.plus(-1));
            if ((Double.isInfinite(tunes.levelWeight()) && Math.abs(level - tunes.levelIn(t)) > tolerance)
                    || (Double.isInfinite(tunes.growthWeight()) && Math.abs(growth - tunes.growthIn(t)) > tolerance)) {
                throw new InvalidInputException(Fault.of(
                        "The tunes on the trend's level and growth contradict each other from " + t,
                        "Drop one, or soften it with level_weight or growth_weight."));
            }
        }
    }
}
