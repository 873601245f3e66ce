package io.obriy.forecast.simultaneous;

import io.obriy.engine.simultaneous.Simulation;
import io.obriy.engine.simultaneous.SimulationSpec;
import io.obriy.engine.simultaneous.Simulator;
import io.obriy.forecast.model.SimulatedModel;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Names;
import io.obriy.series.tune.Tune;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * All that decides the central path of a simulation.
 *
 * @param tunes on history and ahead
 * @param kept add-factors, on top of which the tunes work
 * @param warnings those of finding them
 */
public record Setup(
        SimulatedModel model,
        Map<String, Double> parameters,
        Period start,
        Period end,
        Databank data,
        List<Tune> tunes,
        Databank kept,
        boolean isStatic,
        List<String> warnings) {

    public static Setup of(
            SimulatedModel model, Map<String, Double> parameters, Period start, Period end, Databank data) {
        return new Setup(model, parameters, start, end, data, List.of(), Databank.EMPTY, false, List.of());
    }

    public Setup withTunes(List<Tune> others) {
        return new Setup(model, parameters, start, end, data, others, kept, isStatic, warnings);
    }

    public Setup asStatic() {
        return new Setup(model, parameters, start, end, data, tunes, kept, true, warnings);
    }

    Setup withData(Databank other) {
        return new Setup(model, parameters, start, end, other, tunes, kept, isStatic, warnings);
    }

    Setup keeping(Databank addFactors) {
        return new Setup(model, parameters, start, end, data, tunes, addFactors, isStatic, warnings);
    }

    /** With the add-factors of a simulation, which include those that the data gave. */
    Setup keeping(Simulation run) {
        Databank rest = Databank.of(data.series().stream()
                .map(series -> model.equations().residuals().contains(series.name())
                        ? series.between(null, start.plus(-1))
                        : series)
                .toList());
        return new Setup(model, parameters, start, end, rest, tunes, run.addFactors(), isStatic, run.warnings());
    }

    /** With the exogenous variables carried on where their data end. */
    public Setup extended() {
        return withData(
                Extension.of(data, model.exogenous(), end.plus(end.frequency().periodsPerYear())));
    }

    /** On nothing dated from the start on. Where a series is published late, the model fills in what it lacks. */
    public Setup inRealTime() {
        Setup known = withData(data.between(null, start.plus(-1))).extended();
        Databank completed = model.equations().completed(known.data, parameters);
        Period gap = model.equations().variables().stream()
                .flatMap(name -> completed.find(name).stream())
                .filter(Series::hasValues)
                .map(series -> series.trimmed().end().plus(1))
                .filter(period -> start.since(period) <= start.frequency().periodsPerYear())
                .min(Comparator.naturalOrder())
                .orElse(start);
        if (!gap.isBefore(start)) {
            return known;
        }
        Databank filled = of(model, parameters, gap, start.plus(-1), known.data)
                .simulator()
                .tracking(completed)
                .variables();
        return known.withData(Overlay.of(filled, completed));
    }

    /** With the add-factors that put the model on a path when there are no tunes but those that set its inputs. */
    public Setup tracking(Databank path) {
        List<Tune> inputs = tunes.stream()
                .map(tune -> tune instanceof Tune.Fix && model.exogenous().contains(tune.variable())
                        ? tune
                        : where(tune, this::isPast))
                .toList();
        return keeping(withTunes(inputs).simulator().tracking(path));
    }

    public Simulator simulator() {
        SimulationSpec spec = SimulationSpec.of(start, end.since(start) + 1, data)
                .withParameters(parameters)
                .withAddFactors(kept)
                .withTunes(tunes);
        return new Simulator(model.equations(), isStatic ? spec.asStatic() : spec);
    }

    /** The data, with the values that are fixed on history in their place. */
    public Databank history() {
        Databank judged = data;
        for (Tune tune : tunes) {
            for (Map.Entry<Period, Double> value : tune.values().entrySet()) {
                if (replacesDatum(tune, value.getKey())) {
                    judged = Overlay.of(
                            judged, Databank.of(Series.of(tune.variable(), value.getKey(), value.getValue())));
                }
            }
        }
        return judged;
    }

    /** Tells of the tunes that leave history as it is. */
    public List<String> idleOnHistory() {
        List<String> idle = tunes.stream()
                .filter(tune -> tune.values().keySet().stream().anyMatch(period -> !replacesDatum(tune, period)))
                .map(Tune::variable)
                .distinct()
                .toList();
        return idle.isEmpty()
                ? List.of()
                : List.of("History is taken from the data, where only a fix of one period's value replaces it."
                        + " So these tunes have no effect: " + Names.list(idle) + ".");
    }

    /** Every series of a simulation, from a period to the end. Residuals on history are those that fit the data. */
    public Databank series(Simulator simulator, Simulation run, Period from) {
        Databank all = Stream.of(history(), run.exogenous(), run.variables(), run.addFactors())
                .reduce(simulator.residuals(), Overlay::of);
        return Databank.of(model.series().stream()
                .map(name -> model.described(Overlay.spanning(all, name, from, end)))
                .toList());
    }

    private boolean replacesDatum(Tune tune, Period period) {
        return tune instanceof Tune.Fix
                && tune.transform() == null
                && period.frequency() == start.frequency()
                && isPast(period);
    }

    private boolean isPast(Period period) {
        return period.lastDay().isBefore(start.firstDay());
    }

    /** A tune that is left with no period keeps its place, by which faults name the others. */
    private static Tune where(Tune tune, Predicate<Period> kept) {
        Map<Period, Double> values = new TreeMap<>(tune.values());
        values.keySet().removeIf(kept.negate());
        return tune.withValues(values);
    }
}
