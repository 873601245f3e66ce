package io.obriy.scenario.upstream;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Data that no later upload can change.
 *
 * @param asOf vintages released after this instant are left out
 * @param storedBy so are those stored after this one, whatever release date they were given
 * @param vintages the vintages that this selects
 * @param warnings what the recipe said of them
 * @param members for a combination, the data of each member as of the same instants; the recipe is then the first one's
 */
public record PinnedData(
        String recipe,
        int version,
        Instant asOf,
        Instant storedBy,
        List<Vintage> vintages,
        List<String> warnings,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, PinnedData> members) {

    public PinnedData {
        members = new TreeMap<>(Objects.requireNonNullElse(members, Map.of()));
    }

    /** A version of a recipe, as a run's request names it. */
    public record Recipe(String recipe, int version) {}

    public PinnedData withMembers(Map<String, PinnedData> others) {
        return new PinnedData(recipe, version, asOf, storedBy, vintages, warnings, others);
    }

    /** Each recipe's pin, once. */
    public List<PinnedData> each() {
        return Stream.concat(Stream.of(withMembers(Map.of())), members.values().stream())
                .distinct()
                .toList();
    }

    /** The {@code memberRecipes} of a run on these data; null unless they are those of a combination. */
    public @Nullable Map<String, Recipe> memberRecipes() {
        Map<String, Recipe> recipes = new TreeMap<>();
        members.forEach((member, data) -> recipes.put(member, new Recipe(data.recipe, data.version)));
        return recipes.isEmpty() ? null : recipes;
    }

    public record Vintage(String dataset, long id, Instant releasedAt) {}
}
