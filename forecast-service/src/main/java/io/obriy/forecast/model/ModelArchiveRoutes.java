package io.obriy.forecast.model;

import io.obriy.engine.language.source.SourceFile;
import io.obriy.engine.language.source.Sources;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.Completeness;
import io.obriy.kit.web.ImportedName;
import io.obriy.kit.web.ResourceName;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** Carries versions of a model from one installation to another, with their numbers and authors. */
@RestController
@Tag(name = "Models")
class ModelArchiveRoutes {
    record ArchivedVersion(
            int version,
            List<SourceFile> files,
            Map<String, String> controls,
            ModelSettings settings,
            String createdBy,
            Instant createdAt) {}

    record ArchivedSet(
            String name,
            int version,
            @Nullable String description,
            Map<String, Double> parameters,
            String createdBy,
            Instant createdAt) {}

    record ModelImport(String name, List<ArchivedVersion> versions, List<ArchivedSet> parameterSets) {}

    record ImportedModel(String name) {}

    private final Models models;
    private final ModelVersions versions;
    private final ParameterSets sets;
    private final TransactionTemplate transaction;
    private final JsonMapper json;

    ModelArchiveRoutes(
            Models models,
            ModelVersions versions,
            ParameterSets sets,
            TransactionTemplate transaction,
            JsonMapper json) {
        this.models = models;
        this.versions = versions;
        this.sets = sets;
        this.transaction = transaction;
        this.json = json;
    }

    @GetMapping("/api/v1/models/{name}/archive")
    @Requires(Role.READER)
    @Operation(summary = "Read a version's files and settings, in the form that an import takes")
    ArchivedVersion getModelArchive(
            @PathVariable String name, @RequestParam(required = false) @Nullable Integer version) {
        ModelVersion stored = models.find(name, version);
        Sources sources = models.sources(stored.sources);
        return new ArchivedVersion(
                stored.version,
                sources.files(),
                sources.controls(),
                models.settings(stored.settings),
                stored.createdBy,
                stored.createdAt);
    }

    @PostMapping("/api/v1/model-imports")
    @Requires(Role.FORECASTER)
    @Operation(summary = "Store another installation's model, frozen, under a name that holds a hash of its content")
    ImportedModel importModel(@RequestBody ModelImport model) {
        check(Completeness.check(model));
        String name = ImportedName.of("model", model.name(), json.writeValueAsBytes(model));
        transaction.executeWithoutResult(status -> {
            versions.lock(name);
            if (versions.latestVersion(name).isEmpty()) {
                model.parameterSets().forEach(set -> store(name, set));
                model.versions().forEach(version -> store(name, version));
            }
        });
        return new ImportedModel(name);
    }

    private static void check(ModelImport model) {
        var faults = new Faults();
        if (model.versions().isEmpty()) {
            faults.add(Fault.inField("versions", "The model has no version", "Give at least one."));
        }
        Set<String> seen = new HashSet<>();
        BiConsumer<String, Integer> checkNumber = (owner, number) -> {
            if (number < 1 || !seen.add(owner + number)) {
                faults.add(Fault.of(
                        "Version " + number + " of " + owner + " is below 1 or given twice",
                        "Give each version once."));
            }
        };
        model.versions().forEach(version -> checkNumber.accept("the model", version.version()));
        for (ArchivedSet set : model.parameterSets()) {
            faults.gather(() -> ResourceName.check("parameter set", set.name()));
            checkNumber.accept("the parameter set '" + set.name() + "'", set.version());
        }
        faults.throwIfAny();
    }

    private void store(String model, ArchivedSet set) {
        sets.insert(new ParameterSet(
                model,
                set.name(),
                set.version(),
                set.description(),
                null,
                set.parameters(),
                false,
                set.createdBy(),
                set.createdAt()));
    }

    private void store(String name, ArchivedVersion version) {
        var row = new ModelVersion(
                name,
                version.version(),
                json.writeValueAsString(new Sources(version.files(), version.controls())),
                json.writeValueAsString(version.settings()),
                new ModelVersion.Author(version.createdBy(), false),
                version.createdAt());
        models.load(row).checkImported();
        versions.save(row);
    }
}
