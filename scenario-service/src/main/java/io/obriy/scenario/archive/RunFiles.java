package io.obriy.scenario.archive;

import io.obriy.kit.client.ServiceClient;
import io.obriy.kit.client.ServiceClients;
import io.obriy.kit.security.Caller;
import io.obriy.kit.web.ImportedName;
import io.obriy.scenario.upstream.ForecastSpec;
import io.obriy.scenario.upstream.PinnedData;
import io.obriy.series.fault.Names;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The runs' part of an archive. Their form is the forecast service's; only the names in their requests are changed. */
@Component
class RunFiles {
    record RunFile(ObjectNode run) {}

    private record Import(ObjectNode run, String copy) {}

    private record Imported(
            UUID id, boolean sameData, @Nullable Replay replay) {}

    private record Replay(
            boolean matches,
            double largestDifference,
            @Nullable String at,
            int compared,
            @Nullable String storedEngineVersion,
            String engineVersion) {}

    private final ServiceClient forecasts;

    RunFiles(ServiceClients clients, @Value("${obriy.forecast-url}") String url) {
        this.forecasts = clients.to("forecast service", url);
    }

    void export(Caller caller, History.Run run, Archive archive) {
        ObjectNode stored = forecasts
                .get(caller, "/api/v1/runs/{id}/archive", run.id())
                .send()
                .as(ObjectNode.class);
        ObjectNode request = request(run, stored);
        rename(request, ImportedName.original(request.path("model").asString()), ImportedName::original);
        archive.addCompact(run.path(), new RunFile(stored));
    }

    /** Has the forecast service replay the run, and keep it. */
    ImportReport.ReplayedRun restore(
            Caller caller, History.Run run, Archive archive, Renaming renaming, boolean acceptDifferences) {
        ObjectNode stored = read(run, archive, renaming);
        Imported imported = Archive.blaming(
                run.path(),
                () -> forecasts
                        .post(caller, new Import(stored, renaming.round() + "/" + run.id()), "/api/v1/run-imports")
                        .query("acceptDifferences", acceptDifferences)
                        .send()
                        .as(Imported.class));
        Replay replay = imported.replay();
        return replay == null
                ? new ImportReport.ReplayedRun(
                        imported.id(),
                        run.id(),
                        run.scenario(),
                        imported.sameData() ? null : Boolean.FALSE,
                        0,
                        0,
                        null,
                        null,
                        null)
                : new ImportReport.ReplayedRun(
                        imported.id(),
                        run.id(),
                        run.scenario(),
                        imported.sameData() && replay.matches(),
                        replay.compared(),
                        replay.largestDifference(),
                        replay.at(),
                        replay.storedEngineVersion(),
                        replay.engineVersion());
    }

    /** Refuses a run whose request is not what its scenario, as imported, would send. */
    static void requireRunOf(ForecastSpec spec, History.Run run, Archive archive, Renaming renaming) {
        ObjectNode request = request(run, read(run, archive, renaming));
        ObjectNode expected = Archive.JSON.valueToTree(spec);
        PinnedData data = spec.data();
        if (data != null && !data.members().isEmpty()) {
            expected.set("memberRecipes", Archive.JSON.valueToTree(data.memberRecipes()));
        } else {
            // The members of a combination that all read the round's one recipe have each pinned that.
            request.path("memberRecipes")
                    .propertyNames()
                    .forEach(member -> expected.withObjectProperty("memberRecipes")
                            .set(
                                    member,
                                    expected.withObjectProperty("data")
                                            .deepCopy()
                                            .retain("recipe", "version")));
        }
        List<String> different = Stream.of(
                        "modelVersion",
                        "start",
                        "horizon",
                        "parameters",
                        "tunes",
                        "data/recipe",
                        "data/version",
                        "data/asOf",
                        "data/storedBy",
                        "memberRecipes",
                        "assumptions/series",
                        "assumptions/anticipated")
                .filter(field -> !expected.at("/" + field).equals(request.at("/" + field)))
                .toList();
        if (!different.isEmpty()) {
            throw Archive.refusal(
                    run.path(),
                    "The run is not of the scenario '" + run.scenario() + "' at revision " + run.revision()
                            + ": they differ in " + Names.list(different));
        }
    }

    private static ObjectNode read(History.Run run, Archive archive, Renaming renaming) {
        ObjectNode stored = archive.read(run.path(), RunFile.class).run();
        ObjectNode request = request(run, stored);
        rename(request, renaming.model(), renaming::recipe);
        for (JsonNode label : request.path("labels")) {
            if (label instanceof ObjectNode named && named.path("id").isString()) {
                named.put("id", renaming.label(named.path("id").asString()));
            }
        }
        return stored;
    }

    private static ObjectNode request(History.Run run, ObjectNode stored) {
        if (stored.path("request") instanceof ObjectNode request) {
            return request;
        }
        throw Archive.refusal(run.path(), "The run has no request");
    }

    private static void rename(ObjectNode request, String model, UnaryOperator<String> recipes) {
        request.put("model", model);
        Stream.concat(
                        Stream.of(request.path("data")),
                        request.path("memberRecipes").valueStream())
                .forEach(source -> {
                    if (source instanceof ObjectNode data && data.path("recipe").isString()) {
                        data.put("recipe", recipes.apply(data.path("recipe").asString()));
                    }
                });
    }
}
