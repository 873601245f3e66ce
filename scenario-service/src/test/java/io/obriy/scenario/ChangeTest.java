package io.obriy.scenario;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static io.obriy.scenario.Rig.FORECASTER;
import static io.obriy.scenario.Rig.UPSTREAM;
import static io.obriy.scenario.Rig.idOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ChangeTest {

    private static final String COMPARISON = UUID.randomUUID().toString();

    private String earlier;
    private String later;
    private String laterRun;

    @BeforeEach
    void twoRounds() {
        Rig.resetUpstream();
        Editors.allowReleases();
        earlier = Rig.newRound();
        String earlierRun = Editors.run(earlier + "/scenarios/baseline", "succeeded", 1);
        later = FORECASTER
                .post(
                        "/api/v1/rounds",
                        Map.of("name", "r" + UUID.randomUUID(), "from", idOf(earlier), "start", "2027-Q1"))
                .expect(201)
                .header("Location");
        laterRun = Editors.run(later + "/scenarios/baseline", "succeeded", 2);
        compares(earlierRun, laterRun, "succeeded");
    }

    private static void compares(String from, String to, String status) {
        UPSTREAM.stubFor(get("/api/v1/runs/" + to + "/change?from=" + from)
                .willReturn(okJson("""
                {"id": "%s", "status": "%s", "result": {"variables": {"pi4": {}, "dy": {}}}}""".formatted(COMPARISON, status))));
    }

    @Test
    void theChangeIsFromThePreviousBaselineByDefault() {
        String change = later + "/scenarios/baseline/change";
        Reply reply = FORECASTER.get(change + "?names=pi4").expect(200);
        assertThat(reply.at("/from/round").asString()).isEqualTo(idOf(earlier));
        assertThat(reply.at("/comparison/result/variables").propertyNames()).containsExactly("pi4");
        FORECASTER.get(change + "?names=pi5").expect(422);
        FORECASTER.get(earlier + "/scenarios/baseline/change").expect(404);
        UPSTREAM.stubFor(get(urlPathEqualTo("/api/v1/runs/" + COMPARISON + "/series"))
                .willReturn(okJson("{\"series\": [{\"name\": \"dy\", \"start\": \"2027-Q1\", \"values\": [1]}]}")));
        assertThat(FORECASTER.get(change + "/series").expect(200).values("dy")).containsExactly(1);
    }

    @Test
    void aScenarioAloneIsOneOfTheSameRound() {
        FORECASTER
                .post(later + "/scenarios", Map.of("name", "risk", "parent", "baseline"))
                .expect(201);
        String change = later + "/scenarios/risk/change?fromScenario=baseline";
        FORECASTER.get(change).expect(404);
        compares(laterRun, Editors.run(later + "/scenarios/risk", "succeeded", 3), "running");
        assertThat(FORECASTER.get(change).expect(202).at("/from/run").asString())
                .isEqualTo(laterRun);
    }

    @Test
    void aReaderNeedsBothRoundsPublished() {
        Api reader = Rig.API.as("reader");
        String change = later + "/scenarios/baseline/change";
        reader.get(change).expect(404);
        FORECASTER.post(later + "/publication").expect(201);
        assertThat(reader.get(change).expect(404).text()).doesNotContain(idOf(earlier));
        reader.get(change + "?fromRound=" + idOf(earlier)).expect(404);
        FORECASTER.post(earlier + "/publication").expect(201);
        reader.get(change).expect(200);
    }
}
