package io.obriy.scenario.upstream;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.kit.client.ServiceClient;
import io.obriy.kit.client.ServiceClients;
import io.obriy.kit.security.Caller;
import io.obriy.kit.web.AsOf;
import io.obriy.series.Period;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Has the forecast service score stored runs against outcomes. Nothing is stored, so a reader may ask. */
@Component
public class Evaluations {
    /** The data that give the outcomes. What is left open is the latest; a reply leaves nothing open. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    @Schema(name = "OutcomeSource")
    public record Source(
            @Nullable String recipe,
            @Nullable Integer version,
            @Nullable AsOf asOf,
            @Nullable AsOf storedBy) {}

    /** The {@code scores} are by label, then by variable. */
    public record Evaluation(
            Source source,
            List<PinnedData.Vintage> vintages,
            Map<String, Map<String, Sheet>> scores,
            List<String> warnings) {}

    /** Lists by horizon. The test covers the outcomes that the benchmark forecast too. */
    public record Sheet(
            List<Integer> observations,
            List<@Nullable Double> rmse,
            List<@Nullable Double> mae,
            List<@Nullable Double> bias,
            List<@Nullable Double> biasPValue,
            List<@Nullable Double> crps,
            Map<String, List<@Nullable Double>> coverage,
            List<@Nullable Double> dieboldMariano,
            List<@Nullable Double> dieboldMarianoPValue,
            List<Miss> errors) {}

    /** The error is the outcome less the forecast. */
    public record Miss(Period origin, Period period, int horizon, double forecast, double outcome, double error) {}

    private record Request(
            String kind,
            String model,
            int modelVersion,
            Map<String, List<UUID>> forecasts,
            String against,
            Source data) {}

    private record Reply(Resolved request, Inputs inputs, List<String> warnings, Result result) {}

    private record Resolved(Source data) {}

    private record Inputs(@Nullable List<PinnedData.Vintage> vintages) {}

    private record Result(Map<String, Map<String, Sheet>> scores) {}

    private final ServiceClient client;

    Evaluations(ServiceClients clients, @Value("${obriy.forecast-url}") String url) {
        this.client = clients.to("forecast service", url);
    }

    /** The runs of each label, at most one for each start, are scored against those labelled as the benchmark. */
    public Evaluation score(
            Caller caller,
            String model,
            int modelVersion,
            Map<String, List<UUID>> runs,
            String benchmark,
            Source data) {
        Reply reply = client.post(
                        caller,
                        new Request("evaluation", model, modelVersion, runs, benchmark, data),
                        "/api/v1/evaluations")
                .send()
                .as(Reply.class);
        List<PinnedData.Vintage> vintages = reply.inputs.vintages;
        return new Evaluation(
                reply.request.data, vintages == null ? List.of() : vintages, reply.result.scores, reply.warnings);
    }
}
