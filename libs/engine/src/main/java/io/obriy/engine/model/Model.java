package io.obriy.engine.model;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A model's structure, with the calibration that its file gives.
 *
 * @param observables the variables that data may be given for
 * @param pairedShocks for a variable, the shock that a tune on it moves
 * @param warnings what the reader of the file skipped or found odd
 * @param caveats those of the warnings that results must carry too
 * @param linear whether the file declares the model linear
 * @param logVariables the variables that are linearised in logs, and so must be positive
 */
public record Model(
        List<Declaration> variables,
        List<Declaration> shocks,
        List<Declaration> parameters,
        List<Equation> equations,
        Calibration calibration,
        List<String> observables,
        Map<String, String> pairedShocks,
        List<String> warnings,
        List<Caveat> caveats,
        boolean linear,
        Set<String> logVariables,
        List<Prior> priors,
        List<ShockGrouping> shockGroups) {

    public Model {
        variables = List.copyOf(variables);
        shocks = List.copyOf(shocks);
        parameters = List.copyOf(parameters);
        equations = List.copyOf(equations);
        observables = List.copyOf(observables);
        pairedShocks = Collections.unmodifiableMap(new LinkedHashMap<>(pairedShocks));
        warnings = List.copyOf(warnings);
        caveats = List.copyOf(caveats);
        logVariables = Collections.unmodifiableSet(new LinkedHashSet<>(logVariables));
        priors = List.copyOf(priors);
        shockGroups = List.copyOf(shockGroups);
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return builder()
                .variables(variables)
                .shocks(shocks)
                .parameters(parameters)
                .equations(equations)
                .calibration(calibration)
                .observables(observables)
                .pairedShocks(pairedShocks)
                .warnings(warnings)
                .caveats(caveats)
                .linear(linear)
                .logVariables(logVariables)
                .priors(priors)
                .shockGroups(shockGroups);
    }

    public List<String> variableNames() {
        return Declaration.names(variables);
    }

    public List<String> shockNames() {
        return Declaration.names(shocks);
    }

    public List<String> parameterNames() {
        return Declaration.names(parameters);
    }

    /**
     * The file's values under overrides by name, with {@code std_<shock>} for a shock's size and {@code
     * std_<observable>} for that of a measurement error; {@code corr_<shock>__<shock>} is a correlation.
     *
     * @throws InvalidInputException if a name is unknown or a value is impossible
     */
    public ParameterValues values(Map<String, Double> overrides) {
        Map<String, Double> rest = new LinkedHashMap<>(overrides);
        return calibration.absorbing(rest, this).values(parameterNames(), shockNames(), observables, rest);
    }

    /** Whether it has no observed variables, leads of variables or steady values, and so is simulated from history. */
    public boolean isBackwardLooking() {
        return observables.isEmpty()
                && equations.stream()
                        .flatMap(equation -> equation.residual().find(Expression.Named.class).stream())
                        .noneMatch(name -> name instanceof Expression.SteadyValue
                                || (name instanceof Expression.Variable variable && variable.shift() > 0));
    }

    /** The parameters that the equations use and that have no value. */
    public List<Declaration> missingParameters(ParameterValues values) {
        if (values.parameters().size() == parameters.size()) {
            return List.of();
        }
        Set<String> used = equations.stream()
                .flatMap(equation -> Stream.of(equation.residual(), equation.steadyResidual()))
                .flatMap(residual -> residual.find(Expression.Parameter.class).stream())
                .map(Expression.Parameter::name)
                .collect(Collectors.toSet());
        return parameters.stream()
                .filter(parameter ->
                        used.contains(parameter.name()) && !values.parameters().containsKey(parameter.name()))
                .toList();
    }

    /** Gathers a model's parts. One that is not given is empty. */
    public static final class Builder {
        private List<Declaration> variables = List.of();
        private List<Declaration> shocks = List.of();
        private List<Declaration> parameters = List.of();
        private List<Equation> equations = List.of();
        private Calibration calibration = new Calibration(List.of());
        private List<String> observables = List.of();
        private Map<String, String> pairedShocks = Map.of();
        private List<String> warnings = List.of();
        private List<Caveat> caveats = List.of();
        private boolean linear = false;
        private Set<String> logVariables = Set.of();
        private List<Prior> priors = List.of();
        private List<ShockGrouping> shockGroups = List.of();

        private Builder() {}

        public Builder variables(List<Declaration> value) {
            variables = value;
            return this;
        }

        public Builder shocks(List<Declaration> value) {
            shocks = value;
            return this;
        }

        public Builder parameters(List<Declaration> value) {
            parameters = value;
            return this;
        }

        public Builder equations(List<Equation> value) {
            equations = value;
            return this;
        }

        public Builder calibration(Calibration value) {
            calibration = value;
            return this;
        }

        public Builder observables(List<String> value) {
            observables = value;
            return this;
        }

        public Builder pairedShocks(Map<String, String> value) {
            pairedShocks = value;
            return this;
        }

        public Builder warnings(List<String> value) {
            warnings = value;
            return this;
        }

        public Builder caveats(List<Caveat> value) {
            caveats = value;
            return this;
        }

        public Builder linear(boolean value) {
            linear = value;
            return this;
        }

        public Builder logVariables(Collection<String> value) {
            logVariables = new LinkedHashSet<>(value);
            return this;
        }

        public Builder priors(List<Prior> value) {
            priors = value;
            return this;
        }

        public Builder shockGroups(List<ShockGrouping> value) {
            shockGroups = value;
            return this;
        }

        public Model build() {
            return new Model(
                    variables,
                    shocks,
                    parameters,
                    equations,
                    calibration,
                    observables,
                    pairedShocks,
                    warnings,
                    caveats,
                    linear,
                    logVariables,
                    priors,
                    shockGroups);
        }
    }
}
