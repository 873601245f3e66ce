package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.forecast.data.DataRequest;
import io.obriy.kit.web.AsOf;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.format.SeriesJson;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Paths that a forecast takes from outside, as series or as a recipe of the data service.
 *
 * @param names the series to take; by default all
 * @param shocks for a series, the shocks that hold it on its path, in place of its paired one
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonIgnoreProperties({"dataset", "vintages", "warnings", "until"})
record Assumptions(
        @Nullable List<SeriesJson> series,
        @Nullable String recipe,
        @Nullable Integer version,
        @Nullable AsOf asOf,
        @Nullable AsOf storedBy,
        @Nullable List<String> names,
        Map<String, List<String>> shocks,
        boolean anticipated) {

    @JsonCreator
    static Assumptions read(
            @Nullable List<SeriesJson> series,
            @Nullable JsonNode recipe,
            @Nullable Integer version,
            @Nullable AsOf asOf,
            @Nullable AsOf storedBy,
            @Nullable List<String> names,
            @Nullable Map<String, List<String>> shocks,
            @Nullable Boolean anticipated) {
        DataRequest source = DataRequest.read(series, recipe, version, asOf, storedBy);
        if (source.series() == null && source.recipe() == null) {
            throw new InvalidInputException(Fault.of(
                    "The assumptions have neither series nor a recipe",
                    "Give {\"series\": [...]} or {\"recipe\": \"name\"}."));
        }
        return of(source, names, shocks == null ? Map.of() : shocks, Boolean.TRUE.equals(anticipated));
    }

    private static Assumptions of(
            DataRequest source, @Nullable List<String> names, Map<String, List<String>> shocks, boolean anticipated) {
        return new Assumptions(
                source.series(),
                source.recipe(),
                source.version(),
                source.asOf(),
                source.storedBy(),
                names,
                shocks,
                anticipated);
    }

    DataRequest source() {
        return new DataRequest(series, recipe, version, asOf, storedBy);
    }

    Assumptions from(DataRequest pinned) {
        return of(pinned, names, shocks, anticipated);
    }
}
