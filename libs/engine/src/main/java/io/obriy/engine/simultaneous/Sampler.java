package io.obriy.engine.simultaneous;

import io.obriy.engine.dense.CovarianceFactor;
import io.obriy.engine.estimate.Stage;
import io.obriy.engine.estimate.Workers;
import io.obriy.series.Databank;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;

/** Stochastic simulation. Each draw has a generator of its own, so the order in which draws run does not matter. */
final class Sampler {

    private static final int FEWEST_PERIODS = 5;

    /** A draw's path, or why it has none. */
    private static final class Outcome {
        double @Nullable [] path;
        String failure = "";
    }

    private final SimultaneousModel model;
    private final SimulationSpec spec;
    private final Plan plan;
    private final Spread spread;
    private final Steering steering;

    Sampler(SimultaneousModel model, SimulationSpec spec, Recursion recursion, Spread spread) {
        this.model = model;
        this.spec = spec;
        this.plan = recursion.plan();
        this.spread = spread;
        this.steering = new Steering(recursion, spread);
    }

    Draws draw(DrawSpec drawing, Databank history, DoubleConsumer progress) {
        boolean normal = drawing.residuals() == DrawSpec.Residuals.NORMAL;
        List<String> names = normal ? spread.names() : history.names();
        if (names.isEmpty()) {
            throw new InvalidInputException(Fault.of(
                    "There are no residuals to draw: " + (normal ? "none has a size, and " : "") + "history gives none",
                    "Estimate the model, give sizes in a shocks block, or give more history."));
        }
        double[][] vectors = normal ? CovarianceFactor.of(spread.covariance()) : centredPeriods(history);
        int[] slots = names.stream().mapToInt(model.layout()::slot).toArray();
        long[] seeds = RandomSource.SPLIT_MIX_64
                .create(drawing.seed())
                .longs(drawing.count())
                .toArray();
        List<Outcome> outcomes;
        try (var workers = new Workers(Math.max(1, drawing.threads()), (stage, share) -> progress.accept(share))) {
            workers.begin(Stage.SAMPLING, 1, drawing.count());
            outcomes = workers.map(drawing.count(), draw -> {
                workers.tick();
                return simulate(RandomSource.XO_SHI_RO_256_PP.create(seeds[draw]), slots, vectors, normal);
            });
        }
        List<double[]> paths = outcomes.stream()
                .flatMap(outcome -> Stream.ofNullable(outcome.path))
                .toList();
        List<String> warnings = warnings(names, normal);
        outcomes.stream().filter(outcome -> outcome.path == null).findFirst().ifPresent(first -> {
            String count = (drawing.count() - paths.size()) + " of " + drawing.count() + " draws could not be solved";
            if (paths.size() < 2) {
                throw new InvalidInputException(
                        Fault.of(count + ". The first: " + first.failure, "Make the residuals smaller."));
            }
            warnings.add(
                    count + " and are left out, so the bands understate the risk. The first: " + first.failure + ".");
        });
        Map<String, Double> sizes = new LinkedHashMap<>();
        for (int i = 0; i < slots.length; i++) {
            int residual = i;
            double squares = Arrays.stream(vectors)
                    .mapToDouble(vector -> vector[residual] * vector[residual])
                    .sum();
            sizes.put(names.get(i), Math.sqrt(normal ? squares : squares / vectors.length));
        }
        return new Draws(model.variables(), spec, paths, drawing.count(), Collections.unmodifiableMap(sizes), warnings);
    }

    private List<String> warnings(List<String> drawn, boolean normal) {
        List<String> warnings = new ArrayList<>();
        if (normal && spread.isMeasured()) {
            warnings.add("No residual is given a size, so each has its root mean square on history.");
        }
        List<String> still =
                model.residuals().stream().filter(name -> !drawn.contains(name)).toList();
        if (!still.isEmpty()) {
            warnings.add("The bands leave out these residuals, which have no " + (normal ? "size: " : "history: ")
                    + Names.list(still) + ".");
        }
        return warnings;
    }

    private static double[][] centredPeriods(Databank history) {
        Series any = history.series().get(0);
        double[][] periods = IntStream.range(0, any.length())
                .mapToObj(t -> history.series().stream()
                        .mapToDouble(series -> series.at(any.start().plus(t)))
                        .toArray())
                .filter(period -> Arrays.stream(period).allMatch(Double::isFinite))
                .toArray(double[][]::new);
        if (periods.length < FEWEST_PERIODS) {
            throw new InvalidInputException(Fault.of(
                    "A bootstrap needs " + FEWEST_PERIODS + " periods of history with every residual, and there are "
                            + periods.length,
                    "Give more history, or draw normal residuals."));
        }
        for (int i = 0; i < periods[0].length; i++) {
            int residual = i;
            double mean = Arrays.stream(periods)
                    .mapToDouble(period -> period[residual])
                    .average()
                    .orElseThrow();
            Arrays.stream(periods).forEach(period -> period[residual] -= mean);
        }
        return periods;
    }

    private Outcome simulate(UniformRandomProvider random, int[] slots, double[][] vectors, boolean normal) {
        var gaussian = ZigguratSampler.NormalizedGaussian.of(random);
        Grid grid = plan.grid().copy();
        double[] cells = grid.cells();
        for (int t = 0; t < spec.horizon(); t++) {
            double[] drawn = normal ? new double[slots.length] : vectors[random.nextInt(vectors.length)];
            for (int k = 0; normal && k < vectors.length; k++) {
                double amount = gaussian.sample();
                for (int i = 0; i < slots.length; i++) {
                    drawn[i] += amount * vectors[k][i];
                }
            }
            int row = grid.row(spec.start().plus(t));
            for (int i = 0; i < slots.length; i++) {
                cells[row + slots[i]] += plan.pinned().contains(row + slots[i]) ? 0 : drawn[i];
            }
        }
        // An observation is drawn with its error, which makes the path a draw from the conditional distribution.
        double[] values = plan.targets().stream()
                .mapToDouble(target -> target.value() + target.std() * gaussian.sample())
                .toArray();
        var outcome = new Outcome();
        try {
            steering.solve(cells, values);
            int count = model.layout().variables();
            double[] path = new double[spec.horizon() * count];
            for (int t = 0; t < spec.horizon(); t++) {
                System.arraycopy(cells, grid.row(spec.start().plus(t)), path, t * count, count);
            }
            outcome.path = path;
        } catch (InvalidInputException unsolved) {
            outcome.failure = unsolved.faults().get(0).cause();
        }
        return outcome;
    }
}
