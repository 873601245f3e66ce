package io.obriy.scenario.archive;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.kit.client.ServiceClient;
import io.obriy.kit.client.ServiceClients;
import io.obriy.kit.security.Caller;
import io.obriy.kit.web.ImportedName;
import io.obriy.scenario.upstream.PinnedSet;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The model's part of an archive: the versions and the parameter sets that the round has pinned. */
@Component
class ModelFiles {
    static final String PATH = "model.json";

    /** A version, whose files have their text on the wire, and their path in an archive. The members of a combination pass as they are. */
    record Version<F>(
            int version,
            List<F> files,
            Map<String, String> controls,
            ObjectNode settings,
            String createdBy,
            Instant createdAt,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<ObjectNode> members) {
        <G> Version<G> with(Function<F, G> file, UnaryOperator<@Nullable String> recipe) {
            ObjectNode renamed = settings.deepCopy();
            if (settings.path("recipe").isString()) {
                renamed.put("recipe", recipe.apply(settings.path("recipe").asString()));
            }
            return new Version<>(
                    version, files.stream().map(file).toList(), controls, renamed, createdBy, createdAt, members);
        }
    }

    record SourceText(@Nullable String name, String text) {}

    record SourcePath(@Nullable String name, String path) {}

    record Values(
            String name,
            int version,
            @Nullable String description,
            Map<String, Double> parameters,
            String createdBy,
            Instant createdAt) {}

    record Contents(List<Version<SourcePath>> versions, List<Values> parameterSets) {}

    private record Import(String name, List<Version<SourceText>> versions, List<Values> parameterSets) {}

    private final ServiceClient forecasts;

    ModelFiles(ServiceClients clients, @Value("${obriy.forecast-url}") String url) {
        this.forecasts = clients.to("forecast service", url);
    }

    void export(Caller caller, History history, Archive archive) {
        Map<Integer, Version<SourcePath>> versions = new TreeMap<>();
        Set<PinnedSet> sets = new LinkedHashSet<>();
        for (History.Pin pin : history.pins()) {
            ObjectNode settings = versions.computeIfAbsent(
                            pin.modelVersion(), number -> export(caller, history.model(), number, archive))
                    .settings();
            if (settings.hasNonNull("parameterSet")) {
                sets.add(new PinnedSet(
                        settings.path("parameterSet").asString(),
                        settings.path("parameterSetVersion").asInt()));
            }
            if (pin.parameterSet() != null && pin.parameterSetVersion() != null) {
                sets.add(new PinnedSet(pin.parameterSet(), pin.parameterSetVersion()));
            }
        }
        List<Values> values = sets.stream()
                .map(set -> forecasts
                        .get(caller, "/api/v1/models/{name}/parameter-sets/{set}", history.model(), set.name())
                        .query("version", set.version())
                        .send()
                        .as(Values.class))
                .toList();
        archive.add(PATH, new Contents(List.copyOf(versions.values()), values));
    }

    private Version<SourcePath> export(Caller caller, String model, int number, Archive archive) {
        JsonNode reply = forecasts
                .get(caller, "/api/v1/models/{name}/archive", model)
                .query("version", number)
                .send()
                .as(JsonNode.class);
        Version<SourceText> version =
                JsonMapper.shared().treeToValue(reply, new TypeReference<Version<SourceText>>() {});
        return version.with(
                file -> new SourcePath(
                        file.name(),
                        archive.addText(
                                "model/" + number + "/" + Objects.requireNonNullElse(file.name(), "source.txt"),
                                file.text())),
                name -> name == null ? null : ImportedName.original(name));
    }

    /** Gives the model's name here. A recipe of its own that the round did not use is unset, lest it mean a local one. */
    String restore(Caller caller, String name, Archive archive, Map<String, String> recipes) {
        Contents contents = archive.read(PATH, Contents.class);
        List<Version<SourceText>> versions = contents.versions().stream()
                .map(version ->
                        version.with(file -> new SourceText(file.name(), archive.text(file.path())), recipes::get))
                .toList();
        var model = new Import(name, versions, contents.parameterSets());
        return Archive.blaming(
                        PATH,
                        () -> forecasts
                                .post(caller, model, "/api/v1/model-imports")
                                .send()
                                .as(Named.class))
                .name();
    }
}
