package io.obriy.engine.model;

import io.obriy.engine.model.ParameterValues.Correlation;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The assignments that give a model its numbers, in the order in which they run.
 *
 * <p>An override takes the place of a parameter's last assignment. So whatever is computed from the parameter follows
 * it, and an override that repeats the file's value changes nothing.
 *
 * @param steadyState the steady state in closed form, which runs last and may set parameters too
 * @param defaultShockSize the size of a shock that is given none
 * @param takesGuesses whether an override under a variable's name is a guess at its steady state, as in IRIS
 */
public record Calibration(
        List<Assignment> assignments, List<Assignment> steadyState, double defaultShockSize, boolean takesGuesses) {

    /** Put before a shock's name, it names the shock's size in an override. */
    public static final String SHOCK_SIZE_PREFIX = "std_";

    /** Put before two shocks' names that are joined by two underscores, it names their correlation. */
    public static final String CORRELATION_PREFIX = "corr_";

    private static final double ROUNDING = 1e-10;

    public Calibration {
        assignments = List.copyOf(assignments);
        steadyState = List.copyOf(steadyState);
    }

    public Calibration(List<Assignment> assignments) {
        this(assignments, List.of(), 0, false);
    }

    public Calibration withSteadyState(List<Assignment> closedForm) {
        return new Calibration(assignments, closedForm, defaultShockSize, takesGuesses);
    }

    public Calibration withDefaultShockSize(double size) {
        return new Calibration(assignments, steadyState, size, takesGuesses);
    }

    public Calibration takingGuesses() {
        return new Calibration(assignments, steadyState, defaultShockSize, true);
    }

    /** This calibration with the overrides that are correlations or guesses as its last steps; they leave the map. */
    Calibration absorbing(Map<String, Double> overrides, Model model) {
        List<Assignment> steps = new ArrayList<>(assignments);
        new TreeMap<>(overrides).forEach((name, value) -> {
            if (value != null
                    && Double.isFinite(value)
                    && !model.parameterNames().contains(name)) {
                targetOf(name, model).ifPresent(target -> {
                    steps.add(new Assignment(target, new Expression.Constant(value), new Position(1, 1)));
                    overrides.remove(name);
                });
            }
        });
        return new Calibration(steps, steadyState, defaultShockSize, takesGuesses);
    }

    private Optional<Assignment.Target> targetOf(String name, Model model) {
        if (takesGuesses && model.variableNames().contains(name)) {
            return Optional.of(new Assignment.OfInitialValue(name));
        }
        List<String> shocks = model.shockNames();
        for (String first : shocks) {
            String prefix = CORRELATION_PREFIX + first + "__";
            String second = name.startsWith(prefix) ? name.substring(prefix.length()) : first;
            if (!second.equals(first) && shocks.contains(second)) {
                return Optional.of(new Assignment.OfCorrelation(first, second));
            }
        }
        return Optional.empty();
    }

    /** The values under the overrides. A declared parameter called {@code std_x} hides the size of shock {@code x}. */
    ParameterValues values(
            List<String> parameters, List<String> shocks, List<String> observables, Map<String, Double> overrides) {
        checkOverrides(
                parameters, Stream.concat(shocks.stream(), observables.stream()).toList(), overrides);
        Map<String, Assignment> last = new HashMap<>();
        for (Assignment step : assignments) {
            if (step.target() instanceof Assignment.OfParameter parameter) {
                last.put(parameter.name(), step);
            }
        }
        var faults = new Faults();
        Map<String, Double> known = new HashMap<>(overrides);
        known.keySet().removeAll(last.keySet());
        Map<String, Double> sizes = new LinkedHashMap<>();
        shocks.forEach(shock -> sizes.put(shock, defaultShockSize));
        Map<String, Double> errors = new LinkedHashMap<>();
        Map<String, Double> means = new LinkedHashMap<>();
        Map<Assignment, Double> links = new LinkedHashMap<>();
        Map<String, Double> initialValues = new LinkedHashMap<>();
        for (Assignment step : assignments) {
            if (step.target() instanceof Assignment.OfParameter parameter) {
                Double override = step.equals(last.get(parameter.name())) ? overrides.get(parameter.name()) : null;
                known.put(
                        parameter.name(),
                        override != null ? override : evaluate(step, parameter.name(), known, faults));
            } else if (step.target() instanceof Assignment.OfShockSize size) {
                // Dynare squares a standard error, so its sign is lost.
                sizes.put(size.shock(), Math.abs(evaluate(step, SHOCK_SIZE_PREFIX + size.shock(), known, faults)));
            } else if (step.target() instanceof Assignment.OfInitialValue initial) {
                double value = evaluate(step, initial.variable(), known, faults);
                known.put(initial.variable(), value);
                initialValues.put(initial.variable(), value);
            } else if (step.target() instanceof Assignment.OfShockMean mean) {
                double value = evaluate(step, mean.shock(), known, faults);
                known.put(mean.shock(), value);
                means.put(mean.shock(), value);
            } else if (step.target() instanceof Assignment.OfMeasurementError error) {
                errors.put(
                        error.observable(),
                        Math.abs(evaluate(step, SHOCK_SIZE_PREFIX + error.observable(), known, faults)));
            } else if (step.target() instanceof Assignment.OfTemporary temporary) {
                known.put(temporary.name(), evaluate(step, temporary.name(), known, faults));
            } else {
                links.put(step, evaluate(step, "the link between two shocks", known, faults));
            }
        }
        faults.throwIfAny();
        Map<String, Double> closedForm = closedForm(known, overrides);
        for (String observable : observables) {
            Double size = overrides.get(SHOCK_SIZE_PREFIX + observable);
            if (size != null && !parameters.contains(SHOCK_SIZE_PREFIX + observable)) {
                errors.put(observable, size);
            }
        }
        // Before the sizes are overridden, so that a resized shock keeps its correlations.
        List<Correlation> correlations = correlations(links, sizes);
        sizes.replaceAll((shock, size) -> parameters.contains(SHOCK_SIZE_PREFIX + shock)
                ? size
                : overrides.getOrDefault(SHOCK_SIZE_PREFIX + shock, size));
        Map<String, Double> ordered = new LinkedHashMap<>();
        parameters.stream().filter(known::containsKey).forEach(name -> ordered.put(name, known.get(name)));
        var values = new ParameterValues(ordered, sizes, correlations, initialValues, errors, means, closedForm);
        if (!correlations.isEmpty() && !isSemidefinite(values.shockCorrelation())) {
            throw links.keySet()
                    .iterator()
                    .next()
                    .position()
                    .refusal(
                            "The shocks' correlations contradict each other: their matrix is not positive semidefinite",
                            "Make the correlations smaller.");
        }
        return values;
    }

    /** Runs the closed form, and adds the parameters that it sets to those known. */
    private Map<String, Double> closedForm(Map<String, Double> known, Map<String, Double> overrides) {
        var faults = new Faults();
        Map<String, Double> levels = new LinkedHashMap<>();
        Map<String, Position> derived = new LinkedHashMap<>();
        for (Assignment step : steadyState) {
            if (step.target() instanceof Assignment.OfSteadyValue steady) {
                double value = evaluate(step, steady.variable(), known, faults);
                known.put(steady.variable(), value);
                levels.put(steady.variable(), value);
            } else if (step.target() instanceof Assignment.OfTemporary temporary) {
                known.put(temporary.name(), evaluate(step, temporary.name(), known, faults));
            } else if (step.target() instanceof Assignment.OfParameter parameter) {
                known.put(parameter.name(), evaluate(step, parameter.name(), known, faults));
                derived.put(parameter.name(), step.position());
            } else {
                throw new IllegalArgumentException("A closed form cannot set " + step.target());
            }
        }
        faults.throwIfAny();
        derived.forEach((name, position) -> {
            double value = known.getOrDefault(name, Double.NaN);
            if (Math.abs(overrides.getOrDefault(name, value) - value) > ROUNDING * Math.abs(value)) {
                faults.add(Fault.inField(
                        "parameters." + name,
                        "'" + name + "' cannot be overridden: the model sets it to " + value + " on line "
                                + position.line(),
                        "Override the parameters that it is computed from."));
            }
        });
        faults.throwIfAny();
        return levels;
    }

    private static void checkOverrides(List<String> parameters, List<String> shocks, Map<String, Double> overrides) {
        Set<String> names = new LinkedHashSet<>(parameters);
        shocks.forEach(shock -> names.add(SHOCK_SIZE_PREFIX + shock));
        var faults = new Faults();
        new TreeMap<>(overrides).forEach((name, value) -> {
            String field = "parameters." + name;
            if (!names.contains(name)) {
                faults.add(Fault.inField(
                        field,
                        "The model has no parameter '" + name + "'",
                        Names.suggest(shocks.contains(name) ? SHOCK_SIZE_PREFIX + name : name, names)));
            } else if (value == null || !Double.isFinite(value)) {
                faults.add(Fault.inField(field, "'" + name + "' is not a finite number", "Give it a number."));
            } else if (!parameters.contains(name) && (value < 0 || !Double.isFinite(value * value))) {
                faults.add(Fault.inField(
                        field, "A shock's size cannot be " + value, "Give a standard deviation of zero or more."));
            }
        });
        faults.throwIfAny();
    }

    private static double evaluate(Assignment step, String subject, Map<String, Double> known, Faults faults) {
        boolean inputsSound = true;
        for (Expression.Named input : step.value().find(Expression.Named.class)) {
            if (input instanceof Expression.Shock) {
                known.putIfAbsent(input.name(), 0.0);
            }
            if (!known.containsKey(input.name())) {
                faults.add(step.position()
                        .fault("'" + input.name() + "' is used before it has a value", "Set it above this line."));
            }
            inputsSound &= Double.isFinite(known.getOrDefault(input.name(), Double.NaN));
        }
        double value = step.value().evaluate(input -> known.getOrDefault(input.name(), Double.NaN));
        if (inputsSound && !Double.isFinite(value * value)) {
            faults.add(
                    step.position()
                            .fault(
                                    "The value of " + subject + " comes out as " + value,
                                    "Look for a division by zero, a negative variance, or the log or root of a negative number."));
        }
        return value;
    }

    private static List<Correlation> correlations(Map<Assignment, Double> links, Map<String, Double> sizes) {
        var faults = new Faults();
        Map<Set<String>, Correlation> byPair = new LinkedHashMap<>();
        links.forEach((step, value) -> {
            Correlation found = correlation(step.target(), value, sizes);
            if (Math.abs(found.value()) > 1 + ROUNDING) {
                faults.add(step.position()
                        .fault(
                                "The correlation of '" + found.first() + "' and '" + found.second() + "' is "
                                        + found.value(),
                                "Keep it between -1 and 1: a covariance cannot exceed the product of the two sizes."));
            }
            byPair.put(Set.of(found.first(), found.second()), found);
        });
        faults.throwIfAny();
        return List.copyOf(byPair.values());
    }

    private static Correlation correlation(Assignment.Target target, double value, Map<String, Double> sizes) {
        if (target instanceof Assignment.OfCovariance pair) {
            double scale = sizes.getOrDefault(pair.first(), 0.0) * sizes.getOrDefault(pair.second(), 0.0);
            return new Correlation(pair.first(), pair.second(), value == 0 ? 0 : value / scale);
        }
        var pair = (Assignment.OfCorrelation) target;
        return new Correlation(pair.first(), pair.second(), value);
    }

    private static boolean isSemidefinite(DMatrixRMaj correlation) {
        for (int i = 0; i < correlation.numRows; i++) {
            correlation.add(i, i, 10 * ROUNDING);
        }
        return DecompositionFactory_DDRM.chol(true).decompose(correlation);
    }
}
