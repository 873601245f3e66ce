package io.obriy.data.transform;

import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;

/** Rescales, extends and fills series. */
public final class Levels {

    /** What a splice keeps of the other series: its growth rates or its changes. */
    public enum Link {
        RATIO,
        DIFFERENCE
    }

    public enum Filling {
        LINEAR,
        PREVIOUS
    }

    private Levels() {}

    /** Scales the series so that its mean from the start of {@code from} to the end of {@code to} is {@code value}. */
    public static Series rebase(Series series, Period from, Period to, double value) {
        String base = from.equals(to) ? from.toString() : from + " to " + to;
        if (from.frequency() != to.frequency()
                || from.frequency().isFinerThan(series.frequency())
                || from.isAfter(to)) {
            throw new InvalidInputException(Fault.of(
                    base + " cannot be the base of the " + series.frequency() + " series '" + series.name() + "'",
                    "Give periods of one frequency, no finer than the series', the earlier first."));
        }
        int count = to.since(from) + 1;
        double mean = Windows.sumEndingAt(Aggregation.MEAN.convert(series, from.frequency()), to, count) / count;
        if (Double.isNaN(mean) || mean == 0) {
            throw new InvalidInputException(Fault.of(
                    "'" + series.name() + "' is " + (mean == 0 ? "zero" : "not complete") + " in " + base,
                    "Choose another base period."));
        }
        return series.map(level -> level / mean * value);
    }

    /** Extends a series at both ends with another, linked at the first and the last period that they share. */
    public static Series splice(Series series, Series other, Link link) {
        Alignment.requireSameFrequency(series, other);
        Series span = series.trimmed();
        Series shared = Alignment.tabulate("shared", span.start(), span.end(), t -> 0 * span.at(t) * other.at(t));
        if (!shared.hasValues()) {
            throw new InvalidInputException(Fault.of(
                    "'" + series.name() + "' and '" + other.name() + "' have no period in common to link them at",
                    "If their levels are comparable, join them with overlay()."));
        }
        Series before = linked(other.between(null, span.start().plus(-1)), span, other, shared.start(), link);
        Series after = linked(other.between(span.end().plus(1), null), span, other, shared.end(), link);
        return Alignment.overlay(Alignment.overlay(span, before), after);
    }

    private static Series linked(Series part, Series series, Series other, Period joint, Link link) {
        if (link == Link.DIFFERENCE) {
            return part.map(value -> value + series.at(joint) - other.at(joint));
        }
        double ratio = series.at(joint) / other.at(joint);
        if (part.hasValues() && !(ratio > 0 && Double.isFinite(ratio))) {
            throw new InvalidInputException(Fault.of(
                    "'" + series.name() + "' and '" + other.name() + "' have no positive ratio in " + joint,
                    "Use method=\"difference\"."));
        }
        return part.map(value -> value * ratio);
    }

    /** Fills the gaps between the first value and the last. */
    public static Series fill(Series series, Filling filling) {
        Series span = series.trimmed();
        double[] values = span.values();
        int previous = 0;
        for (int t = 1; t < values.length; t++) {
            if (!Double.isNaN(values[t])) {
                double slope = filling == Filling.LINEAR ? (values[t] - values[previous]) / (t - previous) : 0;
                for (int gap = previous + 1; gap < t; gap++) {
                    values[gap] = values[previous] + slope * (gap - previous);
                }
                previous = t;
            }
        }
        return Series.of(span.name(), span.start(), values);
    }
}
