package io.obriy.chart;

import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A policy target, with a tolerance on either side of it unless that is zero. */
public final class Target {

    private final String label;
    private final ToDoubleFunction<Period> centre;
    private final double halfWidth;

    /** A target that changes over time; one of a coarser frequency holds throughout each of its periods. */
    public Target(String label, Series centre, double halfWidth) {
        this(label, period -> centre.at(period.lastIn(centre.frequency())), halfWidth);
    }

    private Target(String label, ToDoubleFunction<Period> centre, double halfWidth) {
        this.label = label;
        this.centre = centre;
        this.halfWidth = halfWidth;
    }

    public static Target constant(String label, double centre, double halfWidth) {
        return new Target(label, period -> centre, halfWidth);
    }

    String label() {
        return label;
    }

    double halfWidth() {
        return halfWidth;
    }

    Series over(Period first, Period last) {
        return Series.of(
                "target",
                first,
                IntStream.rangeClosed(0, last.since(first))
                        .mapToObj(first::plus)
                        .mapToDouble(centre)
                        .toArray());
    }
}
