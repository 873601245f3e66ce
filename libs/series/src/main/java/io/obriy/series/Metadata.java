package io.obriy.series;

import org.jspecify.annotations.Nullable;

/**
 * What a series measures and who published it.
 *
 * @param adjustment how it was seasonally adjusted, in the publisher's words
 */
public record Metadata(
        @Nullable String description,
        @Nullable String unit,
        @Nullable String source,
        @Nullable String adjustment) {

    public static final Metadata NONE = new Metadata(null, null, null, null);

    public static Metadata describing(@Nullable String description) {
        return new Metadata(description, null, null, null);
    }
}
