package io.obriy.scenario.round;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.scenario.upstream.AssumedPaths;
import io.obriy.scenario.upstream.PinnedData;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.format.SeriesJson;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The external paths that one scenario states.
 *
 * @param series as given, or as the recipe gave them
 * @param recipe a recipe of the data service, read as of the round's data
 * @param names the recipe's series to take; by default all that the model has
 * @param shocks for a series, the shocks that hold it on its path
 * @param anticipated by default as inherited, else false
 * @param without inherited series that the scenario does not assume
 * @param source the version and the vintages from which the recipe's series came
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Assumptions(
        @Nullable List<SeriesJson> series,
        @Nullable String recipe,
        @Nullable List<String> names,
        @Nullable Map<String, List<String>> shocks,
        @Nullable Boolean anticipated,
        @Nullable List<String> without,

        @Schema(accessMode = Schema.AccessMode.READ_ONLY) @Nullable
        PinnedData source) {

    public Assumptions {
        var fields = new RequestFields();
        fields.checkNoNull("names", names);
        fields.checkNoNull("without", without);
        if (shocks != null) {
            shocks.forEach((name, list) -> {
                fields.require("shocks." + name, list, "Give a list of the model's shocks.");
                fields.checkNoNull("shocks." + name, list);
            });
        }
        if (recipe == null && names != null) {
            fields.refuse("names", "There is no recipe to take them from", "Name one, or leave the names out.");
        }
        if (recipe != null && series != null && source == null) {
            fields.refuse("recipe", "There are both series and a recipe", "Give one of them.");
        }
        fields.throwIfAny();
        if (series != null) {
            series = SeriesJson.listOf(SeriesJson.toDatabank(series));
        }
    }

    boolean isEmpty() {
        return paths().isEmpty() && recipe == null && shocks == null && anticipated == null && without == null;
    }

    public List<Series> paths() {
        return series == null ? List.of() : SeriesJson.toDatabank(series).series();
    }

    public Assumptions withPaths(List<Series> paths, @Nullable PinnedData from) {
        return new Assumptions(
                SeriesJson.listOf(Databank.of(paths)), recipe, names, shocks, anticipated, without, from);
    }

    /** These hold in the periods in which they have a value, and the inherited ones in the rest. */
    @Nullable
    AssumedPaths over(@Nullable AssumedPaths inherited) {
        Map<String, Series> merged = new TreeMap<>();
        Map<String, List<String>> held = new TreeMap<>();
        if (inherited != null) {
            SeriesJson.toDatabank(inherited.series()).series().forEach(path -> merged.put(path.name(), path));
            held.putAll(inherited.shocks());
        }
        if (without != null) {
            without.forEach(merged::remove);
            without.forEach(held::remove);
        }
        paths().forEach(path -> merged.merge(path.name(), path, Assumptions::overlay));
        if (shocks != null) {
            held.putAll(shocks);
        }
        held.keySet().retainAll(merged.keySet());
        boolean known = anticipated == null ? inherited != null && inherited.anticipated() : anticipated;
        return merged.isEmpty() ? null : new AssumedPaths(SeriesJson.listOf(Databank.of(merged.values())), held, known);
    }

    private static Series overlay(Series below, Series above) {
        if (below.frequency() != above.frequency()) {
            return above;
        }
        Period first = Collections.min(List.of(below.start(), above.start()));
        Period last = Collections.max(List.of(below.end(), above.end()));
        double[] values = IntStream.rangeClosed(0, last.since(first))
                .mapToObj(first::plus)
                .mapToDouble(period -> Double.isNaN(above.at(period)) ? below.at(period) : above.at(period))
                .toArray();
        return Series.of(above.name(), first, values);
    }
}
