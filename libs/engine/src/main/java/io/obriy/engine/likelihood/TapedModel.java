package io.obriy.engine.likelihood;

import io.obriy.engine.model.Assignment;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Model;
import io.obriy.engine.model.Operator;
import io.obriy.engine.model.Tape;
import io.obriy.engine.solve.Coefficients;
import io.obriy.engine.solve.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What {@link Model#values} does with a point, and the coefficients that follow, written once on a tape. */
final class TapedModel {

    private record Link(int first, int second, int register) {}

    final Tape tape = new Tape();

    /** Empty if the model needs the plain solver at every point. */
    final Optional<Coefficients> coefficients;

    private final Model model;
    private final int zero = tape.register(0);
    private final int missing = tape.register(Double.NaN);
    private final int[] inputs;
    private final int[] shockSizes;
    private final int[] errorSizes;
    private final Map<String, Integer> known = new HashMap<>();
    private final Map<String, Integer> means = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Integer> mustBeFinite = new ArrayList<>();
    private final List<Integer> mustNotBeNegative = new ArrayList<>();

    TapedModel(Model model, Solver solver, Estimated estimated) {
        this.model = model;
        Map<String, Integer> registers = new TreeMap<>();
        estimated.overridesAt(estimated.calibrated).forEach((name, value) -> registers.put(name, tape.register(value)));
        inputs = estimated.names.stream()
                .mapToInt(name -> registers.getOrDefault(name, missing))
                .toArray();
        mustBeFinite.addAll(registers.values());
        Map<String, Assignment.Target> targets = Estimated.targets(model);
        Map<Assignment.Target, Integer> overrides = new LinkedHashMap<>();
        registers.forEach((name, register) ->
                overrides.put(targets.getOrDefault(name, new Assignment.OfInitialValue(name)), register));
        shockSizes = new int[model.shocks().size()];
        Arrays.fill(shockSizes, tape.register(model.calibration().defaultShockSize()));
        errorSizes = new int[model.variables().size()];
        Arrays.fill(errorSizes, zero);
        calibrate(overrides);
        boolean overridesDerived =
                model.calibration().steadyState().stream().anyMatch(step -> overrides.containsKey(step.target()));
        coefficients = overridesDerived
                ? Optional.empty()
                : solver.coefficients(
                        tape,
                        name -> name instanceof Expression.Dated
                                ? means.getOrDefault(name.name(), zero)
                                : known.getOrDefault(name.name(), missing));
    }

    private void calibrate(Map<Assignment.Target, Integer> overrides) {
        List<Assignment> steps = model.calibration().assignments();
        Map<Assignment.Target, Assignment> last = new HashMap<>();
        steps.forEach(step -> last.put(step.target(), step));
        overrides.forEach((target, register) -> {
            if (target instanceof Assignment.OfParameter && !last.containsKey(target)) {
                set(target, register);
            }
        });
        List<Map.Entry<Assignment.Target, Integer>> pairs = new ArrayList<>();
        for (Assignment step : steps) {
            Assignment.Target target = step.target();
            Integer override = target instanceof Assignment.OfParameter && step.equals(last.get(target))
                    ? overrides.get(target)
                    : null;
            int register = override != null ? override : write(step);
            if (target instanceof Assignment.OfCovariance || target instanceof Assignment.OfCorrelation) {
                pairs.add(Map.entry(target, register));
            } else {
                set(target, register);
            }
        }
        // Before the sizes are overridden, so that a resized shock keeps its correlations.
        pairs.forEach(pair -> set(pair.getKey(), pair.getValue()));
        overrides.forEach((target, register) -> {
            if (target instanceof Assignment.OfShockSize || target instanceof Assignment.OfMeasurementError) {
                mustNotBeNegative.add(register);
            }
            if (!(target instanceof Assignment.OfParameter)) {
                set(target, register);
            }
        });
        model.calibration().steadyState().forEach(step -> set(step.target(), write(step)));
    }

    private int write(Assignment step) {
        int register = tape.write(
                step.value(),
                name -> known.getOrDefault(name.name(), name instanceof Expression.Shock ? zero : missing));
        mustBeFinite.add(register);
        return register;
    }

    private void set(Assignment.Target target, int register) {
        if (target instanceof Assignment.OfParameter parameter) {
            known.put(parameter.name(), register);
        } else if (target instanceof Assignment.OfTemporary temporary) {
            known.put(temporary.name(), register);
        } else if (target instanceof Assignment.OfInitialValue initial) {
            known.put(initial.variable(), register);
        } else if (target instanceof Assignment.OfSteadyValue steady) {
            known.put(steady.variable(), register);
        } else if (target instanceof Assignment.OfShockMean mean) {
            known.put(mean.shock(), register);
            means.put(mean.shock(), register);
        } else if (target instanceof Assignment.OfShockSize size) {
            shockSizes[shock(size.shock())] = register;
        } else if (target instanceof Assignment.OfMeasurementError error) {
            errorSizes[model.variableNames().indexOf(error.observable())] = register;
        } else if (target instanceof Assignment.OfCorrelation pair) {
            links.add(new Link(shock(pair.first()), shock(pair.second()), register));
        } else if (target instanceof Assignment.OfCovariance pair) {
            links.add(fromCovariance(shock(pair.first()), shock(pair.second()), register));
        }
    }

    private Link fromCovariance(int first, int second, int covariance) {
        var numerator = new Expression.Parameter("covariance");
        var one = new Expression.Parameter("one");
        var product = new Expression.Binary(Operator.TIMES, one, new Expression.Parameter("other"));
        var scale = new Expression.Binary(Operator.MAX, product, new Expression.Negation(product));
        int correlation = tape.write(
                new Expression.Binary(Operator.DIVIDE, numerator, scale),
                name -> name.equals(numerator) ? covariance : shockSizes[name.equals(one) ? first : second]);
        return new Link(first, second, correlation);
    }

    private int shock(String name) {
        return model.shockNames().indexOf(name);
    }

    /** Fills the registers and the sizes for a point; false if some value may be impossible. */
    boolean run(double[] point, double[] registers, Sizes sizes) {
        for (int i = 0; i < inputs.length; i++) {
            registers[inputs[i]] = point[i];
        }
        tape.run(registers);
        boolean sound = true;
        for (int register : mustBeFinite) {
            sound &= Math.abs(registers[register]) < 1e100;
        }
        for (int register : mustNotBeNegative) {
            sound &= registers[register] >= 0;
        }
        Arrays.setAll(sizes.shocks, s -> Math.abs(registers[shockSizes[s]]));
        Arrays.setAll(sizes.errors, v -> Math.abs(registers[errorSizes[v]]));
        sizes.makeIndependent();
        return sound && (links.isEmpty() || correlate(registers, sizes));
    }

    private boolean correlate(double[] registers, Sizes sizes) {
        double[][] correlation = new double[shockSizes.length][shockSizes.length];
        for (int s = 0; s < correlation.length; s++) {
            correlation[s][s] = 1;
        }
        for (Link link : links) {
            double value = registers[link.register()];
            if (!(Math.abs(value) < 1) || sizes.shocks[link.first()] * sizes.shocks[link.second()] == 0) {
                return false;
            }
            correlation[link.first()][link.second()] = value;
            correlation[link.second()][link.first()] = value;
        }
        return sizes.correlate(correlation);
    }
}
