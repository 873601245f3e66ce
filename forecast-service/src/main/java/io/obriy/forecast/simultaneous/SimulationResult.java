package io.obriy.forecast.simultaneous;

import io.obriy.engine.condition.TunedShock;
import io.obriy.engine.simultaneous.Simulation;
import io.obriy.forecast.model.SimulatedModel;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code result} of a simultaneous model's forecast or filter.
 *
 * @param blocks the variables, in the order in which they are solved
 * @param addFactors all that are not zero, as tunes that another run can take
 * @param tunedShocks what the tunes added to add-factors and instruments
 * @param largestError of any equation, relative to its terms; null for a filter
 * @param paths how many simulated paths the bands rest on
 * @param shockSizes the standard deviations of the residuals in those
 */
public record SimulationResult(
        List<List<String>> blocks,
        List<Tune> addFactors,
        List<TunedShock> tunedShocks,
        @Nullable Double largestError,
        int paths,
        Map<String, Double> shockSizes) {

    private static final double ROUNDING = 1e-12;

    public static SimulationResult of(Setup setup, Simulation run, Map<String, Double> sizes, int paths) {
        List<TunedShock> tuned = new ArrayList<>();
        Databank untuned = Overlay.of(setup.data(), setup.kept());
        Stream.concat(
                        run.addFactors().series().stream(),
                        instruments(setup).stream().map(run.exogenous()::get))
                .forEach(series -> {
                    Double size = sizes.get(series.name());
                    nonZero(beyond(untuned, series, setup))
                            .forEach((period, value) -> tuned.add(new TunedShock(
                                    series.name(), period, value, size == null || size == 0 ? null : value / size)));
                });
        return new SimulationResult(
                setup.model().equations().blocks(),
                asTunes(Databank.of(run.addFactors().series().stream()
                        .map(series -> beyond(setup.data(), series, setup))
                        .toList())),
                tuned,
                run.largestError(),
                paths,
                sizes);
    }

    public static SimulationResult ofHistory(SimulatedModel model, Databank residuals) {
        return new SimulationResult(model.equations().blocks(), asTunes(residuals), List.of(), null, 0, Map.of());
    }

    /** The exogenous variables through which tunes reach their targets. */
    public static List<String> instruments(Setup setup) {
        return setup.tunes().stream()
                .flatMap(tune -> tune instanceof Tune.Fix fix ? fix.shocks().stream() : Stream.empty())
                .filter(setup.model().exogenous()::contains)
                .distinct()
                .toList();
    }

    /** What a series has over the horizon beyond what was given for it. */
    private static Series beyond(Databank given, Series series, Setup setup) {
        Series before = Overlay.spanning(given, series.name(), setup.start(), setup.end());
        return Overlay.tabulate(
                series.name(),
                setup.start(),
                setup.end(),
                period -> series.at(period) - (Double.isNaN(before.at(period)) ? 0 : before.at(period)));
    }

    private static List<Tune> asTunes(Databank addFactors) {
        return addFactors.series().stream()
                .<Tune>map(series -> new Tune.Shock(series.name(), nonZero(series), false))
                .filter(tune -> !tune.values().isEmpty())
                .toList();
    }

    private static Map<Period, Double> nonZero(Series series) {
        Map<Period, Double> values = new TreeMap<>();
        for (int t = 0; t < series.length(); t++) {
            if (Math.abs(series.value(t)) > ROUNDING) {
                values.put(series.start().plus(t), series.value(t));
            }
        }
        return values;
    }
}
