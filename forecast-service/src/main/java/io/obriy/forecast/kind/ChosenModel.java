package io.obriy.forecast.kind;

import io.obriy.engine.solve.Solution;
import io.obriy.forecast.model.ChosenSet;
import io.obriy.forecast.model.ModelFamily;
import io.obriy.forecast.model.Models;
import io.obriy.forecast.model.SimulatedModel;
import io.obriy.forecast.model.StructuralModel;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.Map;

/** The version of a structural model that a request names, under the request's parameter set and parameters. */
record ChosenModel(int version, StructuralModel loaded, ChosenSet set, Map<String, Double> overrides) {

    static ChosenModel of(Models models, ModelRequest request) {
        return of(Chosen.of(models, request));
    }

    static ChosenModel of(Chosen chosen) {
        if (chosen.loaded() instanceof SimulatedModel simulated) {
            return new ChosenModel(chosen.version(), simulated.linearised(), chosen.set(), chosen.overrides());
        }
        chosen.requireFamily(ModelFamily.STRUCTURAL, "model");
        return new ChosenModel(chosen.version(), (StructuralModel) chosen.loaded(), chosen.set(), chosen.overrides());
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
        return loaded.inForce(overrides);
    }
}
