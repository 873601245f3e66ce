package io.obriy.data.recipe;

import java.time.Instant;

/**
 * One version of a recipe's text.
 *
 * @param bundled whether it came with the product
 */
record RecipeVersion(String name, int version, String source, Instant storedAt, String author, boolean bundled) {

    /** How a result names the recipe behind it. */
    record Citation(String name, int version) {}

    /** A version in a list. */
    record Summary(String name, int version, Instant storedAt, String author, boolean bundled) {}

    Citation citation() {
        return new Citation(name, version);
    }

    Summary summary() {
        return new Summary(name, version, storedAt, author, bundled);
    }
}
