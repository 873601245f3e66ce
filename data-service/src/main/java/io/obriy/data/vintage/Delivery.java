package io.obriy.data.vintage;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Data on their way to becoming a vintage, from a file or from anywhere else.
 *
 * @param releasedAt null for the moment of storing
 * @param warnings those of whoever read the data, kept with the vintage
 */
public record Delivery(
        String dataset,
        @Nullable Instant releasedAt,
        String author,
        @Nullable String source,
        boolean replaces,
        List<SeriesRelease> releases,
        List<String> warnings) {

    Set<String> names() {
        return releases.stream().map(SeriesRelease::name).collect(Collectors.toSet());
    }
}
