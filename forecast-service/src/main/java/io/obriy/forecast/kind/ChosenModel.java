package io.obriy.forecast.kind;

import io.obriy.engine.model.Calibration;
import io.obriy.engine.model.ParameterValues;
import io.obriy.engine.solve.Solution;
import io.obriy.forecast.model.ChosenSet;
import io.obriy.forecast.model.LoadedModel;
import io.obriy.forecast.model.Models;
import io.obriy.kit.problem.ProblemException;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.Map;

/** The version of a model that a request names, under the request's parameter set and parameters. */
record ChosenModel(int version, LoadedModel loaded, ChosenSet set, Map<String, Double> overrides) {

    /** A model that does not exist is a fault of the request, not a missing address. */
    static ChosenModel of(Models models, ModelRequest request) {
        String name = request.model();
        if (name == null) {
            throw new InvalidInputException(
                    Fault.inField("model", "The run names no model", "Name one of those at /api/v1/models."));
        }
        try {
            return of(models, name, request);
        } catch (ProblemException absent) {
            throw new InvalidInputException(absent.problem().errors().stream()
                    .map(fault -> fault.under("model"))
                    .toList());
        }
    }

    static ChosenModel of(Models models, String name, ModelRequest request) {
        int version = models.versionOf(name, request.modelVersion);
        LoadedModel loaded = models.load(name, version);
        ChosenSet set = models.parameterSet(name, loaded, request.parameterSet, request.parameterSetVersion);
        return new ChosenModel(version, loaded, set, set.with(request.parameters));
    }

    /** With other values on top. */
    ChosenModel with(Map<String, Double> values) {
        Map<String, Double> all = new LinkedHashMap<>(overrides);
        all.putAll(values);
        return new ChosenModel(version, loaded, set, all);
    }

    Solution solution() {
        return loaded.solve(overrides);
    }

    /** After faulty parameters this is the solution without them, so that the rest of the request can be checked too. */
    Solution solution(Faults faults) {
        try {
            return solution();
        } catch (InvalidInputException invalid) {
            invalid.faults().forEach(fault -> faults.add(fault.field() == null ? fault.under("parameters") : fault));
            try {
                return loaded.solve(set.values());
            } catch (InvalidInputException unsolvableToo) {
                faults.throwIfAny();
                throw unsolvableToo;
            }
        }
    }

    Map<String, Double> parametersInForce() {
        return inForce(loaded, overrides);
    }

    static Map<String, Double> inForce(LoadedModel loaded, Map<String, Double> overrides) {
        ParameterValues values = loaded.structure().values(overrides);
        Map<String, Double> all = new LinkedHashMap<>(values.parameters());
        values.shockSizes().forEach((shock, size) -> all.putIfAbsent(Calibration.SHOCK_SIZE_PREFIX + shock, size));
        values.measurementErrors()
                .forEach((observable, size) -> all.putIfAbsent(Calibration.SHOCK_SIZE_PREFIX + observable, size));
        return all;
    }
}
