package io.obriy.forecast.model;

import io.obriy.forecast.model.ModelVersion.Author;
import io.obriy.kit.openapi.Answers;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.kit.web.ResourceName;
import io.obriy.kit.web.Upload;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.UriComponentsBuilder;

@RestController
@RequestMapping("/api/v1/models/{name}/parameter-sets")
@Requires(Role.READER)
@Tag(name = "Models")
class ParameterSetRoutes {

    private final Models models;
    private final ParameterSets sets;

    ParameterSetRoutes(Models models, ParameterSets sets) {
        this.models = models;
        this.sets = sets;
    }

    @GetMapping
    @Operation(summary = "List a model's parameter sets, each at its latest version")
    Paged<ParameterSet> listParameterSets(@PathVariable String name, Paging paging) {
        models.versionOf(name, null);
        return paging.slice(sets.latestOfEach(name));
    }

    @PutMapping("/{set}")
    @Requires(Role.FORECASTER)
    @Operation(summary = "Store values, in JSON or CSV, as a new version (201), unless they are unchanged (200)")
    @Answers(status = {200, 201})
    ResponseEntity<ParameterSetView> putParameterSet(
            @PathVariable String name, @PathVariable String set, Upload file, Caller caller) {
        return put(name, set, file.text(), caller);
    }

    ResponseEntity<ParameterSetView> put(String name, String set, String file, Caller caller) {
        Models.Stored<ParameterSet> stored = models.putParameterSet(
                name, ResourceName.check("parameter set", set), file, new Author(caller.name(), false));
        ResponseEntity.BodyBuilder reply = stored.isNew()
                ? ResponseEntity.created(UriComponentsBuilder.fromPath("/api/v1/models/{name}/parameter-sets/{set}")
                        .queryParam("version", stored.version().version())
                        .build(name, set))
                : ResponseEntity.ok();
        return reply.body(view(stored.version()));
    }

    @GetMapping("/{set}")
    @Operation(summary = "Read a parameter set")
    ParameterSetView getParameterSet(
            @PathVariable String name,
            @PathVariable String set,
            @RequestParam(required = false) @Nullable Integer version) {
        models.versionOf(name, null);
        return view(sets.find(name, set, version));
    }

    @GetMapping("/{set}/versions")
    @Operation(summary = "List a parameter set's versions, the newest first")
    Paged<ParameterSet> listParameterSetVersions(@PathVariable String name, @PathVariable String set, Paging paging) {
        models.versionOf(name, null);
        sets.find(name, set, null);
        return paging.slice(sets.versions(name, set));
    }

    private ParameterSetView view(ParameterSet set) {
        LoadedModel latest = models.load(models.find(set.model(), null));
        return new ParameterSetView(set, latest.missing(set.parameters()));
    }
}
