package io.obriy.forecast.kind;

import io.obriy.engine.evaluate.Prediction;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A run's series with their distributions, which are either simulated or given by a standard deviation.
 *
 * @param std for those that are normal or simulated
 * @param stdOfLog for those that are log-normal
 * @param simulations of every series, or null
 */
public record Paths(
        Databank centre,
        Databank std,
        Databank stdOfLog,
        @Nullable Simulations simulations) {

    public Paths(Databank centre, Databank std, Databank stdOfLog) {
        this(centre, std, stdOfLog, null);
    }

    static Paths simulated(List<SimulatedSeries> all) {
        Map<String, SimulatedSeries> byName =
                all.stream().collect(Collectors.toMap(series -> series.centre().name(), series -> series));
        Databank centre = Databank.of(all.stream().map(SimulatedSeries::centre).toList());
        Simulations simulations = name -> Objects.requireNonNull(byName.get(name));
        Databank std = new Paths(centre, Databank.EMPTY, Databank.EMPTY, simulations).tabulate(Distribution::std);
        return new Paths(centre, std, Databank.EMPTY, simulations);
    }

    /** One for each period. Throws an {@link io.obriy.series.fault.InvalidInputException} for an unknown name. */
    public List<Distribution> distributions(String name) {
        Series series = centre.get(name);
        return simulations != null
                ? simulations.of(name).distributions()
                : IntStream.range(0, series.length())
                        .mapToObj(t -> exact(name, series.start().plus(t)))
                        .toList();
    }

    /** What they forecast of a series after an origin, in the periods in which it has a value. */
    public List<Prediction> predictions(String name, Period origin) {
        Period start = centre.get(name).start();
        List<Distribution> all = distributions(name);
        return IntStream.range(Math.max(0, origin.since(start) + 1), all.size())
                .filter(t -> Double.isFinite(all.get(t).centre()))
                .mapToObj(t -> new Prediction(
                        origin, start.plus(t), all.get(t).centre(), all.get(t).predictive()))
                .toList();
    }

    /** The named series alone, or all if none is named. */
    public Paths select(List<String> names) {
        return names.isEmpty() ? this : new Paths(centre.select(names), std, stdOfLog, simulations);
    }

    /** One statistic of every series in every period. */
    public Databank tabulate(ToDoubleFunction<Distribution> statistic) {
        List<Series> table = new ArrayList<>();
        for (Series series : centre.series()) {
            double[] values =
                    distributions(series.name()).stream().mapToDouble(statistic).toArray();
            table.add(Series.of(series.name(), series.start(), values).with(series.metadata()));
        }
        return Databank.of(table);
    }

    private Distribution exact(String name, Period period) {
        double central = centre.get(name).at(period);
        return stdOfLog.find(name)
                .<Distribution>map(spread -> new Distribution.LogNormal(central, spread.at(period)))
                .orElseGet(() -> new Distribution.Normal(
                        central, std.find(name).map(spread -> spread.at(period)).orElse(Double.NaN)));
    }
}
