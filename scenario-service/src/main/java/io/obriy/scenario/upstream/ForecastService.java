package io.obriy.scenario.upstream;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.kit.client.ServiceClient;
import io.obriy.kit.client.ServiceClients;
import io.obriy.kit.security.Caller;
import io.obriy.kit.web.PreferredWait;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.format.DatabankJson;
import io.obriy.series.tune.Tune;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** The forecast service, as a round needs it. */
@Component
public class ForecastService {

    private final ServiceClient client;

    ForecastService(ServiceClients clients, @Value("${obriy.forecast-url}") String url) {
        this.client = clients.to("forecast service", url);
    }

    /** The model's latest version, under the parameter set named or else its default one. */
    public LatestModel model(Caller caller, String name, @Nullable String set, @Nullable Integer setVersion) {
        return client.get(caller, "/api/v1/models/{name}", name)
                .query("parameterSet", set)
                .query("parameterSetVersion", setVersion)
                .send()
                .as(LatestModel.class);
    }

    /** A version of a model, as far as the type asks. */
    public <T> T model(Caller caller, String name, int version, Class<T> type) {
        return client.get(caller, "/api/v1/models/{name}", name)
                .query("version", version)
                .send()
                .as(type);
    }

    /** The names of all that a path can be assumed for. */
    public List<String> seriesOf(Caller caller, ForecastSpec spec) {
        JsonNode model = client.get(caller, "/api/v1/models/{name}", spec.model())
                .query("version", spec.modelVersion())
                .send()
                .as(JsonNode.class);
        if (model.has("combination")) {
            return model.at("/combination/tunable")
                    .valueStream()
                    .map(JsonNode::asString)
                    .toList();
        }
        return Stream.of("variables", "shocks")
                .flatMap(kind -> model.path(kind).valueStream())
                .map(declared -> declared.path("name").asString())
                .toList();
    }

    /** What the model finds wrong with the span, parameters, assumptions and tunes; nothing is run. */
    public List<Fault> faults(Caller caller, ForecastSpec spec) {
        List<Tune> all = new ArrayList<>(spec.tunes());
        if (spec.assumptions() != null) {
            all.addAll(spec.assumptions().fixes(spec.start(), spec.horizon()));
        }
        PinnedSet set = spec.parameterSet();
        var check = new Check(
                spec.modelVersion(),
                set == null ? null : set.name(),
                set == null ? null : set.version(),
                spec.start(),
                spec.horizon(),
                spec.parameters(),
                all);
        List<Fault> faults =
                Refusals.of(() -> client.post(caller, check, "/api/v1/models/{name}/tune-checks", spec.model())
                        .send());
        for (int i = spec.tunes().size(); i < all.size(); i++) {
            faults = renamed(
                    faults, "tunes[" + i + "]", "assumptions." + all.get(i).variable());
        }
        return faults;
    }

    private static List<Fault> renamed(List<Fault> faults, String from, String to) {
        return faults.stream()
                .map(fault -> new Fault(
                        fault.field() == null ? null : fault.field().replace(from, to),
                        fault.line(),
                        fault.column(),
                        fault.cause().replace(from, to),
                        fault.remedy().replace(from, to)))
                .toList();
    }

    /** Queues a forecast that readers cannot see. */
    public UUID submit(Caller caller, ForecastSpec spec) {
        return submit(caller, spec, List.of());
    }

    /** As the other form, with a label for each tune, by which a comparison names it. */
    public UUID submit(Caller caller, ForecastSpec spec, List<Label> labels) {
        PinnedSet set = spec.parameterSet();
        PinnedData data = spec.data();
        if (data == null) {
            throw new InvalidInputException(Fault.inField(
                    "recipe",
                    "The round pins no data, as its model has no recipe",
                    "Open a round from this one, and name a recipe."));
        }
        var request = new Request(
                "forecast",
                spec.model(),
                spec.modelVersion(),
                set == null ? null : set.name(),
                set == null ? null : set.version(),
                new Data(data.recipe(), data.version(), data.asOf(), data.storedBy()),
                data.memberRecipes(),
                spec.start(),
                spec.horizon(),
                spec.parameters(),
                spec.assumptions(),
                spec.tunes(),
                labels.isEmpty() ? null : labels,
                true);
        return client.post(caller, request, "/api/v1/runs")
                .send()
                .as(Queued.class)
                .id();
    }

    public RunState run(Caller caller, UUID id) {
        return new RunState(client.get(caller, "/api/v1/runs/{id}", id).send().as(JsonNode.class));
    }

    /** The comparison of two runs, which the forecast service makes only if it has none. */
    public RunState change(Caller caller, UUID from, UUID to, PreferredWait wait) {
        return new RunState(client.get(caller, "/api/v1/runs/{id}/change", to)
                .query("from", from)
                .waiting(wait)
                .send()
                .as(JsonNode.class));
    }

    /** Opens a run to readers. It can be repeated. */
    public void release(Caller caller, UUID id) {
        client.post(caller, Map.of(), "/api/v1/runs/{id}/release", id).send();
    }

    /** One of a run's databanks, such as {@code series} or {@code fan}, in the format that the query asks for. */
    public ResponseEntity<byte[]> view(Caller caller, UUID id, String view, Map<String, String> query) {
        return client.get(caller, "/api/v1/runs/{id}/{view}", id, view)
                .queries(query)
                .send()
                .relay();
    }

    /** As {@link #view}, to compute with. */
    public Databank databank(Caller caller, UUID id, String view, Map<String, String> query) {
        return view(caller, id, view, query, DatabankJson.class).toDatabank();
    }

    /** A view with what stands around its series. */
    public <T> T view(Caller caller, UUID id, String view, Map<String, String> query, Class<T> type) {
        return client.get(caller, "/api/v1/runs/{id}/{view}", id, view)
                .queries(query)
                .send()
                .as(type);
    }

    public record LatestModel(
            int version,
            @Nullable String recipe,
            @Nullable String parameterSet,
            @Nullable Integer parameterSetVersion,
            @Nullable Combination combination) {

        /** The recipes of a combination's members, by their names; empty for another model, or if a member has none. */
        public Map<String, String> memberRecipes() {
            Map<String, String> recipes = new LinkedHashMap<>();
            if (combination != null && !combination.recipes().containsValue(null)) {
                combination.recipes().forEach((member, name) -> recipes.put(member, Objects.requireNonNull(name)));
            }
            return recipes;
        }
    }

    public record Combination(Map<String, @Nullable String> recipes) {}

    public record Label(UUID id, @Nullable String team) {}

    /** A run in the forecast service's own words. */
    public record RunState(JsonNode json) {
        public String status() {
            return json.required("status").asString();
        }

        public boolean hasEnded() {
            return !Set.of("queued", "running").contains(status());
        }
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record Check(
            int modelVersion,
            @Nullable String parameterSet,
            @Nullable Integer parameterSetVersion,
            Period start,
            int horizon,
            Map<String, Double> parameters,
            List<Tune> tunes) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record Request(
            String kind,
            String model,
            int modelVersion,
            @Nullable String parameterSet,
            @Nullable Integer parameterSetVersion,
            @Nullable Data data,
            @Nullable Map<String, PinnedData.Recipe> memberRecipes,
            Period start,
            int horizon,
            Map<String, Double> parameters,
            @Nullable AssumedPaths assumptions,
            List<Tune> tunes,
            @Nullable List<Label> labels,
            boolean restricted) {}

    private record Data(String recipe, int version, Instant asOf, Instant storedBy) {}

    private record Queued(UUID id) {}
}
