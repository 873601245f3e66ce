package io.obriy.forecast.model;

import io.obriy.engine.language.source.SourceFile;
import io.obriy.engine.language.source.Sources;
import io.obriy.forecast.model.ModelVersion.Author;
import io.obriy.forecast.model.ModelView.Summary;
import io.obriy.kit.openapi.Answers;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.kit.web.ResourceName;
import io.obriy.kit.web.Uploads;
import io.obriy.series.fault.Names;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.UriComponentsBuilder;

@RestController
@RequestMapping("/api/v1/models")
@Requires(Role.READER)
@Tag(name = "Models")
class ModelRoutes {

    private final Models models;
    private final ModelVersions versions;

    ModelRoutes(Models models, ModelVersions versions) {
        this.models = models;
        this.versions = versions;
    }

    @GetMapping
    @Operation(summary = "List the models, each at its latest version")
    Paged<Summary> listModels(Paging paging) {
        Paged<String> names = paging.slice(models.names());
        List<Summary> latest = names.items().stream()
                .map(name -> summary(models.find(name, null)))
                .toList();
        return new Paged<>(latest, names.page(), names.size(), names.total());
    }

    @PutMapping("/{name}")
    @Requires(Role.FORECASTER)
    @Operation(summary = "Store a model's file, files or zip as a new version (201), unless it is unchanged (200)")
    @Answers(status = {200, 201})
    ResponseEntity<ModelView> putModel(
            @PathVariable String name,
            @Parameter(description = "name=value for the macro language; repeat it for each name")
                    @RequestParam(required = false)
                    @Nullable
                    List<String> control,
            Uploads files,
            HttpServletRequest request,
            Caller caller) {
        // Spring has split a lone value at its commas, which here belong to a list.
        List<String> controls = control == null ? List.of() : List.of(request.getParameterValues("control"));
        List<String> warnings = new ArrayList<>();
        Sources sources = ModelFiles.read(files, controls, warnings);
        return reply(
                models.putSources(ResourceName.check("model", name), sources, new Author(caller.name(), false)),
                warnings);
    }

    @GetMapping("/{name}")
    @Operation(summary = "Describe a model, under its default parameter set or another")
    ModelView getModel(
            @PathVariable String name,
            @RequestParam(required = false) @Nullable Integer version,
            @RequestParam(required = false) @Nullable String parameterSet,
            @RequestParam(required = false) @Nullable Integer parameterSetVersion) {
        ModelVersion stored = models.find(name, version);
        LoadedModel loaded = models.load(stored);
        return loaded.view(stored, models.parameterSet(name, loaded, parameterSet, parameterSetVersion), List.of());
    }

    @GetMapping("/{name}/source")
    @Operation(
            operationId = "getModelSource",
            summary = "Read a model's file; of several, the one named or else a zip of all")
    @Answers(files = {"text/plain", "application/zip"})
    ResponseEntity<byte[]> getSource(
            @PathVariable String name,
            @RequestParam(required = false) @Nullable Integer version,
            @RequestParam(required = false) @Nullable String file) {
        Sources sources = models.sources(models.find(name, version).sources);
        if (file == null && sources.files().size() > 1) {
            return ResponseEntity.ok()
                    .contentType(new MediaType("application", "zip"))
                    .headers(headers -> headers.setContentDisposition(ContentDisposition.attachment()
                            .filename(name + ".zip", StandardCharsets.UTF_8)
                            .build()))
                    .body(ModelFiles.zip(sources));
        }
        SourceFile found = sources.files().stream()
                .filter(one -> Objects.equals(one.name(), file))
                .findFirst()
                .orElseThrow(() -> ProblemException.notFound(
                        "The model has no file '" + file + "'",
                        Names.suggest(String.valueOf(file), ModelFiles.names(sources))));
        return ResponseEntity.ok()
                .contentType(new MediaType(MediaType.TEXT_PLAIN, StandardCharsets.UTF_8))
                .body(found.text().getBytes(StandardCharsets.UTF_8));
    }

    @GetMapping("/{name}/settings")
    @Operation(
            operationId = "getModelSettings",
            summary = "Read a model's description, recipe, frequency, first period, default set and standing judgments")
    ModelSettings getSettings(@PathVariable String name, @RequestParam(required = false) @Nullable Integer version) {
        return models.settings(models.find(name, version).settings);
    }

    @PutMapping("/{name}/settings")
    @Requires(Role.FORECASTER)
    @Operation(
            operationId = "putModelSettings",
            summary = "Replace a model's settings, as a new version (201), unless they are unchanged (200)")
    @Answers(status = {200, 201})
    ResponseEntity<ModelView> putSettings(
            @PathVariable String name, @RequestBody ModelSettings settings, Caller caller) {
        return reply(models.putSettings(name, settings, new Author(caller.name(), false)), List.of());
    }

    @GetMapping("/{name}/versions")
    @Operation(operationId = "listModelVersions", summary = "List a model's versions, the newest first")
    Paged<Summary> listVersions(@PathVariable String name, Paging paging) {
        models.versionOf(name, null);
        return Paged.of(versions.findByNameOrderByVersionDesc(name, paging.pageable()), this::summary);
    }

    private Summary summary(ModelVersion stored) {
        return Summary.of(stored, models.settings(stored.settings));
    }

    private ResponseEntity<ModelView> reply(Models.Stored<ModelVersion> stored, List<String> warnings) {
        ModelVersion version = stored.version();
        ResponseEntity.BodyBuilder reply = stored.isNew()
                ? ResponseEntity.created(UriComponentsBuilder.fromPath("/api/v1/models/{name}")
                        .queryParam("version", version.version)
                        .build(version.name))
                : ResponseEntity.ok();
        LoadedModel loaded = models.load(version);
        return reply.body(loaded.view(version, loaded.defaultSet(), warnings));
    }
}
