package io.obriy.forecast.kind;

import io.obriy.forecast.data.DataRequest;
import io.obriy.forecast.data.RunData;
import io.obriy.forecast.kind.GivenForecasts.Made;
import io.obriy.forecast.model.CombinationModel;
import io.obriy.forecast.model.LoadedModel;
import io.obriy.series.Databank;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an evaluation scores against: its data, and what the identities of its model make of them. */
record ScoredData(
        @Nullable String model,
        @Nullable Integer modelVersion,
        DataRequest pinned,
        Inputs inputs,
        Databank series,
        List<String> warnings) {

    static ScoredData of(Submission submission, EvaluationRequest request, List<Made> runs) {
        Optional<Chosen> chosen = choose(submission, request, runs);
        if (chosen.isEmpty() && request.data == null) {
            throw new InvalidInputException(Fault.inField(
                    "data", "There are no outcomes to score against", "Give data, or a model that has a recipe."));
        }
        DataRequest asked = Objects.requireNonNullElse(request.data, DataRequest.USUAL);
        LoadedModel loaded = chosen.map(Chosen::loaded).orElse(null);
        // Unless one source is named for all, each member of a combination reads its own recipe.
        boolean byMember = loaded instanceof CombinationModel && asked.recipe() == null && asked.series() == null;
        RunData data = loaded != null && byMember
                ? History.of(submission, loaded, asked, Span.filter(null, null)).data()
                : submission
                        .data()
                        .get(
                                submission.caller(),
                                "data",
                                asked,
                                loaded == null ? null : loaded.settings().recipe(),
                                null);
        Map<String, Series> byName = new LinkedHashMap<>();
        chosen
                .map(model -> derived(
                        model,
                        byMember ? data.databank().series() : model.loaded().observedIn(data.databank())))
                .stream()
                .flatMap(derived -> derived.series().stream())
                .filter(Series::hasValues)
                .forEach(series -> byName.put(series.name(), series));
        data.databank().series().stream()
                .filter(Series::hasValues)
                .forEach(series -> byName.putIfAbsent(series.name(), series));

        List<String> warnings = new ArrayList<>(data.warnings());
        List<String> others = runs.stream()
                .map(run -> Objects.requireNonNull(run.request().model))
                .filter(name -> !name.equals(chosen.orElseThrow().name()))
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            warnings.add("The outcomes are those of '" + chosen.orElseThrow().name() + "'. The variables of "
                    + Names.list(others) + " are taken to mean the same where their names are the same.");
        }
        return new ScoredData(
                chosen.map(Chosen::name).orElse(null),
                chosen.map(Chosen::version).orElse(null),
                data.pinned(),
                new Inputs(
                        chosen.map(Chosen::overrides).orElse(Map.of()),
                        List.of(),
                        data.vintages(),
                        List.of(),
                        List.of()),
                Databank.of(byName.values()),
                warnings);
    }

    /** Identities may hold parameters, so the model is taken as the first of the runs that fits used it. */
    private static Optional<Chosen> choose(Submission submission, EvaluationRequest request, List<Made> runs) {
        if (request.model == null && request.modelVersion != null) {
            throw new InvalidInputException(
                    Fault.inField("modelVersion", "A version is given of no model", "Name it in model."));
        }
        var named = new ForecastRequest();
        named.model = request.model;
        named.modelVersion = request.modelVersion;
        return runs.stream()
                .map(Made::request)
                .filter(run -> request.model == null || request.model.equals(run.model))
                .filter(run -> request.modelVersion == null || request.modelVersion.equals(run.modelVersion))
                .findFirst()
                .or(() -> request.model == null ? Optional.empty() : Optional.of(named))
                .map(run -> Chosen.of(submission.models(), run));
    }

    private static Databank derived(Chosen model, List<Series> observables) {
        List<Series> observed = observables.stream().filter(Series::hasValues).toList();
        if (observed.stream().map(Series::frequency).distinct().count() > 1) {
            throw new InvalidInputException(Fault.inField(
                    "data",
                    "The series that '" + model.name() + "' observes differ in frequency",
                    "Convert them first, as quarterly(x) does in a recipe."));
        }
        return observed.isEmpty() ? Databank.EMPTY : model.loaded().outcomes(Databank.of(observed), model.overrides());
    }
}
