package io.obriy.engine.likelihood;

import static io.obriy.engine.model.Calibration.CORRELATION_PREFIX;
import static io.obriy.engine.model.Calibration.SHOCK_SIZE_PREFIX;

import io.obriy.engine.model.Assignment;
import io.obriy.engine.model.Model;
import io.obriy.engine.model.ParameterValues;
import io.obriy.engine.solve.Solver;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The numbers that are estimated, and the overrides that hold at every point. */
final class Estimated {

    /** Stands for a parameter that has no value yet, while the others are checked. */
    private static final double STAND_IN = 0.5;

    final List<String> names;
    final double[] calibrated;

    private final Map<String, Double> fixed;

    Estimated(Model model, Map<String, Double> overrides, List<String> names) {
        this.names = List.copyOf(names);
        Map<String, Assignment.Target> targets = targets(model);
        check(model, targets);
        fixed = new LinkedHashMap<>(overrides);
        Set<String> unset = new HashSet<>(names);
        unset.retainAll(model.parameterNames());
        unset.removeAll(overrides.keySet());
        for (Assignment step : model.calibration().assignments()) {
            if (step.target() instanceof Assignment.OfParameter parameter) {
                unset.remove(parameter.name());
            }
        }
        Map<String, Double> trial = new LinkedHashMap<>(overrides);
        unset.forEach(name -> trial.put(name, STAND_IN));
        ParameterValues values = model.values(trial);
        Solver.requireValues(model, values);
        calibrated = names.stream()
                .mapToDouble(name -> unset.contains(name) ? Double.NaN : valueOf(targets.get(name), values))
                .toArray();
        for (String name : names) {
            fixed.remove(name);
            if (targets.get(name) instanceof Assignment.OfCorrelation pair) {
                fixed.remove(correlation(reversed(pair)));
            }
        }
    }

    Map<String, Double> overridesAt(double[] point) {
        requireLength(point);
        Map<String, Double> overrides = new LinkedHashMap<>(fixed);
        for (int i = 0; i < point.length; i++) {
            overrides.put(names.get(i), point[i]);
        }
        return overrides;
    }

    void requireLength(double[] point) {
        if (point.length != names.size()) {
            throw new IllegalArgumentException("A point needs " + names.size() + " values, not " + point.length);
        }
    }

    /** Everything that an override can set, by its name. A parameter hides whatever else has its name. */
    static Map<String, Assignment.Target> targets(Model model) {
        Map<String, Assignment.Target> targets = new LinkedHashMap<>();
        List<String> shocks = model.shockNames();
        model.parameterNames().forEach(name -> targets.put(name, new Assignment.OfParameter(name)));
        shocks.forEach(name -> targets.putIfAbsent(SHOCK_SIZE_PREFIX + name, new Assignment.OfShockSize(name)));
        model.observables()
                .forEach(
                        name -> targets.putIfAbsent(SHOCK_SIZE_PREFIX + name, new Assignment.OfMeasurementError(name)));
        for (String first : shocks) {
            for (String second : shocks) {
                if (!first.equals(second)) {
                    var pair = new Assignment.OfCorrelation(first, second);
                    targets.putIfAbsent(correlation(pair), pair);
                }
            }
        }
        return targets;
    }

    private static String correlation(Assignment.OfCorrelation pair) {
        return CORRELATION_PREFIX + pair.first() + "__" + pair.second();
    }

    private static Assignment.OfCorrelation reversed(Assignment.OfCorrelation pair) {
        return new Assignment.OfCorrelation(/* first= */ pair.second(), /* second= */ pair.first());
    }

    private void check(Model model, Map<String, Assignment.Target> targets) {
        var faults = new Faults();
        Set<Assignment.Target> seen = new HashSet<>();
        for (String name : names) {
            String field = "priors." + name;
            Assignment.Target target = targets.get(name);
            if (target == null) {
                String sized = SHOCK_SIZE_PREFIX + name;
                faults.add(Fault.inField(
                        field,
                        "The model has no parameter, shock size or correlation '" + name + "'",
                        Names.suggest(targets.containsKey(sized) ? sized : name, targets.keySet())));
            } else if (!seen.add(target)
                    || (target instanceof Assignment.OfCorrelation pair && seen.contains(reversed(pair)))) {
                faults.add(Fault.inField(field, "'" + name + "' is estimated twice", "Keep one of its priors."));
            } else if (model.calibration().steadyState().stream()
                    .anyMatch(step -> step.target().equals(target))) {
                faults.add(Fault.inField(
                        field,
                        "'" + name + "' cannot be estimated: the model's steady state sets it",
                        "Estimate the parameters that it is computed from."));
            }
        }
        faults.throwIfAny();
    }

    private static double valueOf(Assignment.@Nullable Target target, ParameterValues values) {
        if (target instanceof Assignment.OfParameter parameter) {
            return values.parameters().getOrDefault(parameter.name(), Double.NaN);
        }
        if (target instanceof Assignment.OfShockSize size) {
            return values.shockSizes().getOrDefault(size.shock(), 0.0);
        }
        if (target instanceof Assignment.OfMeasurementError error) {
            return values.measurementErrors().getOrDefault(error.observable(), 0.0);
        }
        return values.correlations().stream()
                .filter(link -> new Assignment.OfCorrelation(link.first(), link.second()).equals(target)
                        || reversed(new Assignment.OfCorrelation(link.first(), link.second()))
                                .equals(target))
                .mapToDouble(ParameterValues.Correlation::value)
                .findFirst()
                .orElse(0);
    }
}
