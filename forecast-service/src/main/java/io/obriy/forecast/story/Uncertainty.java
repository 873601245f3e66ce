package io.obriy.forecast.story;

import io.obriy.engine.kalman.Combination;
import io.obriy.engine.story.Story;
import io.obriy.engine.story.View;
import io.obriy.forecast.kind.Distribution;
import io.obriy.forecast.kind.Paths;
import io.obriy.forecast.kind.SimulatedSeries;
import io.obriy.forecast.kind.Simulations;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The distributions of a run's series, in any view. Every route on uncertainty reads them here. Those of single periods
 * are the stored ones; those that join periods or series come from the smoother, or from simulated paths if the run has them.
 */
final class Uncertainty {

    private static final double INDEX_BASE = 100;

    /** A central path, and in each period the weighted sum whose spread it has, if there is one. */
    private record Pending(Series centre, List<Optional<Combination>> sums, boolean log, double offset) {}

    private final Paths stored;
    private final Databank centres;
    private final Supplier<Story> replay;

    Uncertainty(Paths stored, Supplier<Story> replay) {
        this.stored = stored;
        this.replay = replay;
        centres = stored.centre();
    }

    /** The named series, or all if none is named. */
    List<Series> select(List<String> names) {
        Faults faults = new Faults();
        names.forEach(name -> faults.gather(() -> series("names", name)));
        faults.throwIfAny();
        return names.isEmpty()
                ? centres.series()
                : names.stream().distinct().map(centres::get).toList();
    }

    List<UncertainSeries> of(List<String> names, View view) {
        List<Series> chosen = select(names);
        if (view.equals(View.PLAIN)) {
            return chosen.stream()
                    .map(series -> new UncertainSeries(series, stored.distributions(series.name()), 0))
                    .toList();
        }
        Simulations simulations = stored.simulations();
        if (simulations != null) {
            return chosen.stream()
                    .map(series ->
                            UncertainSeries.of(simulations.of(series.name()).map(view::of)))
                    .toList();
        }
        Story story = replay.get();
        return settle(
                story,
                chosen.stream().map(series -> pending(story, series, view)).toList());
    }

    /** Each series less another, whose own uncertainty and comovement count. */
    List<UncertainSeries> less(String other, List<String> names, View view) {
        List<Series> chosen = select(names);
        Series subtracted = series("around", other);
        Simulations simulations = stored.simulations();
        if (simulations != null) {
            SimulatedSeries around = simulations.of(other).map(view::of);
            return chosen.stream()
                    .map(series -> UncertainSeries.of(
                            simulations.of(series.name()).map(view::of).less(around)))
                    .toList();
        }
        Story story = replay.get();
        Pending base = pending(story, subtracted, view);
        return settle(
                story,
                chosen.stream()
                        .map(series -> difference(pending(story, series, view), base, view))
                        .toList());
    }

    private Series series(String field, String name) {
        return centres.find(name)
                .orElseThrow(() -> new InvalidInputException(Fault.inField(
                        field, "The run has no series '" + name + "'", Names.suggest(name, centres.names()))));
    }

    private static Pending pending(Story story, Series series, View view) {
        boolean log = story.isLog(series.name());
        boolean exact = log ? view.isLinearInLogs() : view.isLinear();
        int output = story.projection().series().names().indexOf(series.name());
        Series centre = view.of(series);
        return new Pending(
                centre,
                byPeriod(centre, period -> exact ? view.combination(series, output, period) : Optional.empty()),
                log,
                log && !view.isLinear() ? INDEX_BASE : 0);
    }

    private static Pending difference(Pending one, Pending other, View view) {
        if (one.log() || other.log() || !view.isLinear()) {
            throw new InvalidInputException(Fault.inField(
                    "around",
                    "The distance of " + one.centre().name() + " from "
                            + other.centre().name()
                            + " has no exact distribution, as it involves a log-variable or a rate in percent",
                    "Give the band as numbers, or define the distance as a variable of the model."));
        }
        double[] values = one.centre().values();
        Arrays.setAll(values, t -> values[t] - other.centre().value(t));
        List<Optional<Combination>> sums = IntStream.range(0, values.length)
                .mapToObj(t ->
                        one.sums().get(t).flatMap(sum -> other.sums().get(t).map(sum::minus)))
                .toList();
        return new Pending(Series.of(one.centre().name(), one.centre().start(), values), sums, false, 0);
    }

    /** One pass of the smoother serves them all. */
    private static List<UncertainSeries> settle(Story story, List<Pending> all) {
        List<Combination> sums = all.stream()
                .flatMap(pending -> pending.sums().stream())
                .flatMap(Optional::stream)
                .toList();
        Iterator<Double> deviations =
                Arrays.stream(story.projection().stdOf(sums)).iterator();
        List<UncertainSeries> settled = new ArrayList<>();
        for (Pending pending : all) {
            List<Distribution> distributions = new ArrayList<>();
            for (int t = 0; t < pending.sums().size(); t++) {
                double std = pending.sums().get(t).isPresent() ? deviations.next() : Double.NaN;
                double centre = pending.centre().value(t) + pending.offset();
                distributions.add(
                        pending.log() && !Double.isNaN(std)
                                ? new Distribution.LogNormal(centre, std)
                                : new Distribution.Normal(centre, std));
            }
            settled.add(new UncertainSeries(pending.centre(), distributions, pending.offset()));
        }
        return settled;
    }

    private static <T> List<T> byPeriod(Series span, Function<Period, T> value) {
        return IntStream.range(0, span.length())
                .mapToObj(span.start()::plus)
                .map(value)
                .toList();
    }
}
