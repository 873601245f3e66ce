package io.obriy.scenario;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.containing;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.noContent;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.urlMatching;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import io.obriy.kit.Services;
import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import io.obriy.testkit.TestDatabase;
import io.obriy.testkit.TestSettings;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * One scenario service for all the tests, on real PostgreSQL. A mock plays the other two services, so that the tests see
 * exactly what is asked of them; deploy/standalone tests the three together.
 */
final class Rig {

    static final WireMockServer UPSTREAM = upstream();
    static final TestDatabase DATABASE = TestDatabase.create();

    private static final String URL = "http://127.0.0.1:" + UPSTREAM.port();
    static final Api API = Api.at(Services.port(startService()));
    static final Api FORECASTER = API.as("forecaster", "core");
    static final Api FOOD_TEAM = API.as("contributor", "food");

    private Rig() {}

    /** Each instance has the same database, and a memory of its own. */
    static ConfigurableApplicationContext startService() {
        return ScenarioApplication.builder()
                .run(TestSettings.on(DATABASE, "--obriy.data-url=" + URL, "--obriy.forecast-url=" + URL));
    }

    private static WireMockServer upstream() {
        var server = new WireMockServer(
                WireMockConfiguration.options().bindAddress("127.0.0.1").dynamicPort());
        server.start();
        return server;
    }

    /** Version 3 of the model qpm, which refuses the variable or parameter "nonsense", on version 2 of its recipe. */
    static void resetUpstream() {
        UPSTREAM.resetAll();
        UPSTREAM.stubFor(get(anyUrl()).atPriority(9).willReturn(problem(404, "name", "There is no such thing")));
        modelIsAt(3);
        UPSTREAM.stubFor(get(urlPathEqualTo("/api/v1/recipes/qpm/series")).willReturn(okJson("""
                {"series": [], "recipe": {"name": "qpm", "version": 2}, "warnings": ["No steel price"],
                 "asOf": "2026-11-15T00:00:00Z", "storedBy": "2026-11-20T08:00:00.123456Z",
                 "vintages": [{"dataset": "ukraine", "id": 7, "releasedAt": "2026-11-10T00:00:00Z"}]}""")));
        UPSTREAM.stubFor(post("/api/v1/models/qpm/tune-checks").willReturn(noContent()));
        UPSTREAM.stubFor(get(urlMatching("/api/v1/models/qpm\\?version=\\d+")).willReturn(okJson("{}")));
        checkRefuses("\"variable\":\"nonsense\"", "tunes[0].variable");
        checkRefuses("\"nonsense\":", "parameters.nonsense");
    }

    static void modelIsAt(int version) {
        UPSTREAM.stubFor(get("/api/v1/models/qpm")
                .willReturn(okJson("{\"name\": \"qpm\", \"recipe\": \"qpm\", \"version\": " + version + "}")));
    }

    static void checkRefuses(String text, String field) {
        UPSTREAM.stubFor(post("/api/v1/models/qpm/tune-checks")
                .withRequestBody(containing(text))
                .willReturn(problem(422, field, "The model refuses it")));
    }

    /** The next run gets this id and status, and a series x of one value. */
    static String nextRun(String status, double x) {
        String id = UUID.randomUUID().toString();
        String run = "{\"id\": \"" + id + "\", \"status\": \"%s\"}";
        UPSTREAM.stubFor(
                post("/api/v1/runs").willReturn(okJson(run.formatted("queued")).withStatus(202)));
        UPSTREAM.stubFor(get("/api/v1/runs/" + id).willReturn(okJson(run.formatted(status))));
        UPSTREAM.stubFor(get(urlPathMatching("/api/v1/runs/" + id + "/series"))
                .willReturn(
                        okJson("{\"series\": [{\"name\": \"x\", \"start\": \"2026-Q4\", \"values\": [" + x + "]}]}")));
        return id;
    }

    static List<LoggedRequest> runRequests() {
        return UPSTREAM.findAll(postRequestedFor(urlPathEqualTo("/api/v1/runs")));
    }

    /** Runs a scenario, and gives the request that the forecast service got. */
    static JsonNode requestFor(String scenario) {
        UPSTREAM.resetRequests();
        nextRun("succeeded", 0);
        FORECASTER.post(scenario + "/runs").expect(202);
        return json(runRequests().get(0).getBodyAsString());
    }

    static ResponseDefinitionBuilder problem(int status, String field, String cause) {
        return aResponse()
                .withStatus(status)
                .withHeader("Content-Type", "application/problem+json")
                .withBody("""
                {"type": "about:blank", "title": "Refused", "status": %d, "detail": "%s",
                 "errors": [{"field": "%s", "cause": "%s", "remedy": "Mend it."}]}""".formatted(status, cause, field, cause));
    }

    static Map<String, Object> round(String name) {
        return Map.of("name", name, "model", "qpm", "start", "2026-Q4", "horizon", 8);
    }

    /** The address of a new round. */
    static String newRound() {
        return FORECASTER
                .post("/api/v1/rounds", round("r" + UUID.randomUUID()))
                .expect(201)
                .header("Location");
    }

    static String newBaseline() {
        return newRound() + "/scenarios/baseline";
    }

    /** The address of a newly proposed fix. */
    static String propose(String scenario, String variable, Map<String, Double> values) {
        var tune = Map.of("type", "fix", "variable", variable, "values", values, "reason", "A nowcast");
        return FOOD_TEAM.post(scenario + "/tunes", tune).expect(201).header("Location");
    }

    static Reply decide(String tune, String decision) {
        return FORECASTER.post(tune + "/decision", Map.of("decision", decision));
    }

    static String idOf(String address) {
        return address.substring(address.lastIndexOf('/') + 1);
    }

    static List<String> each(Reply list, String field) {
        return list.at("/items")
                .valueStream()
                .map(item -> item.path(field).asString())
                .toList();
    }

    static JsonNode json(String text) {
        return JsonMapper.shared().readTree(text);
    }
}
