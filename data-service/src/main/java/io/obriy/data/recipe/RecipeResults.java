package io.obriy.data.recipe;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.obriy.data.language.Cut;
import io.obriy.data.language.Recipe;
import io.obriy.data.language.RecipeResult;
import io.obriy.data.language.Reference;
import io.obriy.data.vintage.Archive;
import io.obriy.data.vintage.Cutoff;
import io.obriy.data.vintage.Vintage;
import io.obriy.series.Databank;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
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
            List<String> warnings) {}

    private record Key(RecipeVersion.Citation recipe, List<Long> vintages, Cut cut, String unaggregated) {}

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

    Result of(RecipeVersion version, Cutoff cutoff, Cut cut) {
        return of(version, read(version), "", cutoff, cut);
    }

    Recipe read(RecipeVersion version) {
        return recipes.get(version.citation(), unused -> Recipe.read(version.source()));
    }

    /** The result of the version's recipe as it is before the {@code unaggregated} output's aggregation, if any. */
    Result of(RecipeVersion version, Recipe recipe, String unaggregated, Cutoff cutoff, Cut cut) {
        Set<String> names = recipe.references().stream().map(Reference::name).collect(Collectors.toSet());
        List<Vintage> vintages = archive.bearingOn(names, cutoff).stream()
                .filter(vintage -> recipe.references().stream().anyMatch(one -> one.mayBeIn(vintage.dataset())))
                .toList();
        var key = new Key(version.citation(), vintages.stream().map(Vintage::id).toList(), cut, unaggregated);
        return results.get(key, unused -> {
            Set<String> datasets = vintages.stream().map(Vintage::dataset).collect(Collectors.toSet());
            var inputs = new ArchivedInputs(archive, cutoff, datasets, names);
            RecipeResult result = recipe.evaluate(inputs, cut);
            return new Result(result.databank(), inputs.origins(), result.diagnostics(), result.warnings());
        });
    }

    private static int weight(Key key, Result result) {
        return key.vintages().size()
                + result.databank().series().stream()
                        .mapToInt(series -> series.length() + OVERHEAD_OF_A_SERIES)
                        .sum();
    }
}
