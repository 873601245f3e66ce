package io.obriy.scenario.upstream;

import io.obriy.kit.client.ServiceClient;
import io.obriy.kit.client.ServiceClients;
import io.obriy.kit.security.Caller;
import io.obriy.kit.web.AsOf;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.format.SeriesJson;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** The data service, as a round needs it. */
@Component
public class DataService {

    private final ServiceClient client;

    DataService(ServiceClients clients, @Value("${obriy.data-url}") String url) {
        this.client = clients.to("data service", url);
    }

    /** Pins a recipe, by default its latest version, and evaluates it once, so that no round is pinned to data that cannot be had. */
    public PinnedData pin(Caller caller, String recipe, @Nullable Integer version, @Nullable AsOf asOf, Period start) {
        return client.get(caller, "/api/v1/recipes/{name}/series", recipe)
                .query("version", version)
                .query("asOf", asOf)
                .query("until", start.plus(-1))
                .send()
                .as(Evaluated.class)
                .pinned(recipe);
    }

    /** Adds the recipes of a combination's members, by their names, as of the same instants. */
    public PinnedData pinMembers(
            Caller caller,
            PinnedData first,
            Map<String, String> recipes,
            Function<String, @Nullable Integer> version,
            Period start) {
        Map<String, PinnedData> byRecipe = new HashMap<>(Map.of(first.recipe(), first));
        Map<String, PinnedData> members = new TreeMap<>();
        recipes.forEach((member, name) -> members.put(
                member,
                byRecipe.computeIfAbsent(
                        name,
                        recipe -> client.get(caller, "/api/v1/recipes/{name}/series", recipe)
                                .query("version", version.apply(member))
                                .query("asOf", first.asOf())
                                .query("storedBy", first.storedBy())
                                .query("until", start.plus(-1))
                                .send()
                                .as(Evaluated.class)
                                .pinned(recipe))));
        return first.withMembers(members);
    }

    /** A recipe's series, uncut, as known when the given data were; with none, as known now. */
    public Paths paths(Caller caller, String recipe, @Nullable PinnedData knownWith) {
        Evaluated evaluated = client.get(caller, "/api/v1/recipes/{name}/series", recipe)
                .query("asOf", knownWith == null ? null : knownWith.asOf())
                .query("storedBy", knownWith == null ? null : knownWith.storedBy())
                .send()
                .as(Evaluated.class);
        return new Paths(SeriesJson.toDatabank(evaluated.series()), evaluated.pinned(recipe));
    }

    int latestVersion(Caller caller, String recipe) {
        return client.get(caller, "/api/v1/recipes/{name}", recipe)
                .send()
                .as(Version.class)
                .version();
    }

    public record Paths(Databank databank, PinnedData source) {}

    private record Evaluated(
            List<SeriesJson> series,
            Version recipe,
            Instant asOf,
            Instant storedBy,
            List<PinnedData.Vintage> vintages,
            List<String> warnings) {

        PinnedData pinned(String name) {
            return new PinnedData(name, recipe.version(), asOf, storedBy, vintages, warnings, Map.of());
        }
    }

    private record Version(int version) {}
}
