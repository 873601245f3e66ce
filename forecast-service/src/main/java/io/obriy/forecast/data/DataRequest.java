package io.obriy.forecast.data;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.kit.web.AsOf;
import io.obriy.series.Databank;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.format.SeriesJson;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The {@code data} of a run: series, or else a recipe of the data service.
 *
 * @param recipe by default the model's own
 * @param version the recipe's; by default its latest
 * @param asOf data released later are left out; by default now
 * @param storedBy so are data stored later, whatever their release date
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonIgnoreProperties({"dataset", "vintages", "warnings", "until"})
public record DataRequest(
        @Nullable List<SeriesJson> series,
        @Nullable String recipe,
        @Nullable Integer version,
        @Nullable AsOf asOf,
        @Nullable AsOf storedBy) {

    public static final DataRequest USUAL = new DataRequest(null, null, null, null, null);

    static DataRequest of(Databank data) {
        return new DataRequest(SeriesJson.listOf(data), null, null, null, null);
    }

    /** A reply of the data service can be sent as it came: beside series, the fields that describe them are dropped. */
    @JsonCreator
    public static DataRequest read(
            @Nullable List<SeriesJson> series,
            @Nullable JsonNode recipe,
            @Nullable Integer version,
            @Nullable AsOf asOf,
            @Nullable AsOf storedBy) {
        String name = recipe != null && recipe.isString() ? recipe.asString() : null;
        if (series != null && name != null) {
            throw new InvalidInputException(
                    Fault.of("The data are given both as series and as a recipe", "Keep one of the two."));
        }
        if (series != null) {
            return new DataRequest(series, null, null, null, null);
        }
        if (recipe != null && !recipe.isNull() && (name == null || name.isBlank())) {
            throw new InvalidInputException(Fault.inField("recipe", "This is not a name", "Give the recipe's name."));
        }
        return new DataRequest(null, name, version, asOf, storedBy);
    }

    /** Another recipe, as of the same moment. */
    public DataRequest withRecipe(@Nullable String name, @Nullable Integer number) {
        return new DataRequest(null, name, number, asOf, storedBy);
    }
}
