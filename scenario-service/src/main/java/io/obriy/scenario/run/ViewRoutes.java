package io.obriy.scenario.run;

import io.obriy.kit.openapi.Answers;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.DatabankQuery;
import io.obriy.scenario.round.Result;
import io.obriy.scenario.round.Scenarios;
import io.obriy.scenario.upstream.ForecastService;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.HandlerMapping;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Passes on the forecast service's databanks of a run. That service says which parameters each of them takes. */
@RestController
@RequestMapping("/api/v1/rounds/{round}/scenarios/{scenario}")
@Tag(name = "Runs")
@Requires(Role.READER)
class ViewRoutes {

    private final Scenarios scenarios;
    private final Results results;
    private final ForecastService forecasts;
    private final JsonMapper json;

    ViewRoutes(Scenarios scenarios, Results results, ForecastService forecasts, JsonMapper json) {
        this.scenarios = scenarios;
        this.results = results;
        this.forecasts = forecasts;
        this.json = json;
    }

    @GetMapping({"/series", "/annual", "/fan", "/probability", "/decomposition", "/equation-terms"})
    @Operation(
            operationId = "readScenario",
            summary = "Read a databank of the scenario's latest run, and whether that run is stale")
    @ViewParameters
    @Answers(
            json = Result.class,
            headers = {"Obriy-Run", Result.STALE_HEADER})
    ResponseEntity<byte[]> readLatestView(
            Caller caller,
            @PathVariable String round,
            @PathVariable String scenario,
            DatabankQuery query,
            HttpServletRequest request) {
        return relay(caller, results.requireLatest(scenarios.find(caller, round, scenario)), query, request);
    }

    @GetMapping({
        "/runs/{id}/series",
        "/runs/{id}/annual",
        "/runs/{id}/fan",
        "/runs/{id}/probability",
        "/runs/{id}/decomposition",
        "/runs/{id}/equation-terms"
    })
    @Operation(
            operationId = "readRun",
            summary = "Read a databank of one of the scenario's runs, and whether that run is stale")
    @ViewParameters
    @Answers(
            json = Result.class,
            headers = {"Obriy-Run", Result.STALE_HEADER})
    ResponseEntity<byte[]> readRunView(
            Caller caller,
            @PathVariable String round,
            @PathVariable String scenario,
            @PathVariable UUID id,
            DatabankQuery query,
            HttpServletRequest request) {
        return relay(caller, results.find(scenarios.find(caller, round, scenario), id), query, request);
    }

    private ResponseEntity<byte[]> relay(
            Caller caller, Result result, DatabankQuery query, HttpServletRequest request) {
        String route = String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE));
        Map<String, String> parameters = new TreeMap<>();
        request.getParameterMap().forEach((name, values) -> parameters.put(name, String.join(",", values)));
        parameters.putAll(query.parameters());
        ResponseEntity<byte[]> given =
                forecasts.view(caller, result.run(), route.substring(route.lastIndexOf('/') + 1), parameters);
        ResponseEntity.BodyBuilder reply = ResponseEntity.status(given.getStatusCode())
                .headers(given.getHeaders())
                .header("Obriy-Run", result.run().toString())
                .header(Result.STALE_HEADER, String.valueOf(result.stale()));
        if (query.format() != DatabankQuery.Format.JSON) {
            return reply.body(given.getBody());
        }
        ObjectNode marked = json.valueToTree(result);
        marked.setAll((ObjectNode) json.readTree(given.getBody()));
        // The forecast service's tag would hide from a cache that the result has gone stale.
        return reply.headers(headers -> headers.remove(HttpHeaders.ETAG)).body(json.writeValueAsBytes(marked));
    }
}
