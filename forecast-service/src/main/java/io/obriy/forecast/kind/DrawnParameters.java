package io.obriy.forecast.kind;

import io.obriy.engine.solve.Solution;
import io.obriy.engine.solve.Solver;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The parameters that a run takes from a posterior. Each draw has its own random numbers, so threads change nothing. */
final class DrawnParameters {

    /** The work on one draw, with a source of standard normal numbers. */
    @FunctionalInterface
    interface Work<T> {
        T on(Solution solution, DoubleSupplier normals);
    }

    private final List<Map<String, Double>> points = new ArrayList<>();
    private final long[] seeds;

    /** Takes draws at equal steps through the chains, which repeats some if more are wanted than were kept. */
    DrawnParameters(Draws posterior, int count, ModelRequest request) {
        var random = new SplittableRandom(request.seed);
        long offset = random.nextInt(posterior.count());
        for (int i = 0; i < count; i++) {
            points.add(new LinkedHashMap<>());
        }
        for (String name : posterior.parameters()) {
            if (!request.parameters.containsKey(name)) {
                double[] column = posterior.parameter(name);
                for (int i = 0; i < count; i++) {
                    points.get(i).put(name, column[(int) (((long) i * posterior.count() + offset) / count)]);
                }
            }
        }
        seeds = random.longs(count).toArray();
    }

    static DrawnParameters of(PosteriorChoice choice, ModelRequest request, EarlierRuns runs) {
        return new DrawnParameters(choice.find(runs).draws().orElseThrow(), choice.count(), request);
    }

    Map<String, Double> first() {
        return points.get(0);
    }

    /** The values in force that do not vary with the draw. */
    Map<String, Double> fixedIn(ChosenModel chosen) {
        Map<String, Double> fixed = chosen.with(first()).parametersInForce();
        Map<String, Double> other = points.stream()
                .filter(point -> !point.equals(first()))
                .reduce((a, b) -> b)
                .orElse(first());
        fixed.entrySet().retainAll(chosen.with(other).parametersInForce().entrySet());
        fixed.keySet().removeAll(first().keySet());
        return fixed;
    }

    /** Works on every draw in parallel, and hands the results to {@code gather} in order, on the calling thread. */
    <T> void forEach(ChosenModel chosen, Execution.Progress progress, Work<T> work, Consumer<T> gather) {
        Solver solver = Solver.of(chosen.loaded().structure());
        int threads = Runtime.getRuntime().availableProcessors();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Deque<Future<T>> underWay = new ArrayDeque<>();
            int begun = 0;
            for (int done = 0; done < points.size(); done++) {
                for (; begun < points.size() && underWay.size() < 4 * threads; begun++) {
                    int draw = begun;
                    underWay.add(pool.submit(() ->
                            work.on(solver.solve(chosen.with(points.get(draw)).overrides()), normals(draw))));
                }
                gather.accept(await(underWay.remove(), done));
                progress.reached((done + 1.0) / points.size());
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private DoubleSupplier normals(int draw) {
        return ZigguratSampler.NormalizedGaussian.of(new SplittableRandom(seeds[draw])::nextLong)::sample;
    }

    /** A draw that fails ends the run, since leaving it out would quietly change the distribution. */
    private <T> T await(Future<T> result, int draw) {
        try {
            return result.get();
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The service is stopping");
        } catch (ExecutionException failed) {
            if (!(failed.getCause() instanceof InvalidInputException unmet)) {
                throw new IllegalStateException(failed);
            }
            throw new InvalidInputException(unmet.faults().stream()
                    .map(fault -> new Fault(
                            fault.field(),
                            fault.line(),
                            fault.column(),
                            fault.cause() + " (in draw " + (draw + 1) + " of the posterior: " + points.get(draw) + ")",
                            fault.remedy()))
                    .toList());
        }
    }
}
