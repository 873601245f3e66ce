package io.obriy.engine.story;

import io.obriy.engine.kalman.Combination;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A way to read a series: by period or by year, and as it is or against a year earlier. */
public record View(Annual annual, Transform transform) {

    public static final View PLAIN = new View(Annual.NONE, Transform.NONE);

    /** How a year's periods make its value. */
    public enum Annual {
        NONE,
        AVERAGE,
        SUM,
        END
    }

    /** How a value is set against that of a year earlier. */
    public enum Transform {
        NONE,
        YOY,
        YOY_PERCENT
    }

    /** Whether the view of a sum is the sum of the views. */
    public boolean isLinear() {
        return transform != Transform.YOY_PERCENT;
    }

    /** Whether each value is one of the series' own, or the ratio of two. */
    public boolean isLinearInLogs() {
        return (annual == Annual.NONE || annual == Annual.END) && transform != Transform.YOY;
    }

    /** A value that needs a period outside the series is missing. */
    public Series of(Series series) {
        Period first = inView(series.start());
        double[] values =
                new double[series.length() == 0 ? 0 : inView(series.end()).since(first) + 1];
        Arrays.setAll(values, i -> {
            Period period = first.plus(i);
            double value = level(series, period);
            double viewed = switch (transform) {
                case NONE -> value;
                case YOY -> value - level(series, yearBefore(period));
                case YOY_PERCENT -> 100 * (value / level(series, yearBefore(period)) - 1);
            };
            return Double.isFinite(viewed) ? viewed : Double.NaN;
        });
        return Series.of(series.name(), first, values).with(series.metadata());
    }

    /**
     * One period of the view as a sum over a series' periods, which count from its start. A rate in percent is given as
     * a difference, which is what it is in logs.
     */
    public Optional<Combination> combination(Series series, int output, Period period) {
        List<Combination.Term> terms = new ArrayList<>(terms(series, output, period, 1));
        if (transform != Transform.NONE) {
            terms.addAll(terms(series, output, yearBefore(period), -1));
        }
        boolean covered = terms.stream().allMatch(term -> term.step() >= 0 && term.step() < series.length());
        return covered ? Optional.of(new Combination(terms)) : Optional.empty();
    }

    private double level(Series series, Period period) {
        return terms(series, 0, period, 1).stream()
                .mapToDouble(term -> term.step() >= 0 && term.step() < series.length()
                        ? term.weight() * series.value(term.step())
                        : Double.NaN)
                .sum();
    }

    private List<Combination.Term> terms(Series series, int output, Period period, double sign) {
        int last = period.lastIn(series.frequency()).since(series.start());
        int first =
                annual == Annual.END ? last : period.firstIn(series.frequency()).since(series.start());
        double weight = annual == Annual.AVERAGE ? sign / (last - first + 1) : sign;
        return IntStream.rangeClosed(first, last)
                .mapToObj(step -> new Combination.Term(step, output, weight))
                .toList();
    }

    private Period inView(Period period) {
        return annual == Annual.NONE ? period : period.firstIn(Frequency.ANNUAL);
    }

    private static Period yearBefore(Period period) {
        if (period.frequency() == Frequency.DAILY) {
            throw new InvalidInputException(Fault.inField(
                    "transform", "A daily series has no year-on-year change by day", "Ask for an annual view."));
        }
        return period.plus(-period.frequency().periodsPerYear());
    }
}
