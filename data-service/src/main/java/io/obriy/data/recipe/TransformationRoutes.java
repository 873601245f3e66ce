package io.obriy.data.recipe;

import io.obriy.data.language.Cut;
import io.obriy.data.language.Inputs;
import io.obriy.data.language.Recipe;
import io.obriy.data.language.RecipeResult;
import io.obriy.kit.openapi.Answers;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.DatabankQuery;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.format.SeriesJson;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Evaluates a recipe on series that the caller sends. */
@RestController
@Tag(name = "Recipes")
class TransformationRoutes {

    @Schema(requiredProperties = "recipe")
    record Transformation(
            @Nullable String recipe,
            @Nullable List<SeriesJson> series,
            @Nullable Period until,
            @Nullable Map<String, @Nullable Integer> lags,
            @Nullable List<@Nullable String> exempt) {

        RecipeResult evaluate() {
            var faults = new Faults();
            faults.gather(this::checkedRecipe);
            faults.gather(this::databank);
            faults.throwIfAny();
            Inputs inputs = Inputs.of(databank());
            Recipe checked = checkedRecipe();
            Cut cut = cut();
            return inRecipe(() -> checked.evaluate(inputs, cut));
        }

        private Cut cut() {
            Map<String, Integer> byName = lags == null ? Map.of() : lags;
            List<String> uncut = exempt == null ? List.of() : exempt;
            if (Stream.concat(byName.values().stream(), uncut.stream()).anyMatch(Objects::isNull)) {
                throw new InvalidInputException(Fault.of("lags or exempt holds a null", "Leave it out."));
            }
            return new Cut(until, byName, Set.copyOf(uncut));
        }

        private Recipe checkedRecipe() {
            return inRecipe(() -> Recipe.read(Objects.requireNonNullElse(recipe, "")));
        }

        private Databank databank() {
            return series == null ? Databank.EMPTY : SeriesJson.toDatabank(series);
        }

        private static <T> T inRecipe(Supplier<T> step) {
            try {
                return step.get();
            } catch (InvalidInputException invalid) {
                throw new InvalidInputException(invalid.faults().stream()
                        .map(fault -> fault.field() == null ? fault.under("recipe") : fault)
                        .toList());
            }
        }
    }

    record Transformed(List<SeriesJson> series, List<RecipeResult.Diagnosis> diagnostics, List<String> warnings) {}

    @Operation(
            operationId = "transformSeries",
            summary = "Evaluate a recipe on the series in the request, and store nothing")
    @PostMapping("/api/v1/transformations")
    @Requires(Role.CONTRIBUTOR)
    @Answers(json = Transformed.class)
    ResponseEntity<Object> transform(@RequestBody Transformation request, DatabankQuery query) {
        RecipeResult result = request.evaluate();
        return query.reply(
                "transformation",
                result.databank(),
                series -> new Transformed(series, result.diagnostics(), result.warnings()));
    }
}
