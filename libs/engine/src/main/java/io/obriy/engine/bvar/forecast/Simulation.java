package io.obriy.engine.bvar.forecast;

import io.obriy.engine.bvar.BvarDraw;
import io.obriy.engine.bvar.BvarDraws;
import io.obriy.engine.dense.Rows;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/** Simulates paths from posterior draws in parallel. Each path has its own seed, so threads change no number. */
final class Simulation {

    private static final long MOST_CELLS = 25_000_000;
    private static final int BATCH = 128;
    private static final double SHARE_OF_PATHS = 0.7;
    /** A target whose shocks must be this many times their usual size in some draws is barely moved by them there. */
    private static final double ERRATIC = 30;

    @SuppressWarnings("ArrayRecordComponent")
    private record Mean(double[][] path, double[][] standardised) {}

    private final Quantities quantities;
    private final History history;
    private final Plan plan;
    private final List<Reading> readings;
    private final List<BvarDraw> parameters;
    private final DoubleConsumer progress;
    private final int pathsEach;
    private final long[] seeds;
    private final double[][] softDraws;
    private final double[][] efforts;

    /** By series, period and path, to the end of the horizon. */
    final double[][][] draws;
    /** The predictive mean, by period and column. */
    final double[][] centre;
    /** The mean of each shock in standard deviations, by period. */
    final double[][] standardised;

    final double[] weights;

    Simulation(
            Quantities quantities,
            BvarDraws posterior,
            History history,
            Plan plan,
            PredictionSpec spec,
            DoubleConsumer progress) {
        this.quantities = quantities;
        this.history = history;
        this.plan = plan;
        this.progress = progress;
        readings = quantities.readings();
        parameters = posterior.spread(spec.paths());
        pathsEach = (spec.paths() + parameters.size() - 1) / parameters.size();
        int paths = pathsEach * parameters.size();
        int shown = history.index(spec.last()) + 1;
        if ((long) paths * shown * readings.size() > MOST_CELLS) {
            throw new InvalidInputException(Fault.inField(
                    "horizon",
                    paths + " paths of " + readings.size() + " series over " + shown + " periods are too many to hold",
                    "Ask for a shorter horizon or fewer paths."));
        }
        seeds = RandomSource.SPLIT_MIX_64.create(spec.seed()).longs(paths).toArray();
        draws = new double[readings.size()][shown][paths];
        softDraws = new double[plan.soft().size()][paths];
        efforts = new double[parameters.size()][];
        centre = new double[plan.length()][2 * quantities.spec().size()];
        standardised = new double[plan.length()][quantities.spec().size()];
        weights = WeightedSample.equalWeights(paths);
        if (plan.soft().isEmpty()) {
            inBatches(0, 1, draw -> weightedMean(draw, simulate(draw)), this::addToCentre);
            requireFinite();
        } else {
            // The weights are known only after the last path, so each draw is conditioned again for the mean.
            inBatches(0, SHARE_OF_PATHS, draw -> simulate(draw).noiseLength(), unused -> {});
            requireFinite();
            System.arraycopy(Tilting.weights(plan.soft(), softDraws), 0, weights, 0, paths);
            inBatches(SHARE_OF_PATHS, 1, draw -> weightedMean(draw, condition(draw)), this::addToCentre);
        }
    }

    List<String> warnings() {
        Map<List<Integer>, String> erratic = new LinkedHashMap<>();
        for (int k = 0; k < plan.steered().size(); k++) {
            int target = k;
            double[] sorted = Arrays.stream(efforts)
                    .mapToDouble(effort -> effort[target])
                    .sorted()
                    .toArray();
            if (sorted[sorted.length - 1] > ERRATIC * sorted[sorted.length / 2]) {
                erratic.putIfAbsent(
                        plan.steered().get(k).shocks(),
                        plan.steered().get(k).target().label());
            }
        }
        return erratic.values().stream()
                .map(
                        label -> "In some posterior draws the shocks named for " + label
                                + " barely move it, so they are huge and the central path is unreliable. Name the variable's own shock, or none.")
                .toList();
    }

    /** Works on the draws in parallel, and gathers the results in order. */
    private <T> void inBatches(double begun, double done, IntFunction<T> work, Consumer<T> gather) {
        for (int from = 0; from < parameters.size(); from += BATCH) {
            int to = Math.min(parameters.size(), from + BATCH);
            IntStream.range(from, to).parallel().mapToObj(work).toList().forEach(gather);
            progress.accept(begun + (done - begun) * to / parameters.size());
        }
    }

    private Conditioned condition(int draw) {
        return new Conditioned(quantities, history, plan, parameters.get(draw));
    }

    private Conditioned simulate(int draw) {
        Conditioned conditioned = condition(draw);
        efforts[draw] = conditioned.efforts();
        for (int index = draw * pathsEach; index < (draw + 1) * pathsEach; index++) {
            double[][] path = conditioned.path(noise(index, conditioned.noiseLength()));
            Reading.Cells cells = (period, column) -> period < 0 ? history.at(period, column) : path[period][column];
            for (int series = 0; series < draws.length; series++) {
                for (int period = 0; period < draws[series].length; period++) {
                    draws[series][period][index] = readings.get(series).at(period, cells);
                }
            }
            for (int k = 0; k < softDraws.length; k++) {
                softDraws[k][index] = plan.soft().get(k).target().on(path);
            }
        }
        return conditioned;
    }

    private void requireFinite() {
        for (int variable = 0; variable < quantities.spec().size(); variable++) {
            double[] last = draws[variable][draws[variable].length - 1];
            if (!Double.isFinite(Rows.dot(last, last))) {
                throw new InvalidInputException(Fault.of(
                        "Some paths of " + readings.get(variable).name() + " grow without bound",
                        "Reject explosive draws, shorten the horizon, or give smaller tunes."));
            }
        }
    }

    /** One draw's part of the mean. Only the noise that tilting has weighed enters; the rest is integrated out. */
    private Mean weightedMean(int draw, Conditioned conditioned) {
        double weight =
                Arrays.stream(weights, draw * pathsEach, (draw + 1) * pathsEach).sum();
        double[] noise = new double[conditioned.noiseLength()];
        if (!plan.soft().isEmpty() && weight > 0) {
            for (int index = draw * pathsEach; index < (draw + 1) * pathsEach; index++) {
                Rows.add(noise, weights[index] / weight, noise(index, noise.length));
            }
            noise = conditioned.feltBySoftTargets(noise);
        }
        double[][] path = conditioned.path(noise);
        conditioned.verify(path);
        int size = quantities.spec().size();
        double[][] inDeviations = new double[path.length][size];
        for (int period = 0; period < path.length; period++) {
            path[period] = Rows.scaled(path[period], weight);
            for (int shock = 0; shock < size; shock++) {
                inDeviations[period][shock] = path[period][size + shock] / conditioned.shockSize(period, shock);
            }
        }
        return new Mean(path, inDeviations);
    }

    private void addToCentre(Mean part) {
        for (int period = 0; period < centre.length; period++) {
            Rows.add(centre[period], 1, part.path()[period]);
            Rows.add(standardised[period], 1, part.standardised()[period]);
        }
    }

    private double[] noise(int path, int length) {
        var gaussian = ZigguratSampler.NormalizedGaussian.of(RandomSource.SPLIT_MIX_64.create(seeds[path]));
        double[] noise = new double[length];
        for (int i = 0; i < length; i++) {
            noise[i] = gaussian.sample();
        }
        return noise;
    }
}
