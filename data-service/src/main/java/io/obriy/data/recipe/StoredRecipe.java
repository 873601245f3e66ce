package io.obriy.data.recipe;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;

/** The row of a {@link RecipeVersion}. */
@Entity
@Immutable
@Table(name = "recipe_version")
class StoredRecipe {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @SuppressWarnings("UnusedVariable") // JPA needs it.
    private long id;

    private String name;
    private int version;
    private String source;
    private Instant storedAt;
    private String author;
    private boolean bundled;

    protected StoredRecipe() {}

    StoredRecipe(RecipeVersion recipe) {
        name = recipe.name();
        version = recipe.version();
        source = recipe.source();
        storedAt = recipe.storedAt();
        author = recipe.author();
        bundled = recipe.bundled();
    }

    RecipeVersion toVersion() {
        return new RecipeVersion(name, version, source, storedAt, author, bundled);
    }
}
