package io.obriy.forecast.simultaneous;

import io.obriy.engine.model.Calibration;
import io.obriy.engine.model.Model;
import io.obriy.engine.model.ParameterValues;
import io.obriy.engine.simultaneous.Simulation;
import io.obriy.engine.solve.BalancedGrowthPath;
import io.obriy.forecast.model.SimulatedModel;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Changes of exogenous variables or add-factors, whose effect is the distance between two simulations.
 *
 * @param delay how many periods after the start they hit
 * @param sustained whether they last to the end, rather than for one period
 */
public record Impulse(Map<String, Double> sizes, int delay, boolean sustained) {

    /** Without data, periods need only be counted. */
    private static final Period ANY_START = Period.parse("2000");

    /** A baseline for a run without data: any will do for a linear model, and another rests in its steady state. */
    public static Setup atRest(SimulatedModel model, Map<String, Double> parameters, int periods) {
        Model file = model.linearised().structure();
        Map<String, Double> levels = isLinear(model) ? Map.of() : steadyState(model, parameters);
        Period first = ANY_START.plus(-Math.max(1, model.equations().longestLag()));
        Period end = ANY_START.plus(periods - 1);
        Databank data = Databank.of(Stream.concat(file.variableNames().stream(), file.shockNames().stream())
                .map(name -> Overlay.tabulate(name, first, end, period -> levels.getOrDefault(name, 0.0)))
                .toList());
        return Setup.of(model, parameters, ANY_START, end, data).extended();
    }

    public static boolean isLinear(SimulatedModel model) {
        return model.linearised().structure().equations().stream()
                .allMatch(equation -> equation.nonlinearities().isEmpty());
    }

    private static Map<String, Double> steadyState(SimulatedModel model, Map<String, Double> parameters) {
        Map<String, Double> own = new LinkedHashMap<>(parameters);
        own.keySet().removeIf(name -> name.startsWith(Calibration.SHOCK_SIZE_PREFIX));
        Model file = model.linearised().structure();
        Fault lacking = Fault.inField(
                "data",
                "The model is nonlinear and no steady state was found, so its multipliers depend on a baseline",
                "Give data with its history and its exogenous variables.");
        ParameterValues values = file.values(own);
        Map<String, Double> levels;
        try {
            levels =
                    new LinkedHashMap<>(BalancedGrowthPath.of(model.linearised().solve(own), values.initialValues())
                            .levels());
        } catch (InvalidInputException unsolved) {
            throw new InvalidInputException(Stream.concat(Stream.of(lacking), unsolved.faults().stream())
                    .toList());
        }
        if (!levels.keySet().containsAll(file.variableNames())) {
            throw new InvalidInputException(lacking);
        }
        levels.putAll(values.shockMeans());
        return levels;
    }

    public void check(SimulatedModel model, int periods, Faults faults) {
        if (sizes.isEmpty()) {
            faults.add(Fault.inField(
                    "shocks", "No shock is given", "Name an exogenous variable or a residual, and its change."));
        }
        List<String> known = model.tunable().stream()
                .filter(name -> !model.equations().variables().contains(name))
                .toList();
        sizes.forEach((name, size) -> {
            if (!known.contains(name)) {
                faults.add(Fault.inField(
                        "shocks." + name,
                        "The model has no shock or exogenous variable '" + name + "'",
                        Names.suggest(name, known)));
            } else if (size == null || !Double.isFinite(size)) {
                faults.add(Fault.inField("shocks." + name, "The size is not a number", "Give one."));
            }
        });
        if (delay < 0 || (delay > 0 && delay >= periods)) {
            faults.add(Fault.inField(
                    "delay", "The shocks cannot hit after " + delay + " periods", "Give 0 or more, below 'periods'."));
        }
    }

    /** The baseline's add-factors are kept, so that its tunes hold no variable back. */
    public Map<String, List<Double>> responses(Setup baseline, List<String> variables) {
        Simulation tuned = baseline.simulator().run();
        Setup free = baseline.withData(Overlay.of(baseline.history(), tuned.exogenous()))
                .keeping(tuned)
                .withTunes(List.of());
        List<Tune> changes = new ArrayList<>();
        sizes.forEach((name, size) -> {
            Map<Period, Double> values = new TreeMap<>();
            int last = sustained ? baseline.end().since(baseline.start()) : delay;
            IntStream.rangeClosed(delay, last)
                    .forEach(t -> values.put(baseline.start().plus(t), size));
            changes.add(new Tune.Shock(name, values, false));
        });
        Databank without = free.simulator().run().variables();
        Databank with = free.withTunes(changes).simulator().run().variables();
        Map<String, List<Double>> responses = new LinkedHashMap<>();
        for (String name : variables) {
            Series distance = Overlay.tabulate(
                    name,
                    baseline.start(),
                    baseline.end(),
                    period -> with.get(name).at(period) - without.get(name).at(period));
            responses.put(name, Arrays.stream(distance.values()).boxed().toList());
        }
        return responses;
    }
}
