package io.obriy.forecast.kind;

import io.obriy.forecast.model.ChosenSet;
import io.obriy.forecast.model.LoadedModel;
import io.obriy.forecast.model.ModelFamily;
import io.obriy.forecast.model.Models;
import io.obriy.kit.problem.ProblemException;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Map;

/** The version of a model, of any family, that a request names, with the request's parameter set and parameters. */
record Chosen(String name, int version, LoadedModel loaded, ChosenSet set, Map<String, Double> overrides) {

    /** A model that does not exist is a fault of the request, not a missing address. */
    static Chosen of(Models models, ModelRequest request) {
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

    static Chosen of(Models models, String name, ModelRequest request) {
        int version = models.versionOf(name, request.modelVersion);
        LoadedModel loaded = models.load(name, version);
        ChosenSet set = models.parameterSet(name, loaded, request.parameterSet, request.parameterSetVersion);
        return new Chosen(name, version, loaded, set, set.with(request.parameters));
    }

    void requireFamily(ModelFamily needed, String field) {
        if (loaded.family() != needed) {
            throw new InvalidInputException(Fault.inField(
                    field,
                    "The run needs " + needed.phrase() + ", and version " + version + " of '" + name + "' is "
                            + loaded.family().phrase(),
                    "Name " + needed.phrase() + "."));
        }
    }
}
