package io.obriy.data.recipe;

import io.obriy.data.language.Cut;
import io.obriy.data.vintage.Vintage;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.web.AsOf;
import io.obriy.kit.web.Completeness;
import io.obriy.kit.web.ImportedName;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.format.SeriesJson;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Recipes of other installations. Their vintages are not here, so they give only the results that came with them. */
@Component
class ImportedRecipes {
    record RecipeImport(String name, List<ImportedResult> results) {}

    /** What one version of a recipe gave at one cutoff. */
    record ImportedResult(
            int version,
            String source,
            String author,
            Instant storedAt,
            AsOf asOf,
            AsOf storedBy,
            @Nullable Period until,
            List<Vintage.Citation> vintages,
            List<String> warnings,
            List<SeriesJson> series,
            Map<String, Months> months) {}

    private final JdbcClient jdbc;
    private final JsonMapper json;

    ImportedRecipes(JdbcClient jdbc, JsonMapper json) {
        this.jdbc = jdbc;
        this.json = json;
    }

    /** Gives the name under which it is stored, which is the same for the same content. */
    String store(RecipeImport recipe, Caller caller) {
        Completeness.check(recipe);
        if (recipe.results().isEmpty()) {
            throw new InvalidInputException(Fault.inField("results", "The recipe has no result", "Give at least one."));
        }
        for (ImportedResult result : recipe.results()) {
            SeriesJson.toDatabank(result.series());
            if (result.months().values().stream()
                    .anyMatch(months -> SeriesJson.toDatabank(months.series()).isEmpty())) {
                throw new InvalidInputException(Fault.inField("months", "There is no monthly series", "Give one."));
            }
        }
        String content = json.writeValueAsString(recipe);
        String name = ImportedName.of("recipe", recipe.name(), content.getBytes(StandardCharsets.UTF_8));
        jdbc.sql("insert into imported_recipe (name, content, imported_by) values (?, ?, ?) on conflict do nothing")
                .params(name, content, caller.name())
                .update();
        return name;
    }

    /** That version, or else the latest. */
    RecipeVersion version(String name, @Nullable Integer version) {
        return results(name).stream()
                .filter(result -> version == null || result.version() == version)
                .max(Comparator.comparingInt(ImportedResult::version))
                .map(found -> new RecipeVersion(
                        name, found.version(), found.source(), found.storedAt(), found.author(), false))
                .orElseThrow(() -> ProblemException.notFound(
                        "Recipe '" + name + "' has no version " + version,
                        "Only the versions that its round used were imported."));
    }

    ImportedResult result(
            String name, @Nullable Integer version, @Nullable AsOf asOf, @Nullable AsOf storedBy, Cut cut) {
        return results(name).stream()
                .filter(result -> version == null || result.version() == version)
                .filter(result ->
                        result.asOf().equals(asOf) && result.storedBy().equals(storedBy))
                .filter(result -> Cut.at(result.until()).equals(cut))
                .findFirst()
                .orElseThrow(() -> frozen(name));
    }

    static InvalidInputException frozen(String name) {
        return new InvalidInputException(Fault.of(
                "The recipe '" + name + "' was imported, and has only the data that its round pinned",
                "For other data, open a round on a recipe of this installation."));
    }

    private List<ImportedResult> results(String name) {
        return jdbc.sql("select content from imported_recipe where name = ?")
                .param(name)
                .query(String.class)
                .optional()
                .map(content -> json.readValue(content, RecipeImport.class).results())
                .orElseThrow(() -> ProblemException.notFound(
                        "There is no imported recipe named '" + name + "'", "Copy the name from the imported round."));
    }
}
