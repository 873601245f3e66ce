package io.obriy.forecast.model;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.obriy.engine.language.source.Sources;
import io.obriy.forecast.model.ModelVersion.Author;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.web.ImportedName;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;

/** The stored models. A version never changes, so what is read from it can be kept. */
@Component
public class Models {

    private static final Logger LOG = LoggerFactory.getLogger(Models.class);
    private static final int MOST_LOADED = 24;

    record Stored<T>(T version, boolean isNew) {}

    /** Keyed by content, so that the check of a new version already loads it. */
    private record Content(String sources, String settings, ChosenSet defaultSet) {}

    private record Numbered(String name, int version) {}

    private final Cache<Numbered, Content> committed =
            Caffeine.newBuilder().maximumSize(MOST_LOADED).build();
    private final Cache<Content, LoadedModel> loaded =
            Caffeine.newBuilder().maximumSize(MOST_LOADED).build();
    private final ModelVersions versions;
    private final ParameterSets sets;
    private final TransactionTemplate transaction;
    private final JsonMapper json;
    private final Clock clock;

    Models(ModelVersions versions, ParameterSets sets, TransactionTemplate transaction, JsonMapper json, Clock clock) {
        this.versions = versions;
        this.sets = sets;
        this.transaction = transaction;
        this.json = json;
        this.clock = clock;
    }

    /** The number of the version wanted, or else of the latest; a problem of type not-found if there is none. */
    public int versionOf(String name, @Nullable Integer wanted) {
        if (wanted != null && committed.getIfPresent(new Numbered(name, wanted)) != null) {
            return wanted;
        }
        int latest = versions.latestVersion(name)
                .orElseThrow(() -> ProblemException.notFound(
                        "There is no model '" + name + "'", Names.suggest(name, versions.names())));
        if (wanted != null && wanted != latest && !versions.existsByNameAndVersion(name, wanted)) {
            throw ProblemException.notFound(
                    "The model '" + name + "' has no version " + wanted, "Its latest is version " + latest + ".");
        }
        return wanted == null ? latest : wanted;
    }

    public LoadedModel load(String name, int version) {
        var numbered = new Numbered(name, version);
        Content content = committed.getIfPresent(numbered);
        if (content == null) {
            content = content(versions.findByNameAndVersion(name, version).orElseThrow());
            // A transaction may see a version of its own, whose number is free again if it rolls back.
            if (!TransactionSynchronizationManager.isActualTransactionActive()) {
                committed.put(numbered, content);
            }
        }
        return load(content);
    }

    /** The set that a request names, at its latest version unless told; or else the default of the model's version. */
    public ChosenSet parameterSet(String model, LoadedModel version, @Nullable String set, @Nullable Integer wanted) {
        return set == null && wanted == null ? version.defaultSet() : chosen(model, set, wanted);
    }

    /** The run from which the values of a set came, if that was recorded. */
    public Optional<UUID> sourceOf(String model, ChosenSet set) {
        String name = set.name();
        return name == null
                ? Optional.empty()
                : Optional.ofNullable(sets.find(model, name, set.version()).run());
    }

    private ChosenSet chosen(String model, @Nullable String set, @Nullable Integer wanted) {
        if (set == null && wanted != null) {
            throw new InvalidInputException(
                    Fault.inField("parameterSetVersion", "A version is given of no set", "Name it in parameterSet."));
        }
        return set == null ? ChosenSet.NONE : sets.choose(model, set, wanted);
    }

    private ChosenSet defaultSet(String model, ModelSettings settings) {
        return chosen(model, settings.parameterSet(), settings.parameterSetVersion());
    }

    ModelVersion find(String name, @Nullable Integer wanted) {
        return versions.findByNameAndVersion(name, versionOf(name, wanted)).orElseThrow();
    }

    LoadedModel load(ModelVersion version) {
        return load(content(version));
    }

    private Content content(ModelVersion version) {
        return new Content(version.sources, version.settings, defaultSet(version.name, settings(version.settings)));
    }

    private LoadedModel load(Content content) {
        LoadedModel known = loaded.getIfPresent(content);
        if (known != null) {
            return known;
        }
        Sources sources = sources(content.sources());
        ModelFamily family = ModelFamily.of(sources);
        Supplier<LoadedModel> reading =
                () -> family.load(sources, settings(content.settings()), content.defaultSet(), this);
        if (family != ModelFamily.COMBINATION) {
            return loaded.get(content, key -> reading.get());
        }
        // It loads its members, and the cache may not be entered from within.
        LoadedModel combination = reading.get();
        loaded.put(content, combination);
        return combination;
    }

    Sources sources(String stored) {
        return json.readValue(stored, Sources.class);
    }

    ModelSettings settings(String stored) {
        return json.readValue(stored, ModelSettings.class);
    }

    /** Stores files under the settings that the model had, unless they are of another family. */
    Stored<ModelVersion> putSources(String name, Sources sources, Author author) {
        return inTurn(name, () -> {
            ModelFamily family = ModelFamily.of(sources);
            ModelSettings settings = versions.findFirstByNameOrderByVersionDesc(name)
                    .filter(last -> ModelFamily.of(sources(last.sources)) == family)
                    .map(last -> family.carried(settings(last.settings)))
                    .orElse(ModelSettings.NONE);
            return append(name, sources, settings, author);
        });
    }

    Stored<ModelVersion> putSettings(String name, ModelSettings settings, Author author) {
        return inTurn(name, () -> {
            ModelVersion last = find(name, null);
            ReportSettings report = settings.report();
            // Only when it is written: what a report shows must not keep a new file from dropping a variable.
            if (report != null && !report.equals(settings(last.settings).report())) {
                report.check(load(last).descriptions().keySet());
            }
            return append(name, sources(last.sources), settings, author);
        });
    }

    /** A new version of the default set makes a new version of the model, so that the old one keeps its numbers. */
    Stored<ParameterSet> putParameterSet(String name, String set, String file, Author author) {
        return inTurn(name, () -> {
            LoadedModel model = load(find(name, null));
            boolean isNew = appendSet(name, model, set, file, author);
            ParameterSet stored = sets.find(name, set, null);
            if (isNew && set.equals(model.defaultSet().name())) {
                append(name, model.sources(), model.settings().withDefault(stored.chosen()), author);
            }
            if (isNew) {
                follow(name, author);
            }
            return new Stored<>(stored, isNew);
        });
    }

    /** Stores a model that comes with the product, and its sets by name, but for what a user has since made their own. */
    Stored<ModelVersion> install(String name, Sources sources, ModelSettings settings, Map<String, String> setFiles) {
        return inTurn(name, () -> {
            Optional<ModelVersion> own =
                    versions.findFirstByNameOrderByVersionDesc(name).filter(last -> !last.bundled);
            if (own.isPresent()) {
                return new Stored<>(own.get(), false);
            }
            setFiles.forEach((set, file) -> {
                if (sets.latest(name, set).map(ParameterSet::bundled).orElse(true)) {
                    LoadedModel bare = load(content(name, sources, ModelSettings.NONE));
                    appendSet(name, bare, set, file, Author.PRODUCT);
                }
            });
            return append(name, sources, settings, Author.PRODUCT);
        });
    }

    List<String> names() {
        return versions.names();
    }

    private <T> T inTurn(String name, Supplier<T> write) {
        if (ImportedName.is(name)) {
            throw ProblemException.conflict(
                    "'" + name + "' is the name of an imported model, which never changes",
                    "Store its files under a name of your own, and change that model.");
        }
        return Objects.requireNonNull(transaction.execute(status -> {
            versions.lock(name);
            return write.get();
        }));
    }

    private boolean appendSet(String name, LoadedModel model, String set, String file, Author author) {
        ParameterSet.Content content = ParameterFile.read(file, model.settable());
        model.checkValues(content.parameters());
        return sets.append(name, set, content, author);
    }

    private Content content(String name, Sources sources, ModelSettings given) {
        ModelSettings settings = ModelFamily.of(sources).completed(name, sources, given.withMembers(List.of()), this);
        ChosenSet set = defaultSet(name, settings);
        return new Content(json.writeValueAsString(sources), json.writeValueAsString(settings.withDefault(set)), set);
    }

    private Stored<ModelVersion> append(String name, Sources sources, ModelSettings settings, Author author) {
        Optional<ModelVersion> latest = versions.findFirstByNameOrderByVersionDesc(name);
        Content content = content(name, sources, settings);
        if (latest.isPresent()
                && sources(latest.get().sources).equals(sources)
                && settings(latest.get().settings).equals(settings(content.settings()))) {
            return new Stored<>(latest.get(), false);
        }
        load(content).check();
        load(content).settings().backtestOrNone().check(load(content).series());
        int number = latest.map(last -> last.version + 1).orElse(1);
        ModelVersion saved = versions.save(
                new ModelVersion(name, number, content.sources(), content.settings(), author, clock.instant()));
        follow(name, author);
        return new Stored<>(saved, true);
    }

    /** Pins the members of each combination with this one again. One that no longer fits together stays as it is. */
    private void follow(String member, Author author) {
        for (String name : versions.namesWithMembers()) {
            if (settings(find(name, null).settings).members().stream()
                    .noneMatch(pin -> pin.model().equals(member))) {
                continue;
            }
            versions.lock(name);
            ModelVersion last = find(name, null);
            try {
                append(
                        name,
                        sources(last.sources),
                        ModelFamily.COMBINATION.carried(settings(last.settings)),
                        new Author(author.name(), last.bundled));
            } catch (InvalidInputException unfit) {
                LOG.info("The combination {} keeps its version of {}: {}", name, member, unfit.getMessage());
            }
        }
    }
}
