package io.obriy.engine.solve;

import io.obriy.engine.model.Declaration;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Model;
import io.obriy.engine.model.ParameterValues;
import io.obriy.engine.model.Structure;
import io.obriy.engine.model.Tape;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Solves a rational-expectations model to first order. An instance holds one model's compiled coefficients, and may be shared
 * between threads.
 */
public final class Solver {

    /** Up to this number of roots, finding them takes well under a millisecond. */
    private static final int FEW_ROOTS = 20;

    private final Model model;
    private final CompiledModel compiled;
    private final boolean needsSteadyState;
    /** The variables that steady-state versions of equations speak of. */
    private final Set<String> pinned;

    private final @Nullable SteadyState steadyState;

    private Solver(Model model) {
        var faults = new Faults();
        faults.addAll(Structure.faults(model.variables(), model.equations()));
        faults.throwIfAny();
        needsSteadyState = !model.logVariables().isEmpty()
                || model.equations().stream()
                        .anyMatch(equation -> !equation.nonlinearities().isEmpty()
                                || !equation.residual()
                                        .find(Expression.SteadyValue.class)
                                        .isEmpty());
        pinned = model.equations().stream()
                .flatMap(equation -> equation.steadyVersion().stream())
                .flatMap(residual -> residual.find(Expression.Variable.class).stream())
                .map(Expression.Variable::name)
                .collect(Collectors.toSet());
        steadyState = needsSteadyState || !pinned.isEmpty() ? new SteadyState(model) : null;
        this.model = model;
        this.compiled = new CompiledModel(model);
    }

    /** Compiles a model, to solve it for many sets of parameters. */
    public static Solver of(Model model) {
        return new Solver(model);
    }

    /** Compiles a model and solves it once. */
    public static Solution solve(Model model, Map<String, Double> overrides) {
        return of(model).solve(overrides);
    }

    /**
     * The one solution that does not explode, at the file's values under the overrides.
     *
     * @throws InvalidInputException if an override is wrong, or there is no such solution or more than one
     */
    public Solution solve(Map<String, Double> overrides) {
        ParameterValues values = model.values(overrides);
        requireValues(model, values);
        Optional<SteadyPath> path = steadyPath(values);
        LinearSystem system = needsSteadyState ? compiled.linearise(path.orElseThrow()) : compiled.fill(values);
        try {
            return solution(quickRule(system).orElseGet(() -> plainRule(system)), system, values, path);
        } catch (RootFailure failure) {
            throw new InvalidInputException(Singularity.find(model, system).orElseGet(failure::diagnose));
        } catch (InvalidInputException failure) {
            // Dependent equations make every root arbitrary, so they are the cause whatever the symptom.
            throw Singularity.find(model, system)
                    .map(InvalidInputException::new)
                    .orElse(failure);
        }
    }

    /** As {@link #solve(Map)} but always by way of the roots, for callers that need only the kind of each failure. */
    public Attempt attempt(ParameterValues values) {
        Unsolvable ifRefused = Unsolvable.NO_STEADY_STATE;
        try {
            Optional<SteadyPath> path = steadyPath(values);
            ifRefused = Unsolvable.IMPOSSIBLE_VALUE;
            LinearSystem system = needsSteadyState ? compiled.linearise(path.orElseThrow()) : compiled.fill(values);
            ifRefused = Unsolvable.SINGULAR;
            return solution(plainRule(system), system, values, path);
        } catch (RootFailure failure) {
            return failure.reason;
        } catch (InvalidInputException refusal) {
            return ifRefused;
        }
    }

    /** Writes the coefficients on a tape, for a {@link QuickSolver}; empty if they rest on a steady state. */
    public Optional<Coefficients> coefficients(Tape tape, ToIntFunction<Expression.Named> registerOf) {
        return needsSteadyState ? Optional.empty() : Optional.of(compiled.write(tape, registerOf));
    }

    /** Room for one of this model's solutions. */
    public Motion newMotion() {
        return new Motion(compiled.stateCount(), model.shocks().size(), compiled.lagged());
    }

    /** Refuses values that lack a parameter which the equations use. */
    public static void requireValues(Model model, ParameterValues values) {
        var faults = new Faults();
        for (Declaration parameter : model.missingParameters(values)) {
            faults.add(parameter
                    .position()
                    .fault(
                            "Parameter '" + parameter.name() + "' has no value",
                            "Give it one in the model file, in a parameter set or under 'parameters'."));
        }
        faults.throwIfAny();
    }

    private Optional<SteadyPath> steadyPath(ParameterValues values) {
        try {
            return Optional.ofNullable(steadyState).map(search -> search.find(values));
        } catch (InvalidInputException failure) {
            if (needsSteadyState) {
                throw failure;
            }
            // Linear dynamics do not rest on the steady-state versions, which then merely fail to settle open levels.
            return Optional.empty();
        }
    }

    private Map<String, Double> anchors(SteadyPath path) {
        Map<String, Double> anchors = new LinkedHashMap<>();
        List<String> names = model.variableNames();
        for (int j = 0; j < names.size(); j++) {
            if (needsSteadyState || pinned.contains(names.get(j))) {
                anchors.put(names.get(j), path.value(j, 0));
            }
        }
        return Collections.unmodifiableMap(anchors);
    }

    private Optional<Rule> quickRule(LinearSystem system) {
        return compiled.lagged().length + compiled.led().length > FEW_ROOTS
                ? Rule.quickly(system, compiled.lagged(), compiled.led())
                : Optional.empty();
    }

    private Rule plainRule(LinearSystem system) {
        return Rule.plainly(system, compiled.lagged(), compiled.led());
    }

    private Solution solution(Rule rule, LinearSystem system, ParameterValues values, Optional<SteadyPath> path) {
        rule.rescale(system.units());
        return new Solution(
                model.variableNames(),
                model.shockNames(),
                rule.constant(),
                rule.transition(),
                rule.shockLoading(),
                rule.anticipation(),
                values.shockCovariance(),
                model.logVariables(),
                values.measurementErrors(),
                values.shockMeans(),
                path.map(this::anchors).orElse(values.steadyState()));
    }

    static InvalidInputException inaccurate(String reason) {
        return new InvalidInputException(Fault.of(
                "The model cannot be solved accurately: " + reason,
                "Look for equations that nearly repeat each other, and for coefficients of very different sizes."));
    }
}
