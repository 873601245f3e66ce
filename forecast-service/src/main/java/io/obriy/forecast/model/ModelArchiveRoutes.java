package io.obriy.forecast.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.engine.language.source.SourceFile;
import io.obriy.engine.language.source.Sources;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.Completeness;
import io.obriy.kit.web.ImportedName;
import io.obriy.kit.web.ResourceName;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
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
    /** Its {@code members} are those of a combination, whole and in their order. */
    record ArchivedVersion(
            int version,
            List<SourceFile> files,
            Map<String, String> controls,
            ModelSettings settings,
            String createdBy,
            Instant createdAt,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<ModelImport> members) {
        ArchivedVersion {
            members = Objects.requireNonNullElse(members, List.of());
        }
    }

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
        return archived(models.find(name, version), false);
    }

    /** The recipe of a member stays behind, since the runs that go with an archive name their own. */
    private ArchivedVersion archived(ModelVersion stored, boolean isMember) {
        ModelSettings settings = models.settings(stored.settings);
        List<MemberPin> pins = settings.members().stream()
                .map(pin -> pin.importedAs(ImportedName.original(pin.model())))
                .toList();
        Sources sources = models.sources(stored.sources);
        return new ArchivedVersion(
                stored.version,
                sources.files(),
                sources.controls(),
                settings.with(isMember ? null : settings.recipe(), pins),
                stored.createdBy,
                stored.createdAt,
                settings.members().stream().map(this::archived).toList());
    }

    private ModelImport archived(MemberPin pin) {
        ModelVersion stored = models.find(pin.model(), pin.version());
        ModelSettings settings = models.settings(stored.settings);
        Set<ArchivedSet> used = new LinkedHashSet<>();
        BiConsumer<@Nullable String, @Nullable Integer> use = (name, version) -> {
            if (name != null) {
                ParameterSet set = sets.find(pin.model(), name, version);
                used.add(new ArchivedSet(
                        name, set.version(), set.description(), set.parameters(), set.createdBy(), set.createdAt()));
            }
        };
        use.accept(settings.parameterSet(), settings.parameterSetVersion());
        use.accept(pin.parameterSet(), pin.parameterSetVersion());
        return new ModelImport(ImportedName.original(pin.model()), List.of(archived(stored, true)), List.copyOf(used));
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

    /** Imports the members first, so that the combination never means a model of this installation's. */
    private ModelSettings withImportedMembers(ArchivedVersion version) {
        List<MemberPin> pins = version.settings().members();
        List<ModelImport> members = version.members();
        if (pins.size() != members.size()
                || pins.size() > MemberPinning.MOST_MODELS
                || IntStream.range(0, pins.size())
                        .anyMatch(i -> members.get(i).versions().stream()
                                .noneMatch(one -> one.version() == pins.get(i).version()))) {
            throw new InvalidInputException(Fault.inField(
                    "members",
                    "The members are not those that the version pins",
                    "Send the model as it was exported."));
        }
        return version.settings()
                .withMembers(IntStream.range(0, pins.size())
                        .mapToObj(i -> pins.get(i)
                                .importedAs(importModel(members.get(i)).name()))
                        .toList());
    }

    private void store(String name, ArchivedVersion version) {
        var row = new ModelVersion(
                name,
                version.version(),
                json.writeValueAsString(new Sources(version.files(), version.controls())),
                json.writeValueAsString(withImportedMembers(version)),
                new ModelVersion.Author(version.createdBy(), false),
                version.createdAt());
        models.load(row).checkImported();
        versions.save(row);
    }
}
