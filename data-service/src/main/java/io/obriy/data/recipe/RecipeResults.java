package io.obriy.data.recipe;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.obriy.data.language.Cut;
import io.obriy.data.language.Recipe;
import io.obriy.data.language.RecipeResult;
import io.obriy.data.language.Reference;
import io.obriy.data.vintage.Archive;
import io.obriy.data.vintage.Cutoff;
import io.obriy.data.vintage.History;
import io.obriy.data.vintage.Vintage;
import io.obriy.series.Databank;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Evaluates stored recipes on stored vintages. Neither ever changes, so a cached result is never stale. */
@Component
class RecipeResults {

    private static final long MOST_CACHED_VALUES = 5_000_000;
    private static final int OVERHEAD_OF_A_SERIES = 30;
    private static final int MOST_CACHED_RECIPES = 100;

    record Result(
            Databank databank,
            List<Vintage.Citation> vintages,
            List<RecipeResult.Diagnosis> diagnostics,
            List<String> warnings,
            RealTimeInputs.@Nullable Provenance realTime) {}

    private record Key(
            RecipeVersion.Citation recipe,
            List<Long> vintages,
            Cut cut,
            String unaggregated,
            @Nullable Instant knownOn) {}

    private final Archive archive;
    private final Cache<RecipeVersion.Citation, Recipe> recipes =
            Caffeine.newBuilder().maximumSize(MOST_CACHED_RECIPES).build();
    private final Cache<Key, Result> results = Caffeine.newBuilder()
            .maximumWeight(MOST_CACHED_VALUES)
            .weigher(RecipeResults::weight)
            .build();

    RecipeResults(Archive archive) {
        this.archive = archive;
    }

    /** With {@code knownOn}, each input is its true vintage of that instant where there is one. */
    Result of(RecipeVersion version, Cutoff cutoff, Cut cut, @Nullable Instant knownOn) {
        return of(version, read(version), "", cutoff, cut, knownOn);
    }

    Recipe read(RecipeVersion version) {
        return recipes.get(version.citation(), unused -> Recipe.read(version.source()));
    }

    /** The result of the version's recipe as it is before the {@code unaggregated} output's aggregation, if any. */
    Result of(RecipeVersion version, Recipe recipe, String unaggregated, Cutoff cutoff, Cut cut) {
        return of(version, recipe, unaggregated, cutoff, cut, null);
    }

    private Result of(
            RecipeVersion version,
            Recipe recipe,
            String unaggregated,
            Cutoff cutoff,
            Cut cut,
            @Nullable Instant knownOn) {
        Set<String> names = recipe.references().stream().map(Reference::name).collect(Collectors.toSet());
        List<Vintage> vintages = archive.bearingOn(names, cutoff).stream()
                .filter(vintage -> recipe.references().stream().anyMatch(one -> one.mayBeIn(vintage.dataset())))
                .toList();
        var key = new Key(version.citation(), vintages.stream().map(Vintage::id).toList(), cut, unaggregated, knownOn);
        return results.get(key, unused -> {
            Map<String, History> histories = vintages.stream()
                    .map(Vintage::dataset)
                    .distinct()
                    .collect(Collectors.toMap(dataset -> dataset, dataset -> archive.history(dataset, names, cutoff)));
            var inputs = new ArchivedInputs(archive, cutoff, histories);
            if (knownOn != null) {
                Map<String, History> published = new HashMap<>(histories);
                published.replaceAll(
                        (dataset, history) -> history.releasedBy(knownOn).asPublished());
                var then = new RealTimeInputs(
                        inputs, new ArchivedInputs(archive, cutoff, published), recipe.references(), cut, knownOn);
                RecipeResult result = recipe.evaluate(then, then.cut());
                return new Result(
                        result.databank(), then.origins(), result.diagnostics(), result.warnings(), then.provenance());
            }
            RecipeResult result = recipe.evaluate(inputs, cut);
            return new Result(result.databank(), inputs.origins(), result.diagnostics(), result.warnings(), null);
        });
    }

    private static int weight(Key key, Result result) {
        return key.vintages().size()
                + result.databank().series().stream()
                        .mapToInt(series -> series.length() + OVERHEAD_OF_A_SERIES)
                        .sum();
    }
}
