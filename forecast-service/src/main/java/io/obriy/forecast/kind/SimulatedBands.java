package io.obriy.forecast.kind;

import io.obriy.engine.simultaneous.DrawSpec;
import io.obriy.engine.simultaneous.Simulator;
import io.obriy.forecast.model.SimulatedModel;
import io.obriy.forecast.simultaneous.Options;
import io.obriy.forecast.simultaneous.Setup;
import io.obriy.forecast.simultaneous.SimulationResult;
import io.obriy.series.Databank;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The stochastic simulation of a simultaneous model.
 *
 * @param draws null if there is none
 * @param pooled whether a combination takes the paths, for which the central one must then stand in
 */
record SimulatedBands(
        Setup setup,
        io.obriy.engine.simultaneous.@Nullable Draws draws,
        Map<String, Double> sizes,
        boolean pooled,
        List<String> warnings) {

    private static final int USUAL_VALUES = 500_000;
    private static final int MOST_VALUES = 20_000_000;
    private static final int FEWEST_USUAL = 200;
    private static final int MOST_USUAL = 5000;
    private static final int MOST_PATHS = 100_000;

    /** The paths that are asked for, or else as many as take about the same time for a model of any size. */
    static int count(ForecastRequest request, SimulatedModel model) {
        int values = request.horizon * model.equations().variables().size();
        int most = Math.max(2, Math.min(MOST_PATHS, MOST_VALUES / values));
        Integer paths = request.paths;
        if (paths == null) {
            return Math.min(most, Math.max(FEWEST_USUAL, Math.min(MOST_USUAL, USUAL_VALUES / values)));
        }
        if (paths != 0 && (paths < 2 || paths > most)) {
            throw new InvalidInputException(Fault.inField(
                    "paths",
                    "This run cannot simulate " + paths + " paths",
                    "Give 2 to " + most + ", or 0 for no bands."));
        }
        return paths;
    }

    static SimulatedBands of(
            ForecastRequest request, Setup setup, Simulator simulator, Execution.Progress progress, boolean pooled) {
        int count = count(request, setup.model());
        Map<String, Double> sizes = simulator.sizes();
        if (count == 0) {
            return new SimulatedBands(setup, null, sizes, pooled, List.of());
        }
        boolean resampled = request.residuals == Options.Residuals.BOOTSTRAP;
        var spec = new DrawSpec(
                count,
                request.seed,
                resampled ? DrawSpec.Residuals.BOOTSTRAP : DrawSpec.Residuals.NORMAL,
                Runtime.getRuntime().availableProcessors());
        try {
            var draws = simulator.draws(spec, progress::reached);
            return new SimulatedBands(setup, draws, draws.sizes(), pooled, draws.warnings());
        } catch (InvalidInputException none) {
            // The central path stands without its bands.
            return new SimulatedBands(
                    setup,
                    null,
                    sizes,
                    pooled,
                    List.of("The forecast has no bands. " + none.faults().get(0).describe()));
        }
    }

    int solved() {
        return draws == null ? 0 : draws.requested() - draws.failed();
    }

    /** History and exogenous data are certain. What was not simulated has no known spread. */
    Paths around(Databank centre) {
        List<String> instruments = SimulationResult.instruments(setup);
        return Paths.simulated(centre.series().stream()
                .map(series -> SimulatedSeries.endingIn(
                        series,
                        series.map(value -> Double.isNaN(value) ? value : 0),
                        ahead(series, instruments.contains(series.name())),
                        null))
                .toList());
    }

    private List<double[]> ahead(Series centre, boolean isInstrument) {
        String name = centre.name();
        if (draws != null && setup.model().equations().variables().contains(name)) {
            return List.of(draws.values(name));
        }
        boolean certain = pooled || (setup.model().exogenous().contains(name) && !isInstrument);
        return Arrays.stream(centre.between(setup.start(), null).values())
                .mapToObj(value -> DoubleStream.generate(() -> certain ? value : Double.NaN)
                        .limit(Math.max(2, solved()))
                        .toArray())
                .toList();
    }
}
