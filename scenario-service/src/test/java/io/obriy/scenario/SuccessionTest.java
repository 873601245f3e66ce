package io.obriy.scenario;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static io.obriy.scenario.Rig.API;
import static io.obriy.scenario.Rig.FOOD_TEAM;
import static io.obriy.scenario.Rig.FORECASTER;
import static io.obriy.scenario.Rig.UPSTREAM;
import static io.obriy.scenario.Rig.decide;
import static io.obriy.scenario.Rig.idOf;
import static io.obriy.scenario.Rig.json;
import static io.obriy.scenario.Rig.newRound;
import static io.obriy.scenario.Rig.propose;
import static io.obriy.scenario.Rig.requestFor;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SuccessionTest {

    @Test
    void aNewRoundTakesWhatStillAppliesAndSaysWhatItLeft() {
        Rig.resetUpstream();
        String round = newRound();
        String baseline = round + "/scenarios/baseline";
        String shock = FOOD_TEAM.post(baseline + "/tunes", """
                {"type": "shock", "variable": "e", "values": {"2026-Q4": 1, "2027-Q1": 2}, "reason": "A tax"}""").expect(201).header("Location");
        decide(shock, "accept").expect(200);
        propose(baseline, "y", Map.of("2027-Q2", 1.0));
        FORECASTER.post(round + "/scenarios", """
                {"name": "risk", "parameters": {"a": 1, "retired": 2}, "assumptions": {"series": [
                 {"name": "oil", "start": "2026-Q4", "values": [1, 2]}, {"name": "gas", "start": "2026-Q4", "values": [3]}]}}""").expect(201);
        Rig.modelIsAt(4);
        Rig.checkRefuses("\"retired\":", "parameters.retired");
        var request = Map.of("name", "after-" + idOf(round), "from", idOf(round), "start", "2027-Q1");
        Api keyed = FORECASTER.header("Idempotency-Key", round);

        Reply next = keyed.post("/api/v1/rounds", request).expect(201);

        assertThat(keyed.post("/api/v1/rounds", request).json()).isEqualTo(next.json());
        assertThat(next.at("/modelVersion").asInt()).isEqualTo(4);
        assertThat(next.at("/carryOver/carried")).hasSize(1);
        assertThat(next.at("/carryOver/carried/0/from").asString()).isEqualTo(idOf(shock));
        assertThat(next.at("/carryOver/left/0/periods")).isEqualTo(json("[\"2026-Q4\"]"));
        assertThat(next.at("/carryOver/settingsLeft").findValuesAsString("setting"))
                .containsExactly("parameters.retired", "assumptions.gas");
        JsonNode run = requestFor(next.header("Location") + "/scenarios/risk");
        assertThat(run.get("parameters")).isEqualTo(json("{\"a\": 1.0}"));
        assertThat(run.at("/assumptions/series").findValuesAsString("name")).containsExactly("oil");
        assertThat(run.at("/tunes/0/values")).isEqualTo(json("{\"2027-Q1\": 2.0}"));
        assertThat(run.at("/labels/0/team").asString()).isEqualTo("food");
    }

    @Test
    void aDropHoldsForATunesLaterVersionsAndInTheNextRound() {
        Rig.resetUpstream();
        String round = newRound();
        String baseline = round + "/scenarios/baseline";
        String risk = round + "/scenarios/risk";
        String first = propose(baseline, "y", Map.of("2027-Q2", 1.0));
        decide(first, "accept").expect(200);
        FORECASTER.post(round + "/scenarios", Map.of("name", "risk")).expect(201);
        FORECASTER.put(risk + "/drops/" + idOf(first), "").expect(204);
        String second = FOOD_TEAM
                .post(baseline + "/tunes", """
                {"type": "fix", "variable": "y", "values": {"2027-Q2": 2}, "reason": "Newer data", "supersedes": "%s"}""".formatted(idOf(first)))
                .expect(201)
                .header("Location");
        decide(second, "accept").expect(200);

        assertThat(requestFor(risk).path("tunes")).isEmpty();

        String next = FORECASTER
                .post("/api/v1/rounds", Map.of("name", "after-" + idOf(round), "from", idOf(round), "start", "2027-Q1"))
                .expect(201)
                .header("Location");
        assertThat(requestFor(next + "/scenarios/baseline").path("tunes")).hasSize(1);
        assertThat(requestFor(next + "/scenarios/risk").path("tunes")).isEmpty();

        FORECASTER
                .send("DELETE", risk + "/drops/" + idOf(second), "application/json", new byte[0])
                .expect(204);
        assertThat(requestFor(risk).at("/tunes/0/values")).isEqualTo(json("{\"2027-Q2\": 2.0}"));
    }

    @Test
    void aRoundWithoutDataSaysHowToGetSome() {
        Rig.resetUpstream();
        UPSTREAM.stubFor(get("/api/v1/models/qpm").willReturn(okJson("{\"name\": \"qpm\", \"version\": 3}")));
        String round = newRound();

        assertThat(FORECASTER
                        .post(round + "/scenarios/baseline/runs")
                        .expect(422)
                        .text())
                .contains("name a recipe");

        var request = Map.of("name", "after-" + idOf(round), "from", idOf(round), "start", "2026-Q4", "recipe", "qpm");
        String next = FORECASTER.post("/api/v1/rounds", request).expect(201).header("Location");
        assertThat(requestFor(next + "/scenarios/baseline").at("/data/recipe").asString())
                .isEqualTo("qpm");
    }

    @Test
    void aCarriedNowcastShowsNoMonthThatStayedBehind() {
        Rig.resetUpstream();
        String round = newRound();
        Map<String, Double> months =
                Map.of("2026-10", 7.0, "2026-11", 8.0, "2026-12", 9.0, "2027-01", 1.0, "2027-02", 2.0, "2027-03", 3.0);
        decide(propose(round + "/scenarios/baseline", "y", months), "accept").expect(200);
        UPSTREAM.stubFor(get(urlPathEqualTo("/api/v1/recipes/qpm/series")).willReturn(okJson("""
                {"series": [{"name": "y", "start": "2026-Q4", "values": [6]}], "recipe": {"name": "qpm", "version": 2},
                 "warnings": [], "vintages": [], "asOf": "2027-02-15T00:00:00Z", "storedBy": "2027-02-15T00:00:00Z"}""")));

        String next = FORECASTER
                .post("/api/v1/rounds", Map.of("name", "after-" + idOf(round), "from", idOf(round), "start", "2027-Q1"))
                .expect(201)
                .header("Location");

        JsonNode carried = FORECASTER.get(next + "/scenarios/baseline/tunes").at("/items/0");
        assertThat(carried.get("values")).isEqualTo(json("{\"2027-Q1\": 2.0}"));
        assertThat(carried.get("submitted").propertyNames()).containsExactly("2027-01", "2027-02", "2027-03");
    }

    @Test
    void aReaderIsNotToldOfAnUnpublishedPredecessor() {
        Rig.resetUpstream();
        Editors.allowReleases();
        String draft = idOf(newRound());
        FORECASTER
                .post("/api/v1/rounds", Map.of("name", "heir", "from", draft, "start", "2026-Q3"))
                .expect(422);
        FORECASTER
                .post("/api/v1/rounds", Map.of("name", "heir", "from", "absent", "start", "2026-Q4"))
                .expect(422);
        String heir = FORECASTER
                .post("/api/v1/rounds", Map.of("name", "heir", "from", draft, "start", "2026-Q4"))
                .expect(201)
                .header("Location");
        Editors.run(heir + "/scenarios/baseline", "succeeded", 1);
        FORECASTER.post(heir + "/publication").expect(201);

        assertThat(FORECASTER.get(heir).at("/from").asString()).isEqualTo(draft);
        assertThat(API.as("reader").get(heir).expect(200).text()).doesNotContain(draft);
    }
}
