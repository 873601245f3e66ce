package io.obriy.forecast.model;

import io.obriy.forecast.model.ModelVersion.Author;
import io.obriy.forecast.model.ModelView.Summary;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.DecodedText;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.kit.web.ResourceName;
import io.obriy.kit.web.Upload;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
    @Operation(summary = "Store a model file as a new version (201), unless it is unchanged (200)")
    ResponseEntity<ModelView> putModel(@PathVariable String name, Upload file, Caller caller) {
        DecodedText source = file.decoded();
        Models.Stored stored =
                models.putSource(ResourceName.check("model", name), source.text(), new Author(caller.name(), false));
        return reply(stored, source.warning().stream().toList());
    }

    @GetMapping("/{name}")
    @Operation(summary = "Describe a model")
    ModelView getModel(@PathVariable String name, @RequestParam(required = false) @Nullable Integer version) {
        ModelVersion stored = models.find(name, version);
        return ModelView.of(stored, models.load(stored), List.of());
    }

    @GetMapping("/{name}/source")
    @Operation(summary = "Read a model's file")
    ResponseEntity<String> getSource(
            @PathVariable String name, @RequestParam(required = false) @Nullable Integer version) {
        return ResponseEntity.ok()
                .contentType(new MediaType(MediaType.TEXT_PLAIN, StandardCharsets.UTF_8))
                .body(models.find(name, version).source);
    }

    @GetMapping("/{name}/settings")
    @Operation(summary = "Read a model's description, recipe, frequency, first period and standing judgments")
    ModelSettings getSettings(@PathVariable String name, @RequestParam(required = false) @Nullable Integer version) {
        return models.settings(models.find(name, version).settings);
    }

    @PutMapping("/{name}/settings")
    @Requires(Role.FORECASTER)
    @Operation(summary = "Replace a model's settings, as a new version (201), unless they are unchanged (200)")
    ResponseEntity<ModelView> putSettings(
            @PathVariable String name, @RequestBody ModelSettings settings, Caller caller) {
        return reply(models.putSettings(name, settings, new Author(caller.name(), false)), List.of());
    }

    @GetMapping("/{name}/versions")
    @Operation(summary = "List a model's versions, the newest first")
    Paged<Summary> listVersions(@PathVariable String name, Paging paging) {
        models.versionOf(name, null);
        return Paged.of(versions.findByNameOrderByVersionDesc(name, paging.pageable()), this::summary);
    }

    private Summary summary(ModelVersion stored) {
        return Summary.of(stored, models.settings(stored.settings));
    }

    private ResponseEntity<ModelView> reply(Models.Stored stored, List<String> warnings) {
        ModelVersion version = stored.version();
        ResponseEntity.BodyBuilder reply = stored.isNew()
                ? ResponseEntity.created(UriComponentsBuilder.fromPath("/api/v1/models/{name}")
                        .queryParam("version", version.version)
                        .build(version.name))
                : ResponseEntity.ok();
        return reply.body(ModelView.of(version, models.load(version), warnings));
    }
}
