package io.obriy.engine.likelihood;

import io.obriy.engine.condition.Evidence;
import io.obriy.engine.condition.Evidence.Part;
import io.obriy.engine.condition.Evidence.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The evidence as flat arrays. Its rows are the slots that pass from one period to the next, and then each distinct sum
 * that is ever read.
 */
final class Schedule {

    /** An earlier value of a state of the solution or, numbered after those, a shock. */
    record Slot(int quantity, int lag) {}

    /** A sum that is read, and the slot that it is, or -1. */
    record Sum(List<Slot> slots, List<Double> weights, int slot) {}

    /** What is read in a period. Periods that differ only in their values and add factors share one. */
    static final class Pattern {
        final int[] rows;
        final double[] errorStd;
        /** The variable whose own measurement error applies, or -1. */
        final int[] errorOf;

        final Map<Integer, Double> shockSizes;

        private Pattern(int[] rows, double[] errorStd, int[] errorOf, Map<Integer, Double> shockSizes) {
            this.rows = rows;
            this.errorStd = errorStd;
            this.errorOf = errorOf;
            this.shockSizes = shockSizes;
        }

        private boolean isLike(Pattern other) {
            return Arrays.equals(rows, other.rows)
                    && Arrays.equals(errorStd, other.errorStd)
                    && Arrays.equals(errorOf, other.errorOf)
                    && shockSizes.equals(other.shockSizes);
        }
    }

    /** The shocks that are freed to meet the value of a row. */
    record Lever(int row, List<Integer> shocks) {}

    final List<Slot> slots = new ArrayList<>();
    final List<Sum> sums = new ArrayList<>();
    final List<List<Lever>> levers = new ArrayList<>();
    final Pattern[] patterns;
    final double[][] values;
    /** By period and shock; empty for a period that has none. */
    final double[][] shockMeans;

    final int presample;
    final int mostReadings;

    private final int variables;
    private final int states;

    Schedule(Evidence evidence, int presample, int[] lagged, int variables, int states, int shocks) {
        this.presample = presample;
        this.variables = variables;
        this.states = states;
        List<Evidence.Moment> moments = evidence.moments();
        Arrays.stream(lagged).forEach(state -> slots.add(new Slot(state, 0)));
        moments.stream()
                .flatMap(moment -> moment.readings().stream())
                .flatMap(reading -> reading.parts().stream())
                .flatMap(part -> IntStream.range(0, part.lag()).mapToObj(lag -> new Slot(quantity(part), lag)))
                .distinct()
                .filter(slot -> slot.lag() > 0 || Arrays.binarySearch(lagged, slot.quantity()) < 0)
                .forEach(slots::add);
        patterns = new Pattern[moments.size()];
        values = new double[moments.size()][];
        shockMeans = new double[moments.size()][];
        for (int t = 0; t < patterns.length; t++) {
            Evidence.Moment moment = moments.get(t);
            List<Reading> readings = moment.readings();
            var pattern = new Pattern(
                    readings.stream().mapToInt(this::rowOf).toArray(),
                    readings.stream().mapToDouble(Reading::errorStd).toArray(),
                    readings.stream().mapToInt(Schedule::errorOf).toArray(),
                    moment.shockSizes());
            patterns[t] = t > 0 && pattern.isLike(patterns[t - 1]) ? patterns[t - 1] : pattern;
            values[t] = readings.stream().mapToDouble(Reading::value).toArray();
            shockMeans[t] = IntStream.range(0, moment.shockMeans().isEmpty() ? 0 : shocks)
                    .mapToDouble(shock -> moment.shockMeans().getOrDefault(shock, 0.0))
                    .toArray();
            levers.add(moment.freed().stream()
                    .map(freed -> new Lever(rowOf(freed.reading()), freed.shocks()))
                    .toList());
        }
        mostReadings = Arrays.stream(values).mapToInt(row -> row.length).max().orElse(0);
    }

    /** Whether a period's pattern is still that of some periods later. */
    boolean lasts(int period, int further) {
        return period + further < patterns.length && patterns[period + further] == patterns[period];
    }

    private static int errorOf(Reading reading) {
        return reading.datum() && !(reading.errorStd() > 0)
                ? reading.parts().get(0).quantity()
                : -1;
    }

    private int quantity(Part part) {
        return part.quantity() < variables ? part.quantity() : part.quantity() - variables + states;
    }

    private int rowOf(Reading reading) {
        List<Slot> read = reading.parts().stream()
                .map(part -> new Slot(quantity(part), part.lag()))
                .toList();
        List<Double> weights = reading.parts().stream().map(Part::weight).toList();
        var sum = new Sum(read, weights, weights.equals(List.of(1.0)) ? slots.indexOf(read.get(0)) : -1);
        if (!sums.contains(sum)) {
            sums.add(sum);
        }
        return slots.size() + sums.indexOf(sum);
    }
}
