package io.obriy.data.transform;

import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Puts series side by side, period by period. */
public final class Alignment {

    private Alignment() {}

    /** A series of what {@code value} gives in each period, without missing values at its ends. */
    public static Series tabulate(String name, Period first, Period last, ToDoubleFunction<Period> value) {
        double[] values = new double[Math.max(0, last.since(first) + 1)];
        Arrays.setAll(values, t -> value.applyAsDouble(first.plus(t)));
        return Series.of(name, first, values).trimmed();
    }

    /** {@code top} where it has values, else {@code bottom}. */
    public static Series overlay(Series top, Series bottom) {
        requireSameFrequency(top, bottom);
        return tabulate(
                top.name(),
                Collections.min(List.of(top.start(), bottom.start())),
                Collections.max(List.of(top.end(), bottom.end())),
                period -> Double.isNaN(top.at(period)) ? bottom.at(period) : top.at(period));
    }

    /** The periods that have ended when {@code last} ends, less the last {@code lag}: a year is not yet known in its second quarter. */
    public static Series publishedBy(Series series, Period last, int lag) {
        Period firstUnfinished = last.plus(1).firstIn(series.frequency());
        return series.between(null, firstUnfinished.plus(-1 - lag));
    }

    public static void requireSameFrequency(Series one, Series other) {
        if (one.frequency() != other.frequency()) {
            boolean oneIsFiner = one.frequency().isFinerThan(other.frequency());
            Series finer = oneIsFiner ? one : other;
            Series coarser = oneIsFiner ? other : one;
            throw new InvalidInputException(Fault.of(
                    "The frequencies differ: '" + one.name() + "' is " + one.frequency() + " and '" + other.name()
                            + "' is " + other.frequency(),
                    "Convert the finer one with " + coarser.frequency() + "(" + finer.name() + ")."));
        }
    }
}
