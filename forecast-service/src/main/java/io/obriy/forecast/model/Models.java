package io.obriy.forecast.model;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.obriy.forecast.model.ModelVersion.Author;
import io.obriy.kit.problem.ProblemException;
import io.obriy.series.fault.Names;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;

/** The stored models. A version never changes, so what is read from it can be kept. */
@Component
public class Models {

    private static final int MOST_LOADED = 24;

    record Stored(ModelVersion version, boolean isNew) {}

    /** Keyed by content, so that the check of a new version already loads it. */
    private record Content(String source, String settings) {}

    private final Cache<Content, LoadedModel> loaded =
            Caffeine.newBuilder().maximumSize(MOST_LOADED).build();
    private final ModelVersions versions;
    private final TransactionTemplate transaction;
    private final JsonMapper json;
    private final Clock clock;

    Models(ModelVersions versions, TransactionTemplate transaction, JsonMapper json, Clock clock) {
        this.versions = versions;
        this.transaction = transaction;
        this.json = json;
        this.clock = clock;
    }

    /** The number of the version wanted, or else of the latest; a problem of type not-found if there is none. */
    public int versionOf(String name, @Nullable Integer wanted) {
        int latest = versions.latestVersion(name)
                .orElseThrow(() -> ProblemException.notFound(
                        "There is no model '" + name + "'", Names.suggest(name, versions.names())));
        if (wanted != null && (wanted < 1 || wanted > latest)) {
            throw ProblemException.notFound(
                    "The model '" + name + "' has no version " + wanted, "Its latest is version " + latest + ".");
        }
        return wanted == null ? latest : wanted;
    }

    public LoadedModel load(String name, int version) {
        return load(versions.findByNameAndVersion(name, version).orElseThrow());
    }

    ModelVersion find(String name, @Nullable Integer wanted) {
        return versions.findByNameAndVersion(name, versionOf(name, wanted)).orElseThrow();
    }

    LoadedModel load(ModelVersion version) {
        return load(new Content(version.source, version.settings));
    }

    private LoadedModel load(Content content) {
        return loaded.get(content, key -> new LoadedModel(key.source(), settings(key.settings())));
    }

    ModelSettings settings(String stored) {
        return json.readValue(stored, ModelSettings.class);
    }

    /** Stores a file under the settings that the model had. */
    Stored putSource(String name, String source, Author author) {
        return inTurn(name, () -> {
            Optional<ModelVersion> latest = versions.findFirstByNameOrderByVersionDesc(name);
            ModelSettings settings = latest.map(last -> settings(last.settings)).orElse(ModelSettings.NONE);
            return append(name, latest, source, settings, author);
        });
    }

    Stored putSettings(String name, ModelSettings settings, Author author) {
        return inTurn(name, () -> {
            ModelVersion latest = find(name, null);
            return append(name, Optional.of(latest), latest.source, settings, author);
        });
    }

    /** Stores a model that comes with the product, unless a user has since made it their own. */
    Stored install(String name, String source, ModelSettings settings) {
        return inTurn(name, () -> {
            Optional<ModelVersion> latest = versions.findFirstByNameOrderByVersionDesc(name);
            return latest.filter(last -> !last.bundled)
                    .map(own -> new Stored(own, false))
                    .orElseGet(() -> append(name, latest, source, settings, Author.PRODUCT));
        });
    }

    List<String> names() {
        return versions.names();
    }

    private Stored inTurn(String name, Supplier<Stored> write) {
        return Objects.requireNonNull(transaction.execute(status -> {
            versions.lock(name);
            return write.get();
        }));
    }

    private Stored append(
            String name, Optional<ModelVersion> latest, String source, ModelSettings settings, Author author) {
        if (latest.isPresent()
                && latest.get().source.equals(source)
                && settings(latest.get().settings).equals(settings)) {
            return new Stored(latest.get(), false);
        }
        var content = new Content(source, json.writeValueAsString(settings));
        load(content).check();
        int number = latest.map(last -> last.version + 1).orElse(1);
        return new Stored(
                versions.save(new ModelVersion(name, number, source, content.settings(), author, clock.instant())),
                true);
    }
}
