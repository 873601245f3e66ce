package io.obriy.data.language;

import org.jspecify.annotations.Nullable;

/**
 * A series that a recipe reads.
 *
 * @param dataset null if it may be in any
 */
public record Reference(@Nullable String dataset, String name) {

    public boolean mayBeIn(String candidate) {
        return dataset == null || dataset.equals(candidate);
    }
}
