package io.obriy.scenario.upstream;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.kit.client.ServiceClient;
import io.obriy.kit.client.ServiceClients;
import io.obriy.kit.problem.Problem;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.web.PreferredWait;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.format.DatabankJson;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Forecasts that answer a question and belong to no scenario. They stay hidden from readers for good. */
@Component
public class Projections {

    private static final PreferredWait PATIENCE = new PreferredWait(Duration.ofMinutes(2));

    /** A run that has succeeded. */
    public record Finished(
            UUID id, @Nullable Result result, @Nullable List<String> warnings) {

        public List<TunedShock> tunedShocks() {
            List<TunedShock> shocks = result == null ? null : result.tunedShocks();
            return shocks == null ? List.of() : shocks;
        }
    }

    public record Result(@Nullable List<TunedShock> tunedShocks) {}

    public record TunedShock(
            String shock,
            Period period,
            double value,
            @Nullable Double standardDeviations) {}

    private record Outcome(
            String status,
            @Nullable Problem error,
            @Nullable Result result,
            @Nullable List<String> warnings) {
        boolean hasEnded() {
            return !status.equals("queued") && !status.equals("running");
        }
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record Unjudged(
            String kind,
            String model,
            int modelVersion,
            @Nullable String parameterSet,
            @Nullable Integer parameterSetVersion,
            Data data,
            @Nullable Map<String, PinnedData.Recipe> memberRecipes,
            Period start,
            int horizon,
            Map<String, Double> parameters,
            boolean judgments,
            boolean restricted) {}

    private record Data(String recipe, int version, Instant asOf, Instant storedBy) {}

    private record Queued(UUID id) {}

    private record Model(
            @Nullable List<String> logVariables, @Nullable Simultaneous simultaneous) {}

    private record Simultaneous(List<List<String>> blocks) {}

    private final ServiceClient client;

    Projections(ServiceClients clients, @Value("${obriy.forecast-url}") String url) {
        this.client = clients.to("forecast service", url);
    }

    /** Queues a forecast from the data alone: with no tunes, and none of the model's standing judgments. */
    public UUID submitUnjudged(Caller caller, ForecastSpec spec, PinnedData data, Period start, int horizon) {
        PinnedSet set = spec.parameterSet();
        var pinned = new Data(data.recipe(), data.version(), data.asOf(), data.storedBy());
        var request = new Unjudged(
                "forecast",
                spec.model(),
                spec.modelVersion(),
                set == null ? null : set.name(),
                set == null ? null : set.version(),
                pinned,
                data.memberRecipes(),
                start,
                horizon,
                spec.parameters(),
                false,
                true);
        return client.post(caller, request, "/api/v1/runs")
                .send()
                .as(Queued.class)
                .id();
    }

    /** Waits for a run. One that fails is thrown as a refusal, with its faults. */
    public Finished await(Caller caller, UUID id) {
        Outcome run = PATIENCE.until(
                () -> client.get(caller, "/api/v1/runs/{id}", id).send().as(Outcome.class), Outcome::hasEnded);
        Problem error = run.error();
        if (error != null) {
            throw new ProblemException(error);
        }
        if (!run.status().equals("succeeded")) {
            throw ProblemException.unavailable("The forecast " + id + " is " + run.status(), "Try again shortly.");
        }
        return new Finished(id, run.result(), run.warnings());
    }

    public Databank series(Caller caller, UUID id, @Nullable String statistic) {
        return client.get(caller, "/api/v1/runs/{id}/series", id)
                .query("statistic", statistic)
                .send()
                .as(DatabankJson.class)
                .toDatabank();
    }

    public boolean isLogVariable(Caller caller, ForecastSpec spec, String variable) {
        List<String> names = model(caller, spec).logVariables();
        return names != null && names.contains(variable);
    }

    /** The endogenous variables of a simultaneous model; empty for a model of another family. */
    public Optional<List<String>> simulated(Caller caller, ForecastSpec spec) {
        return Optional.ofNullable(model(caller, spec).simultaneous())
                .map(model -> model.blocks().stream().flatMap(List::stream).toList());
    }

    private Model model(Caller caller, ForecastSpec spec) {
        return client.get(caller, "/api/v1/models/{name}", spec.model())
                .query("version", spec.modelVersion())
                .send()
                .as(Model.class);
    }
}
