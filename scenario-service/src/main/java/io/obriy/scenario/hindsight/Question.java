package io.obriy.scenario.hindsight;

import io.obriy.kit.web.AsOf;
import io.obriy.kit.web.ImportedName;
import io.obriy.scenario.upstream.Evaluations;
import io.obriy.scenario.upstream.PinnedData;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a client wants scored, and against which data.
 *
 * @param variables none for all, as with {@code teams}
 */
record Question(
        List<String> variables,
        List<String> teams,
        @Nullable AsOf asOf,
        @Nullable String recipe,
        @Nullable Integer recipeVersion) {

    static Question of(
            @Nullable List<String> variables,
            @Nullable List<String> teams,
            @Nullable AsOf asOf,
            @Nullable String recipe,
            @Nullable Integer recipeVersion) {
        return new Question(
                Objects.requireNonNullElse(variables, List.of()),
                Objects.requireNonNullElse(teams, List.of()),
                asOf,
                recipe,
                recipeVersion);
    }

    boolean wantsTeam(String team) {
        return teams.isEmpty() || teams.contains(team);
    }

    boolean wantsVariable(String variable) {
        return variables.isEmpty() || variables.contains(variable);
    }

    /** By default the round's own version of its recipe, so that an outcome is defined as its forecast was. */
    Evaluations.Source outcomesOf(PinnedData pinned) {
        if (recipe != null) {
            return new Evaluations.Source(recipe, recipeVersion, asOf, null);
        }
        if (ImportedName.is(pinned.recipe())) {
            throw new InvalidInputException(Fault.inField(
                    "recipe",
                    "The round's data were imported, so no outcome can reach them",
                    "Name a recipe of this installation that defines the same series."));
        }
        return new Evaluations.Source(
                pinned.recipe(), Objects.requireNonNullElse(recipeVersion, pinned.version()), asOf, null);
    }
}
