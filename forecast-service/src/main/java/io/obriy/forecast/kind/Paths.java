package io.obriy.forecast.kind;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A run's series with their distributions. Each series of {@code centre} that has one is in one of the other two.
 *
 * @param std for those that are normal
 * @param stdOfLog for those that are log-normal
 */
public record Paths(Databank centre, Databank std, Databank stdOfLog) {

    /** Throws an {@link io.obriy.series.fault.InvalidInputException} for an unknown name. */
    public Distribution at(String name, Period period) {
        double central = centre.get(name).at(period);
        return stdOfLog.find(name)
                .<Distribution>map(spread -> new Distribution.LogNormal(central, spread.at(period)))
                .orElseGet(() -> new Distribution.Normal(
                        central, std.find(name).map(spread -> spread.at(period)).orElse(Double.NaN)));
    }

    /** One statistic of every series in every period. */
    public Databank tabulate(ToDoubleFunction<Distribution> statistic) {
        List<Series> table = new ArrayList<>();
        for (Series series : centre.series()) {
            double[] values = new double[series.length()];
            Arrays.setAll(
                    values,
                    offset -> statistic.applyAsDouble(
                            at(series.name(), series.start().plus(offset))));
            table.add(Series.of(series.name(), series.start(), values).with(series.metadata()));
        }
        return Databank.of(table);
    }
}
