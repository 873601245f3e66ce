package io.obriy.scenario;

import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.getRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.serverError;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static io.obriy.scenario.Rig.API;
import static io.obriy.scenario.Rig.FOOD_TEAM;
import static io.obriy.scenario.Rig.FORECASTER;
import static io.obriy.scenario.Rig.UPSTREAM;
import static io.obriy.scenario.Rig.each;
import static io.obriy.scenario.Rig.idOf;
import static io.obriy.scenario.Rig.json;
import static io.obriy.scenario.Rig.newRound;
import static io.obriy.scenario.Rig.nextRun;
import static io.obriy.scenario.Rig.propose;
import static io.obriy.scenario.Rig.requestFor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.client.WireMock;
import io.obriy.series.fault.Fault;
import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RoundsTest {

    @BeforeEach
    void resetUpstream() {
        Rig.resetUpstream();
    }

    @Test
    void aRoundPinsTheModelAndTheDataAndHasABaseline() {
        Reply round = FORECASTER.post("/api/v1/rounds", """
                {"name": "жовтень-2026", "model": "qpm", "start": "2026Q4", "horizon": 8, "asOf": "2026-11-15T00:00:00Z"}""").expect(201);
        Rig.modelIsAt(4);

        UPSTREAM.verify(getRequestedFor(urlPathEqualTo("/api/v1/recipes/qpm/series"))
                .withQueryParam("asOf", equalTo("2026-11-15T00:00:00Z"))
                .withQueryParam("until", equalTo("2026-Q3")));
        assertThat(FORECASTER.get(round.header("Location")).json()).isEqualTo(round.json());
        assertThat(round.at("/scenarios")).isEqualTo(json("[\"baseline\"]"));
        assertThat(round.at("/data/vintages/0/id").asInt()).isEqualTo(7);
        assertThat(round.at("/author").asString()).isEqualTo("forecaster@core");
        assertThat(requestFor(round.header("Location") + "/scenarios/baseline")).isEqualTo(json("""
                {"kind": "forecast", "model": "qpm", "modelVersion": 3, "start": "2026-Q4", "horizon": 8,
                 "data": {"recipe": "qpm", "version": 2, "asOf": "2026-11-15T00:00:00Z",
                          "storedBy": "2026-11-20T08:00:00.123456Z"},
                 "parameters": {}, "tunes": [], "restricted": true}"""));
    }

    @Test
    void aFaultyRoundGetsAllItsFaults() {
        assertThat(FORECASTER
                        .post("/api/v1/rounds", "{\"name\": \"a/b\", \"start\": \"soon\", \"horizon\": 0}")
                        .expect(422)
                        .faults())
                .extracting(Fault::field)
                .containsExactlyInAnyOrder("name", "model", "start", "horizon");
        var unknown = new HashMap<>(Rig.round("unknown"));
        unknown.put("recipe", "absent");
        assertThat(FORECASTER.post("/api/v1/rounds", unknown).expect(422).faults())
                .extracting(Fault::field)
                .containsExactly("recipe");
        unknown.put("model", "absent");
        assertThat(FORECASTER.post("/api/v1/rounds", unknown).expect(422).faults())
                .extracting(Fault::field)
                .containsExactly("model");
        FORECASTER.get("/api/v1/rounds/unknown").expect(404);
    }

    @Test
    void ofConcurrentRoundsOfOneNameOneIsOpened() {
        assertThat(Stream.generate(() -> CompletableFuture.supplyAsync(
                                () -> FORECASTER
                                        .post("/api/v1/rounds", Rig.round("raced"))
                                        .status(),
                                task -> new Thread(task).start()))
                        .limit(4)
                        .toList())
                .extracting(CompletableFuture::join)
                .containsExactlyInAnyOrder(201, 409, 409, 409);
    }

    @Test
    void aRepeatWithTheSameKeyGivesTheSameRound() {
        Api keyed = FORECASTER.header("Idempotency-Key", "open-once");
        Reply first = keyed.post("/api/v1/rounds", Rig.round("keyed")).expect(201);

        assertThat(keyed.post("/api/v1/rounds", Rig.round("keyed")).expect(201).json())
                .isEqualTo(first.json());
        assertThat(each(FORECASTER.get("/api/v1/rounds?size=1"), "name")).containsExactly("keyed");
    }

    @Test
    void aBrokenUpstreamIsNotBlamedOnTheClient() {
        UPSTREAM.stubFor(get("/api/v1/models/qpm").willReturn(serverError()));

        assertThat(FORECASTER
                        .post("/api/v1/rounds", Rig.round("unlucky"))
                        .expect(503)
                        .header("Retry-After"))
                .isNotNull();
    }

    @Test
    void aChildInheritsParametersAndTheNearestHolds() {
        String scenarios = newRound() + "/scenarios";
        FORECASTER
                .post(scenarios, "{\"name\": \"hawk\", \"parent\": \"baseline\", \"parameters\": {\"a\": 1, \"b\": 2}}")
                .expect(201);
        Reply child = FORECASTER
                .post(scenarios, "{\"name\": \"more\", \"parent\": \"hawk\", \"parameters\": {\"b\": 3}}")
                .expect(201);

        assertThat(child.at("/parameters")).isEqualTo(json("{\"b\": 3.0}"));
        assertThat(requestFor(child.header("Location")).get("parameters")).isEqualTo(json("{\"a\": 1.0, \"b\": 3.0}"));
        assertThat(requestFor(scenarios + "/baseline").get("parameters")).isEmpty();
        assertThat(each(FORECASTER.get(scenarios), "name")).containsExactly("baseline", "hawk", "more");
    }

    @Test
    void aFaultyScenarioLeavesNoRevision() {
        String round = newRound();

        assertThat(FORECASTER
                        .post(
                                round + "/scenarios",
                                "{\"name\": \"x\", \"parent\": \"baselin\", \"parameters\": {\"nonsense\": 1}}")
                        .expect(422)
                        .faults())
                .extracting(Fault::field)
                .containsExactly("parent", "parameters.nonsense");
        FORECASTER
                .post(round + "/scenarios", "{\"name\": \"x\", \"parameters\": {\"a\": null}}")
                .expect(422);
        FORECASTER.post(round + "/scenarios", "{\"name\": \"baseline\"}").expect(409);
        assertThat(each(FORECASTER.get(round + "/revisions"), "action")).containsExactly("round-created");
    }

    @Test
    void aReaderSeesNothingOfARound() {
        String round = newRound();
        String baseline = round + "/scenarios/baseline";
        String tune = propose(baseline, "pi_food", Map.of("2026-Q4", 9.0));
        String run = baseline + "/runs/" + nextRun("succeeded", 1);
        FORECASTER.post(baseline + "/runs").expect(202);
        Api reader = API.as("reader");

        assertThat(each(reader.get("/api/v1/rounds").expect(200), "name")).doesNotContain(idOf(round));
        for (String path : List.of(
                round,
                round + "/revisions",
                round + "/scenarios",
                baseline,
                baseline + "/tunes",
                tune,
                baseline + "/runs",
                run,
                run + "/series",
                baseline + "/series")) {
            FOOD_TEAM.get(path).expect(200);
            API.get(path).expect(401);
            assertThat(reader.get(path).expect(404).faults()).singleElement().satisfies(fault -> {
                assertThat(fault.cause()).isEqualTo("There is no round named '" + idOf(round) + "'");
                assertThat(fault.remedy()).doesNotContain(idOf(round));
            });
        }
    }

    @Test
    void eachChangeNeedsItsRole() {
        String round = newRound();
        String baseline = round + "/scenarios/baseline";
        String tune = propose(baseline, "pi_food", Map.of("2026-Q4", 9.0));

        FOOD_TEAM.post("/api/v1/rounds", Rig.round("forbidden")).expect(403);
        FOOD_TEAM.post(round + "/scenarios", Map.of("name", "mine")).expect(403);
        FOOD_TEAM.post(tune + "/decision", Map.of("decision", "accept")).expect(403);
        API.as("reader").post(baseline + "/tunes", "{}").expect(403);
        API.as("reader").post(baseline + "/runs").expect(403);
    }

    @Test
    void theDatabaseRefusesToChangeWhatIsStored() throws SQLException {
        try (var connection = Rig.DATABASE.connect();
                var statement = connection.createStatement()) {
            for (String table : List.of(
                    "event",
                    "round",
                    "revision",
                    "pin",
                    "scenario",
                    "parameter_set",
                    "tune",
                    "tune_event",
                    "scenario_run")) {
                assertThatThrownBy(() -> statement.execute("truncate scenario." + table + " cascade"))
                        .hasMessageContaining("append-only");
            }
        }
    }

    @Test
    void theApiIsNotDocumentedByHalvesWhileTheForecastServiceCannotSayWhatItGives() {
        Rig.UPSTREAM.stubFor(WireMock.get("/v3/api-docs").willReturn(WireMock.serviceUnavailable()));

        assertThat(API.get("/v3/api-docs").expect(503).text()).contains("forecast service");
    }
}
