package io.obriy.scenario;

import static io.obriy.scenario.Rig.API;
import static io.obriy.scenario.Rig.FOOD_TEAM;
import static io.obriy.scenario.Rig.FORECASTER;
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
