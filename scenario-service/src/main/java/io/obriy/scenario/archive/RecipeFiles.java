package io.obriy.scenario.archive;

import io.obriy.kit.client.ServiceClient;
import io.obriy.kit.client.ServiceClients;
import io.obriy.kit.security.Caller;
import io.obriy.kit.web.ImportedName;
import io.obriy.scenario.round.Assumptions;
import io.obriy.scenario.upstream.PinnedData;
import io.obriy.scenario.upstream.PublishedData;
import io.obriy.scenario.upstream.Refusals;
import io.obriy.series.Period;
import io.obriy.series.fault.Faults;
import io.obriy.series.format.SeriesJson;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** The data's part of an archive: each recipe's text, and what it gave each time that the round pinned it. */
@Component
class RecipeFiles {
    static final String PATH = "data.json";

    /** Its {@code source} is the recipe's text on the wire, and the path of that in an archive. */
    record Result(
            int version,
            String source,
            String author,
            Instant storedAt,
            Instant asOf,
            Instant storedBy,
            @Nullable Period until,
            List<PinnedData.Vintage> vintages,
            List<String> warnings,
            List<SeriesJson> series,
            Map<String, PublishedData.Months> months) {
        Result withSource(String other) {
            return new Result(
                    version, other, author, storedAt, asOf, storedBy, until, vintages, warnings, series, months);
        }

        Result withMonths(Map<String, PublishedData.Months> found) {
            return new Result(
                    version, source, author, storedAt, asOf, storedBy, until, vintages, warnings, series, found);
        }
    }

    record Recipe(String name, List<Result> results) {}

    record Contents(List<Recipe> recipes) {}

    private record Use(PinnedData pin, @Nullable Period until) {}

    private record Text(String source, String author, Instant storedAt) {}

    private record Evaluated(List<SeriesJson> series, List<PinnedData.Vintage> vintages, List<String> warnings) {}

    private final PublishedData published;
    private final ServiceClient data;

    RecipeFiles(PublishedData published, ServiceClients clients, @Value("${obriy.data-url}") String url) {
        this.published = published;
        this.data = clients.to("data service", url);
    }

    void export(Caller caller, History history, Archive archive) {
        Map<String, List<Result>> byRecipe = new TreeMap<>();
        for (Use use : uses(history)) {
            String name = ImportedName.original(use.pin().recipe());
            Result result = fetch(caller, use);
            String path = archive.addText("recipes/" + name + "/" + result.version() + ".recipe", result.source());
            List<Result> results = byRecipe.computeIfAbsent(name, first -> new ArrayList<>());
            results.add(result.withSource(path));
            if (use.until() != null) {
                fetchForReview(caller, history, result, use.pin()).forEach(more -> results.add(more.withSource(path)));
            }
        }
        archive.add(
                PATH,
                new Contents(byRecipe.entrySet().stream()
                        .map(recipe -> new Recipe(recipe.getKey(), recipe.getValue()))
                        .toList()));
    }

    /** Gives the recipes' names here, by their names in the archive. */
    Map<String, String> restore(Caller caller, History history, Archive archive) {
        List<Recipe> recipes = archive.read(PATH, Contents.class).recipes();
        for (Use use : uses(history)) {
            if (recipes.stream().noneMatch(recipe -> holds(recipe, use))) {
                throw Archive.refusal(
                        PATH,
                        "The data of '" + use.pin().recipe() + "' as of "
                                + use.pin().asOf() + " are missing");
            }
        }
        Map<String, String> names = new HashMap<>();
        for (Recipe recipe : recipes) {
            var sent = new Recipe(
                    recipe.name(),
                    recipe.results().stream()
                            .map(result -> result.withSource(archive.text(result.source())))
                            .toList());
            Named stored = Archive.blaming(
                    PATH,
                    () -> data.post(caller, sent, "/api/v1/recipe-imports")
                            .send()
                            .as(Named.class));
            names.put(recipe.name(), stored.name());
        }
        return names;
    }

    private static boolean holds(Recipe recipe, Use use) {
        PinnedData pin = use.pin();
        return recipe.name().equals(pin.recipe())
                && recipe.results().stream()
                        .anyMatch(result -> result.version() == pin.version()
                                && result.asOf().equals(pin.asOf())
                                && result.storedBy().equals(pin.storedBy())
                                && Objects.equals(result.until(), use.until()));
    }

    /** Observations are cut before the forecast; assumptions are not. */
    private static Set<Use> uses(History history) {
        Set<Use> uses = new LinkedHashSet<>();
        for (History.Pin pin : history.pins()) {
            if (pin.data() != null) {
                pin.data()
                        .each()
                        .forEach(data -> uses.add(new Use(data, history.start().plus(-1))));
            }
        }
        for (History.Settings settings : history.settings()) {
            Assumptions assumptions = settings.assumptions();
            if (assumptions != null && assumptions.source() != null) {
                uses.add(new Use(assumptions.source(), null));
            }
        }
        return uses;
    }

    /** Review looks past the start, for data that have overtaken a tune and for the months of a nowcast. */
    private List<Result> fetchForReview(Caller caller, History history, Result observed, PinnedData pin) {
        Period horizon = history.start().plus(history.horizon());
        List<Result> results = new ArrayList<>();
        ifAny(() -> fetch(caller, new Use(pin, horizon)))
                .ifPresent(ahead -> results.add(ahead.withMonths(months(caller, pin, ahead, horizon))));
        List<Period> ends = Stream.concat(Stream.of(observed), results.stream())
                .flatMap(result -> lastPeriod(result, horizon).stream())
                .filter(end -> end.isBefore(horizon) && !end.equals(observed.until()))
                .distinct()
                .toList();
        ends.forEach(end -> ifAny(() -> fetch(caller, new Use(pin, end))).ifPresent(results::add));
        return results;
    }

    private Map<String, PublishedData.Months> months(Caller caller, PinnedData pin, Result result, Period until) {
        Map<String, PublishedData.Months> months = new TreeMap<>();
        for (String name : SeriesJson.toDatabank(result.series()).names()) {
            ifAny(() -> published.months(caller, pin, name, until))
                    .flatMap(found -> found)
                    .ifPresent(found -> months.put(name, found));
        }
        return months;
    }

    private static Optional<Period> lastPeriod(Result result, Period like) {
        return SeriesJson.toDatabank(result.series()).series().stream()
                .filter(series -> series.frequency() == like.frequency() && series.hasValues())
                .map(series -> series.trimmed().end())
                .max(Comparator.naturalOrder());
    }

    /** What the data service refuses here, it would have refused the round too. */
    private static <T> Optional<T> ifAny(Supplier<T> call) {
        return Refusals.blaming(PATH, new Faults(), call);
    }

    private Result fetch(Caller caller, Use use) {
        PinnedData pin = use.pin();
        Text text = data.get(caller, "/api/v1/recipes/{name}", pin.recipe())
                .query("version", pin.version())
                .send()
                .as(Text.class);
        Evaluated result = data.get(caller, "/api/v1/recipes/{name}/series", pin.recipe())
                .query("version", pin.version())
                .query("asOf", pin.asOf())
                .query("storedBy", pin.storedBy())
                .query("until", use.until())
                .send()
                .as(Evaluated.class);
        return new Result(
                pin.version(),
                text.source(),
                text.author(),
                text.storedAt(),
                pin.asOf(),
                pin.storedBy(),
                use.until(),
                result.vintages(),
                result.warnings(),
                result.series(),
                Map.of());
    }
}
