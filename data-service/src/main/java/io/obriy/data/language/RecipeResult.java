package io.obriy.data.language;

import io.obriy.series.Databank;
import java.util.List;

/** The series that a recipe gave, in the order of its lines, and what the user should know about them. */
public record RecipeResult(Databank databank, List<String> warnings) {

    public RecipeResult {
        warnings = List.copyOf(warnings);
    }
}
