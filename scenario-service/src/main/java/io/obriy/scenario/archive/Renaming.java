package io.obriy.scenario.archive;

import io.obriy.scenario.round.Assumptions;
import io.obriy.scenario.upstream.PinnedData;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What an archive's names and ids become on import.
 *
 * @param predecessor the round here that the archived one's predecessor became, if it was imported too
 * @param recipes by their names in the archive
 * @param runs by their ids in the archive
 */
record Renaming(
        String round, @Nullable String predecessor, String model, Map<String, String> recipes, Map<UUID, UUID> runs) {
    /** A tune's id follows from its round's name, so that a later round finds the tunes that it carried over. */
    static UUID tune(String round, UUID archived) {
        return derive(round, archived.toString());
    }

    /** A run's request names a tune by its id, as text. */
    String label(String archived) {
        return derive(round, archived).toString();
    }

    private static UUID derive(String round, String archived) {
        return UUID.nameUUIDFromBytes((round + "/" + archived).getBytes(StandardCharsets.UTF_8));
    }

    @Nullable
    UUID tune(@Nullable UUID archived) {
        return archived == null ? null : tune(round, archived);
    }

    @Nullable
    UUID carriedFrom(@Nullable UUID archived) {
        return archived == null || predecessor == null ? archived : tune(predecessor, archived);
    }

    String recipe(String archived) {
        String imported = recipes.get(archived);
        if (imported == null) {
            throw Archive.refusal(RecipeFiles.PATH, "The data of the recipe '" + archived + "' are missing");
        }
        return imported;
    }

    static @Nullable PinnedData rename(@Nullable PinnedData data, UnaryOperator<String> recipes) {
        if (data == null) {
            return null;
        }
        Map<String, PinnedData> members = new TreeMap<>();
        data.members().forEach((member, own) -> members.put(member, Objects.requireNonNull(rename(own, recipes))));
        return new PinnedData(
                recipes.apply(data.recipe()),
                data.version(),
                data.asOf(),
                data.storedBy(),
                data.vintages(),
                data.warnings(),
                members);
    }

    static @Nullable Assumptions rename(@Nullable Assumptions stated, UnaryOperator<String> recipes) {
        return stated == null || stated.recipe() == null
                ? stated
                : new Assumptions(
                        stated.series(),
                        recipes.apply(stated.recipe()),
                        stated.names(),
                        stated.shocks(),
                        stated.anticipated(),
                        stated.without(),
                        rename(stated.source(), recipes));
    }
}
