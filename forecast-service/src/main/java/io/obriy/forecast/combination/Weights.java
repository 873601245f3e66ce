package io.obriy.forecast.combination;

import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The members' shares in one variable. They are the same in every period, so that a fixed annual average or yearly
 * change, which each member meets, holds in the combination too.
 *
 * @param shares in the order of the members; they sum to 1
 * @param basis {@code equal}, {@code given} or {@code past-errors}
 * @param errors how many of each member's errors were known
 */
public record Weights(List<Double> shares, String basis, int errors) {

    /** The weighted mean of one series of each member, over the periods that all have. */
    public Series mean(String name, List<Series> paths) {
        List<Series> known = paths.stream().map(Series::trimmed).toList();
        Period first = Collections.max(known.stream().map(Series::start).toList());
        Period last = Collections.min(known.stream().map(Series::end).toList());
        double[] values = new double[Math.max(0, last.since(first) + 1)];
        // As distances from one member, so that a value on which all agree is kept to the bit.
        Arrays.setAll(values, t -> {
            double base = known.get(0).at(first.plus(t));
            return base
                    + IntStream.range(1, known.size())
                            .mapToDouble(m -> shares.get(m) * (known.get(m).at(first.plus(t)) - base))
                            .sum();
        });
        return Series.of(name, first, values).with(paths.get(0).metadata());
    }
}
