package io.obriy.series.format;

import io.obriy.series.Databank;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A databank with no further fields. A reply that has more declares its own record with a {@code series} list. */
public record DatabankJson(@Nullable List<SeriesJson> series) {

    public static DatabankJson of(Databank databank) {
        return new DatabankJson(SeriesJson.listOf(databank));
    }

    public Databank toDatabank() {
        return SeriesJson.toDatabank(series);
    }
}
