package io.obriy.data.vintage;

import io.obriy.series.Metadata;
import io.obriy.series.Series;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words by which a series can be found. */
record Wording(
        String name,
        @Nullable String description,
        @Nullable String unit,
        @Nullable String source,
        @Nullable String adjustment) {

    static Wording of(Series series) {
        Metadata metadata = series.metadata();
        return new Wording(
                series.name(), metadata.description(), metadata.unit(), metadata.source(), metadata.adjustment());
    }

    String text() {
        return Stream.of(name, description, unit, source, adjustment)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
    }
}
