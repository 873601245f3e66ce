package io.obriy.forecast.story;

import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A range of values, bounds included. One that is left out is infinite. */
record Band(double lower, double upper) {

    private static final double OPEN = Double.POSITIVE_INFINITY;

    /** With a {@code centre}, the bounds are distances from it, and {@code width} is that on either side. */
    static Band read(
            @Nullable Double lower, @Nullable Double upper, @Nullable Double width, boolean centre, Faults faults) {
        if (Stream.of(lower, upper, width).anyMatch(number -> number != null && !Double.isFinite(number))) {
            faults.add(
                    Fault.of("The band's bounds must be finite numbers", "Leave a bound out to leave that side open."));
        }
        if (width != null) {
            if (!centre || lower != null || upper != null) {
                faults.add(Fault.inField(
                        "width",
                        "A width needs 'around', and takes the place of 'lower' and 'upper'",
                        "Write around=pi_target&width=1."));
            } else if (width < 0) {
                faults.add(Fault.inField("width", "The width is negative", "Give the distance on either side."));
            }
            return new Band(-width, width);
        }
        if (lower == null && upper == null) {
            faults.add(Fault.inField(
                    "lower", "The band has no bound", "Give 'lower', 'upper' or both, or 'around' and 'width'."));
        } else if (lower != null && upper != null && lower > upper) {
            faults.add(Fault.inField("lower", lower + " is above " + upper, "Swap lower and upper."));
        }
        return new Band(Objects.requireNonNullElse(lower, -OPEN), Objects.requireNonNullElse(upper, OPEN));
    }

    List<Series> probabilities(UncertainSeries series) {
        return List.of(
                series.part(
                        "below",
                        "Probability below the band",
                        series.probabilityBetween(lower, OPEN).map(p -> 1 - p)),
                series.part("inside", "Probability inside the band", series.probabilityBetween(lower, upper)),
                series.part(
                        "above",
                        "Probability above the band",
                        series.probabilityBetween(-OPEN, upper).map(p -> 1 - p)));
    }
}
