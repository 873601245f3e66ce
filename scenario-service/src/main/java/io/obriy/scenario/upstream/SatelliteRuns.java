package io.obriy.scenario.upstream;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.kit.client.ServiceClient;
import io.obriy.kit.client.ServiceClients;
import io.obriy.kit.security.Caller;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Forecasts of models other than a round's own. It reads only what the forecasts of every model family have. */
@Component
public class SatelliteRuns {

    /** A forecast that has succeeded, with its central paths. */
    public record Forecast(
            UUID run,
            String model,
            int modelVersion,
            Period start,
            int horizon,
            Databank paths,
            List<String> warnings) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record Request(
            String kind,
            String model,
            int modelVersion,
            @Nullable String parameterSet,
            Data data,
            @Nullable Map<String, PinnedData.Recipe> memberRecipes,
            Period start,
            int horizon,
            boolean restricted) {}

    private record Data(String recipe, int version, Instant asOf, Instant storedBy) {}

    private record Queued(UUID id) {}

    private final ServiceClient client;
    private final ForecastService forecasts;
    private final Projections projections;
    private final DataService data;

    SatelliteRuns(
            ServiceClients clients,
            @Value("${obriy.forecast-url}") String url,
            ForecastService forecasts,
            Projections projections,
            DataService data) {
        this.client = clients.to("forecast service", url);
        this.forecasts = forecasts;
        this.projections = projections;
        this.data = data;
    }

    /** Queues a model's forecast over the round's span, from the vintages that the round has pinned. */
    public UUID submit(
            Caller caller, ForecastSpec round, String model, @Nullable String parameterSet, @Nullable String recipe) {
        ForecastService.LatestModel latest = forecasts.model(caller, model, parameterSet, null);
        PinnedData pinned = round.data();
        if (pinned == null) {
            throw refusal("The round has pinned no data", "Run the model yourself, and name that run.");
        }
        Map<String, PinnedData.Recipe> members = new LinkedHashMap<>();
        if (recipe == null) {
            latest.memberRecipes()
                    .forEach((member, own) ->
                            members.put(member, new PinnedData.Recipe(own, versionOf(caller, own, pinned))));
        }
        String name = recipe != null
                ? recipe
                : members.values().stream()
                        .findFirst()
                        .map(PinnedData.Recipe::recipe)
                        .orElse(latest.recipe());
        if (name == null) {
            throw refusal("The model '" + model + "' has no recipe", "Name the recipe that makes its data.");
        }

        var request = new Request(
                "forecast",
                model,
                latest.version(),
                parameterSet,
                new Data(name, versionOf(caller, name, pinned), pinned.asOf(), pinned.storedBy()),
                members.isEmpty() ? null : members,
                round.start(),
                round.horizon(),
                true);
        return client.post(caller, request, "/api/v1/runs")
                .send()
                .as(Queued.class)
                .id();
    }

    /** A satellite's recipe may be younger than the round, in which case only the vintages are taken from the pin. */
    private int versionOf(Caller caller, String recipe, PinnedData pinned) {
        return pinned.each().stream()
                .filter(one -> one.recipe().equals(recipe))
                .findFirst()
                .map(PinnedData::version)
                .orElseGet(() -> data.latestVersion(caller, recipe));
    }

    /** Waits for the run, and refuses one that is no forecast or does not succeed. */
    public Forecast read(Caller caller, UUID id) {
        ForecastService.RunState state = forecasts.run(caller, id);
        JsonNode run = state.json();
        String kind = run.required("kind").asString();
        if (!kind.equals("forecast")) {
            throw refusal("The run " + id + " is of kind " + kind, "Name a run of kind forecast.");
        }
        if (state.hasEnded() && !state.status().equals("succeeded")) {
            String why = run.at("/error/detail").asString("");
            throw refusal(
                    "The run " + id + " ended as " + state.status() + (why.isEmpty() ? "" : ": " + why),
                    "Use a forecast that succeeds.");
        }
        List<String> warnings = projections.await(caller, id).warnings();
        return new Forecast(
                id,
                run.required("model").asString(),
                run.required("modelVersion").asInt(),
                Period.parse(run.requiredAt("/request/start").asString()),
                run.requiredAt("/request/horizon").asInt(),
                projections.series(caller, id, null),
                Objects.requireNonNullElse(warnings, List.of()));
    }

    public Databank standardDeviations(Caller caller, Forecast forecast) {
        return projections.series(caller, forecast.run(), "std");
    }

    private static InvalidInputException refusal(String cause, String remedy) {
        return new InvalidInputException(Fault.of(cause, remedy));
    }
}
