package io.obriy.forecast.kind;

import io.obriy.forecast.model.ModelFamily;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Settles a request that draws from a posterior, which holds for the model and fixed values that it was estimated under. */
final class PosteriorBasis {

    private PosteriorBasis() {}

    static Resolved fillIn(SharedRequest request, PosteriorChoice choice, Submission submission) {
        EarlierRun estimation = choice.find(submission.runs());
        Draws draws = estimation.draws().orElseThrow();
        var basis = (ModelRequest) estimation.request();
        inherit(request, basis, draws.parameters());
        Chosen.of(submission.models(), basis).requireFamily(ModelFamily.STRUCTURAL, "posterior.run");
        request.drawFrom(new PosteriorChoice(choice.run(), choice.count()));
        ChosenModel chosen = ChosenModel.of(submission.models(), request);
        var drawn = new DrawnParameters(draws, choice.count(), request);
        Resolved resolved = request.fillInUnder(chosen.with(drawn.first()), submission);
        return resolved.with(drawn.fixedIn(chosen), warnings(request, basis, draws.parameters()));
    }

    /** The model of a request that names a posterior is the estimation's. */
    static void inheritModel(SharedRequest request, EarlierRun estimation) {
        var basis = (ModelRequest) estimation.request();
        if (request.model != null && !request.model.equals(basis.model)) {
            throw new InvalidInputException(Fault.inField(
                    "posterior.run",
                    "The posterior is that of the model '" + basis.model + "', not of '" + request.model + "'",
                    "Name an estimation of this model."));
        }
        request.model = basis.model;
        request.modelVersion = request.modelVersion == null ? basis.modelVersion : request.modelVersion;
        if (request.parameterSet == null && request.parameterSetVersion == null) {
            request.parameterSet = basis.parameterSet;
            request.parameterSetVersion = basis.parameterSetVersion;
        }
    }

    private static void inherit(SharedRequest request, ModelRequest basis, List<String> estimated) {
        Map<String, Double> fixed = new LinkedHashMap<>(basis.parameters);
        fixed.keySet().removeAll(estimated);
        fixed.putAll(request.parameters);
        request.parameters = fixed;
    }

    private static List<String> warnings(SharedRequest request, ModelRequest basis, List<String> estimated) {
        List<String> warnings = new ArrayList<>();
        List<String> held =
                estimated.stream().filter(request.parameters::containsKey).toList();
        if (!held.isEmpty()) {
            warnings.add(
                    "These were estimated, but have the request's values in every draw: " + Names.list(held) + ".");
        }
        boolean sameValues = request.parameters.entrySet().stream()
                .allMatch(given -> held.contains(given.getKey())
                        || basis.parameters.entrySet().contains(given));
        if (!sameValues
                || !Objects.equals(request.modelVersion, basis.modelVersion)
                || !Objects.equals(request.parameterSet, basis.parameterSet)
                || !Objects.equals(request.parameterSetVersion, basis.parameterSetVersion)) {
            warnings.add("The posterior was estimated under another version of the model or other fixed parameters.");
        }
        return warnings;
    }
}
