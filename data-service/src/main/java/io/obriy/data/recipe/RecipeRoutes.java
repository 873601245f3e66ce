package io.obriy.data.recipe;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.data.function.Functions;
import io.obriy.data.language.Cut;
import io.obriy.data.language.Recipe;
import io.obriy.data.language.RecipeResult;
import io.obriy.data.vintage.Cutoff;
import io.obriy.data.vintage.StorageClock;
import io.obriy.data.vintage.Vintage;
import io.obriy.kit.openapi.Answers;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.AsOf;
import io.obriy.kit.web.DatabankQuery;
import io.obriy.kit.web.DecodedText;
import io.obriy.kit.web.ImportedName;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.kit.web.ResourceName;
import io.obriy.kit.web.Upload;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.format.SeriesJson;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Stores recipes, and reads them and their results. */
@RestController
@Tag(name = "Recipes")
class RecipeRoutes {

    @Schema(name = "StoredRecipe")
    record StoredReply(String name, int version, List<String> outputs, List<String> warnings) {}

    @Schema(name = "FunctionCatalogue")
    record Catalogue(List<Functions.Description> items) {}

    record RecipeSeries(
            List<SeriesJson> series,
            RecipeVersion.Citation recipe,
            Instant asOf,
            Instant storedBy,
            @Nullable Period until,
            Map<String, Integer> lags,
            Set<String> exempt,
            @JsonInclude(JsonInclude.Include.NON_NULL) RealTimeInputs.@Nullable Provenance realTime,
            List<Vintage.Citation> vintages,
            List<RecipeResult.Diagnosis> diagnostics,
            List<String> warnings) {}

    record ImportedRecipe(String name) {}

    private final RecipeBook book;
    private final ImportedRecipes imported;
    private final RecipeResults results;
    private final StorageClock clock;

    RecipeRoutes(RecipeBook book, ImportedRecipes imported, RecipeResults results, StorageClock clock) {
        this.book = book;
        this.imported = imported;
        this.results = results;
        this.clock = clock;
    }

    @Operation(
            operationId = "putRecipe",
            summary = "Store a recipe's text: 201 for a new version, 200 if it equals the latest")
    @PutMapping("/api/v1/recipes/{name}")
    @Requires(Role.FORECASTER)
    @Answers(status = {200, 201})
    ResponseEntity<StoredReply> put(@PathVariable String name, Upload upload, Caller caller) {
        ResourceName.check("recipe", name);
        DecodedText decoded = upload.decoded();
        Recipe recipe = Recipe.read(decoded.text());
        RecipeBook.Stored stored = book.put(name, decoded.text(), caller.name());
        int version = stored.recipe().version();
        var reply = new StoredReply(
                name, version, recipe.outputs(), decoded.warning().stream().toList());
        return stored.isNew()
                ? ResponseEntity.created(URI.create("/api/v1/recipes/" + name + "?version=" + version))
                        .body(reply)
                : ResponseEntity.ok(reply);
    }

    @Operation(summary = "Store another installation's recipe and results, frozen, under a name that holds their hash")
    @PostMapping("/api/v1/recipe-imports")
    @Requires(Role.FORECASTER)
    ImportedRecipe importRecipe(@RequestBody ImportedRecipes.RecipeImport recipe, Caller caller) {
        return new ImportedRecipe(imported.store(recipe, caller));
    }

    @Operation(operationId = "listRecipes", summary = "List the recipes, each at its latest version")
    @GetMapping("/api/v1/recipes")
    @Requires(Role.READER)
    Paged<RecipeVersion.Summary> recipes(Paging paging) {
        return book.recipes(paging);
    }

    @Operation(operationId = "listRecipeFunctions", summary = "List the functions that a recipe may call")
    @GetMapping("/api/v1/recipe-functions")
    @Requires(Role.READER)
    Catalogue functions() {
        return new Catalogue(Functions.catalogue());
    }

    @Operation(operationId = "getRecipe", summary = "Read a recipe's text")
    @GetMapping("/api/v1/recipes/{name}")
    @Requires(Role.READER)
    RecipeVersion recipe(@PathVariable String name, @RequestParam(required = false) @Nullable Integer version) {
        return ImportedName.is(name) ? imported.version(name, version) : book.get(name, version);
    }

    @Operation(operationId = "listRecipeVersions", summary = "List a recipe's versions, newest first")
    @GetMapping("/api/v1/recipes/{name}/versions")
    @Requires(Role.READER)
    Paged<RecipeVersion.Summary> versions(@PathVariable String name, Paging paging) {
        return book.versions(name, paging);
    }

    @Operation(
            operationId = "getRecipeMonths",
            summary = "Read the monthly series of which a line's outer quarterly(...) makes its quarters")
    @GetMapping("/api/v1/recipes/{name}/months")
    @Requires(Role.READER)
    Months months(
            @PathVariable String name,
            @RequestParam String series,
            @RequestParam(required = false) @Nullable AsOf asOf,
            @RequestParam(required = false) @Nullable AsOf storedBy,
            @RequestParam(required = false) @Nullable Integer version,
            @RequestParam(required = false) @Nullable Period until) {
        ProblemException none = ProblemException.notFound(
                "The recipe '" + name + "' does not make '" + series + "' from published months",
                "Ask for a series whose line is quarterly(...) of a monthly one.");
        if (ImportedName.is(name)) {
            return Optional.ofNullable(imported.result(name, version, asOf, storedBy, Cut.at(until))
                            .months()
                            .get(series))
                    .orElseThrow(() -> none);
        }
        Cutoff cutoff = clock.cutoff(asOf, storedBy);
        RecipeVersion recipe = version == null ? book.latestBy(name, cutoff.storedBy()) : book.get(name, version);
        Recipe.Unaggregated line = results.read(recipe).beforeQuarterly(series).orElseThrow(() -> none);
        Series months = results.of(recipe, line.recipe(), series, cutoff, CutQuery.read(until, null, null))
                .databank()
                .find(series)
                .filter(found -> found.frequency() == Frequency.MONTHLY && found.hasValues())
                .orElseThrow(() -> none);
        return new Months(List.of(SeriesJson.of(months)), line.method(), line.definition());
    }

    @Operation(operationId = "getRecipeSeries", summary = "Evaluate a recipe on the data as known at a date or instant")
    @GetMapping("/api/v1/recipes/{name}/series")
    @Requires(Role.READER)
    @Answers(json = RecipeSeries.class)
    ResponseEntity<Object> series(
            @PathVariable String name,
            @RequestParam(required = false) @Nullable AsOf asOf,
            @RequestParam(required = false) @Nullable AsOf storedBy,
            @RequestParam(required = false) @Nullable Integer version,
            @RequestParam(required = false) @Nullable Period until,
            @RequestParam(required = false) @Nullable String lags,
            @RequestParam(required = false) @Nullable String exempt,
            @RequestParam(required = false) @Nullable String usualLags,
            @RequestParam(required = false) @Nullable AsOf knownOn,
            DatabankQuery query) {
        Cut given = CutQuery.read(until, lags, exempt);
        if (knownOn != null && (until == null || ImportedName.is(name))) {
            throw new InvalidInputException(Fault.inField(
                    "knownOn",
                    until == null ? "knownOn needs a period to cut at" : "An imported recipe has no vintages",
                    until == null ? "Give until." : "Use a recipe of this installation."));
        }
        if (ImportedName.is(name)) {
            return reply(name, imported.result(name, version, asOf, storedBy, given), query);
        }
        Cutoff cutoff = clock.cutoff(asOf, storedBy);
        RecipeVersion recipe = version == null ? book.latestBy(name, cutoff.storedBy()) : book.get(name, version);
        Cut cut = CutQuery.withUsual(given, usualLags, results.read(recipe));
        RecipeResults.Result result = results.of(recipe, cutoff, cut, knownOn == null ? null : knownOn.instant());
        return query.reply(
                name,
                result.databank(),
                series -> new RecipeSeries(
                        series,
                        recipe.citation(),
                        cutoff.asOf(),
                        cutoff.storedBy(),
                        until,
                        cut.lags(),
                        cut.exempt(),
                        result.realTime(),
                        result.vintages(),
                        result.diagnostics(),
                        result.warnings()));
    }

    private static ResponseEntity<Object> reply(
            String name, ImportedRecipes.ImportedResult result, DatabankQuery query) {
        return query.reply(
                ImportedName.original(name),
                SeriesJson.toDatabank(result.series()),
                series -> new RecipeSeries(
                        series,
                        new RecipeVersion.Citation(name, result.version()),
                        result.asOf().instant(),
                        result.storedBy().instant(),
                        result.until(),
                        Map.of(),
                        Set.of(),
                        null,
                        result.vintages(),
                        List.of(),
                        result.warnings()));
    }
}
