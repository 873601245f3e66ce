package io.obriy.data.recipe;

import io.obriy.data.vintage.StorageClock;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.web.ImportedName;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.kit.web.ResourceName;
import io.obriy.series.fault.Names;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The stored recipes. A new text is a new version, and no version ever changes. */
@Component
class RecipeBook {

    private static final String PRODUCT = "obriy";

    record Stored(RecipeVersion recipe, boolean isNew) {}

    private final RecipeRows rows;
    private final StorageClock clock;

    RecipeBook(RecipeRows rows, StorageClock clock) {
        this.rows = rows;
        this.clock = clock;
    }

    @Transactional
    Stored put(String name, String source, String author) {
        Instant now = clock.beginWriting();
        return rows.findFirstByNameOrderByVersionDesc(name)
                .map(StoredRecipe::toVersion)
                .filter(latest -> latest.source().equals(source))
                .map(latest -> new Stored(latest, false))
                .orElseGet(() -> new Stored(append(name, source, now, author, false), true));
    }

    /** Compares with the last bundled text, not the latest, so that a restart never undoes a user's version. */
    @Transactional
    void putBundled(String name, String source) {
        Instant now = clock.beginWriting();
        Optional<String> shipped = rows.findFirstByNameAndBundledTrueOrderByVersionDesc(name)
                .map(row -> row.toVersion().source());
        if (!shipped.equals(Optional.of(source))) {
            append(name, source, now, PRODUCT, true);
        }
    }

    /** That version, or else the latest. */
    RecipeVersion get(String name, @Nullable Integer version) {
        if (ImportedName.is(name)) {
            throw ImportedRecipes.frozen(name);
        }
        RecipeVersion latest = rows.findFirstByNameOrderByVersionDesc(ResourceName.check("recipe", name))
                .orElseThrow(() -> ProblemException.notFound(
                        "There is no recipe named '" + name + "'", Names.suggest(name, rows.names())))
                .toVersion();
        if (version == null) {
            return latest;
        }
        return rows.findByNameAndVersion(name, version)
                .orElseThrow(() -> ProblemException.notFound(
                        "Recipe '" + name + "' has no version " + version,
                        "Ask for a version from 1 to " + latest.version() + "."))
                .toVersion();
    }

    RecipeVersion latestBy(String name, Instant storedBy) {
        RecipeVersion latest = get(name, null);
        if (!latest.storedAt().isAfter(storedBy)) {
            return latest;
        }
        return rows.findFirstByNameAndStoredAtLessThanEqualOrderByVersionDesc(name, storedBy)
                .orElseThrow(() -> ProblemException.notFound(
                        "Recipe '" + name + "' had not been stored by " + storedBy,
                        "Name a version, or a later storedBy."))
                .toVersion();
    }

    Paged<RecipeVersion.Summary> recipes(Paging paging) {
        return Paged.of(
                rows.latestOfEach(paging.pageable()), row -> row.toVersion().summary());
    }

    Paged<RecipeVersion.Summary> versions(String name, Paging paging) {
        String known = get(name, null).name();
        return Paged.of(
                rows.findByNameOrderByVersionDesc(known, paging.pageable()),
                row -> row.toVersion().summary());
    }

    private RecipeVersion append(String name, String source, Instant now, String author, boolean bundled) {
        int last = rows.findFirstByNameOrderByVersionDesc(name)
                .map(row -> row.toVersion().version())
                .orElse(0);
        return rows.save(new StoredRecipe(new RecipeVersion(name, last + 1, source, now, author, bundled)))
                .toVersion();
    }
}
