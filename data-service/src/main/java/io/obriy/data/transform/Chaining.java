package io.obriy.data.transform;

import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Levels from changes on an earlier period. */
public final class Chaining {

    /** How a rise of 2% is written: 2, 102 or 1.02. */
    public enum Unit {
        PERCENT,
        INDEX,
        RATIO;

        double ratio(double change) {
            return switch (this) {
                case PERCENT -> 1 + change / 100;
                case INDEX -> change / 100;
                case RATIO -> change;
            };
        }
    }

    private Chaining() {}

    /**
     * Carries known levels forward and back by changes over {@code distance} periods, as far as the changes are unbroken.
     *
     * @param base if null, 100 in the periods before the first change
     */
    public static Series levels(Series changes, Unit unit, int distance, @Nullable Series base) {
        Series ratios = changes.trimmed().map(unit::ratio);
        if (!ratios.hasValues()) {
            return base == null ? ratios : base;
        }
        for (int t = 0; t < ratios.length(); t++) {
            if (ratios.value(t) <= 0) {
                Period period = ratios.start().plus(t);
                throw new InvalidInputException(Fault.of(
                        "'" + changes.name() + "' is " + changes.at(period) + " in " + period
                                + ", which would be a fall of 100% or more",
                        "Check the unit: a rise of 2% is 2 as \"percent\", 102 as \"index\" and 1.02 as \"ratio\"."));
            }
        }
        Period earliest = ratios.start().plus(-distance);
        Series known = base == null
                ? Alignment.tabulate("base", earliest, ratios.start().plus(-1), t -> 100)
                : base;
        Alignment.requireSameFrequency(changes, known);
        double[] levels = new double[ratios.length() + distance];
        Arrays.setAll(levels, t -> known.at(earliest.plus(t)));
        if (Arrays.stream(levels).allMatch(Double::isNaN)) {
            throw new InvalidInputException(Fault.of(
                    "The base '" + known.name() + "' has no value from " + earliest + " to " + ratios.end(),
                    "Give a base that meets the changes."));
        }
        for (int t = distance; t < levels.length; t++) {
            if (Double.isNaN(levels[t])) {
                levels[t] = levels[t - distance] * ratios.value(t - distance);
            }
        }
        for (int t = ratios.length() - 1; t >= 0; t--) {
            if (Double.isNaN(levels[t])) {
                levels[t] = levels[t + distance] / ratios.value(t);
            }
        }
        return Alignment.overlay(Series.of(changes.name(), earliest, levels), known);
    }
}
