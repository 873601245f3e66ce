package io.obriy.scenario.upstream;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.kit.client.ServiceClient;
import io.obriy.kit.client.ServiceClients;
import io.obriy.kit.security.Caller;
import io.obriy.kit.web.DatabankQuery;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.tune.Tune;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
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

    public LatestModel model(Caller caller, String name) {
        return client.get(caller, "/api/v1/models/{name}", name).send().as(LatestModel.class);
    }

    /** What the model finds wrong with the span, parameters and tunes; nothing is run. */
    public List<Fault> faults(Caller caller, ForecastSpec spec) {
        var check = new Check(spec.modelVersion(), spec.start(), spec.horizon(), spec.parameters(), spec.tunes());
        return Refusals.of(() -> client.post(caller, check, "/api/v1/models/{name}/tune-checks", spec.model())
                .send());
    }

    /** Queues a forecast that readers cannot see. */
    public UUID submit(Caller caller, ForecastSpec spec) {
        PinnedData data = spec.data();
        var request = new Request(
                "forecast",
                spec.model(),
                spec.modelVersion(),
                data == null ? null : new Data(data.recipe(), data.version(), data.asOf(), data.storedBy()),
                spec.start(),
                spec.horizon(),
                spec.parameters(),
                spec.tunes(),
                true);
        return client.post(caller, request, "/api/v1/runs")
                .send()
                .as(Queued.class)
                .id();
    }

    public RunState run(Caller caller, UUID id) {
        return new RunState(client.get(caller, "/api/v1/runs/{id}", id).send().as(JsonNode.class));
    }

    public ResponseEntity<byte[]> series(Caller caller, UUID id, DatabankQuery query, @Nullable String statistic) {
        return client.get(caller, "/api/v1/runs/{id}/series", id)
                .queries(query.parameters())
                .query("statistic", statistic)
                .send()
                .relay();
    }

    public record LatestModel(int version, @Nullable String recipe) {}

    /** A run in the forecast service's own words, which reach the client unchanged. */
    public record RunState(JsonNode json) {
        public boolean hasEnded() {
            return !Set.of("queued", "running").contains(json.required("status").asString());
        }
    }

    private record Check(
            int modelVersion, Period start, int horizon, Map<String, Double> parameters, List<Tune> tunes) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record Request(
            String kind,
            String model,
            int modelVersion,
            @Nullable Data data,
            Period start,
            int horizon,
            Map<String, Double> parameters,
            List<Tune> tunes,
            boolean restricted) {}

    private record Data(String recipe, int version, Instant asOf, Instant storedBy) {}

    private record Queued(UUID id) {}
}
