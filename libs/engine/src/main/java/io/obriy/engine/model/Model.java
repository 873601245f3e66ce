package io.obriy.engine.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A model's structure, with the calibration that its file gives.
 *
 * @param observables the variables that data may be given for
 * @param pairedShocks for a variable, the shock that a tune on it moves
 * @param warnings what the reader of the file skipped or found odd
 */
public record Model(
        List<Declaration> variables,
        List<Declaration> shocks,
        List<Declaration> parameters,
        List<Equation> equations,
        Calibration calibration,
        List<String> observables,
        Map<String, String> pairedShocks,
        List<String> warnings) {

    public Model {
        variables = List.copyOf(variables);
        shocks = List.copyOf(shocks);
        parameters = List.copyOf(parameters);
        equations = List.copyOf(equations);
        observables = List.copyOf(observables);
        pairedShocks = Collections.unmodifiableMap(new LinkedHashMap<>(pairedShocks));
        warnings = List.copyOf(warnings);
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
     * The file's values under overrides by name, with {@code std_<shock>} for a shock's size.
     *
     * @throws InvalidInputException if a name is unknown or a value is impossible
     */
    public ParameterValues values(Map<String, Double> overrides) {
        return calibration.values(parameterNames(), shockNames(), overrides);
    }
}
