package io.obriy.scenario;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.serverError;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static io.obriy.scenario.Rig.API;
import static io.obriy.scenario.Rig.FORECASTER;
import static io.obriy.scenario.Rig.UPSTREAM;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class CounterfactualsTest {
    private static final Api READER = API.as("reader");

    private String round;
    private String baseline;
    private String counterfactuals;

    @BeforeEach
    void openRound() {
        Rig.resetUpstream();
        Editors.allowReleases();
        round = Rig.newRound();
        baseline = round + "/scenarios/baseline";
        counterfactuals = round + "/counterfactuals";
    }

    @Test
    void aRoundWithNoTunesIsItsOwnCounterfactual() {
        String run = Editors.run(baseline, "succeeded", 1);
        FORECASTER.get(counterfactuals).expect(409);
        FORECASTER.post(counterfactuals).expect(409);
        READER.get(counterfactuals).expect(404);
        UPSTREAM.resetRequests();

        FORECASTER.post(round + "/publication").expect(201);

        assertThat(READER.get(counterfactuals).json().findValuesAsString("run")).containsExactly(run);
        assertThat(Rig.runRequests()).isEmpty();
    }

    @Test
    void theOnlyTeamSharesOneRunThatDiffersFromThePublishedInItsTunesAlone() {
        Editors.edit(baseline, "{\"parameters\": {\"a\": 0.25}}").expect(200);
        JsonNode published = tuneAndRun();
        String untuned = Rig.nextRun("succeeded", 2);

        FORECASTER.post(round + "/publication").expect(201);
        FORECASTER.post(counterfactuals).expect(200);

        ObjectNode expected = ((ObjectNode) published).without("labels");
        expected.putArray("tunes");
        assertThat(Rig.runRequests())
                .extracting(request -> Rig.json(request.getBodyAsString()))
                .containsExactly(expected);
        UPSTREAM.verify(postRequestedFor(urlPathEqualTo("/api/v1/runs/" + untuned + "/release")));
        assertThat(READER.get(counterfactuals).json().findValuesAsString("run")).containsExactly(untuned, untuned);
    }

    @Test
    void oneThatCannotBeMadeHoldsUpNoPublicationSaysWhyAndCanBeStartedAgain() {
        tuneAndRun();
        UPSTREAM.stubFor(post("/api/v1/runs").willReturn(serverError()));
        FORECASTER.post(round + "/publication").expect(201);
        String trail = READER.get(round + "/events").text();
        assertStatus(READER.get(counterfactuals), "missing", "not been started");
        FORECASTER.post(counterfactuals).expect(503);

        UPSTREAM.stubFor(post("/api/v1/runs").willReturn(Rig.problem(422, "data", "The level is unidentified")));
        assertStatus(FORECASTER.post(counterfactuals), "refused", "The level is unidentified");

        String failed = Rig.nextRun("failed", 0);
        UPSTREAM.stubFor(get("/api/v1/runs/" + failed)
                .willReturn(okJson("{\"status\": \"failed\", \"error\": {\"detail\": \"The worker stopped\"}}")));
        assertStatus(FORECASTER.post(counterfactuals), "failed", "The worker stopped");

        String mended = Rig.nextRun("succeeded", 2);
        FORECASTER.post(counterfactuals).expect(200);
        assertThat(READER.get(counterfactuals).at("/counterfactuals/1/run").asString())
                .isEqualTo(mended);
        assertThat(READER.get(round + "/events").text()).isEqualTo(trail);
    }

    /** Gives the request of the baseline's run. */
    private JsonNode tuneAndRun() {
        Rig.decide(Rig.propose(baseline, "pi_food", Map.of("2026-Q4", 9.0)), "accept")
                .expect(200);
        JsonNode request = Rig.requestFor(baseline);
        UPSTREAM.resetRequests();
        return request;
    }

    private static void assertStatus(Reply reply, String status, String cause) {
        assertThat(reply.expect(200).at("/counterfactuals")).hasSize(2).allSatisfy(each -> {
            assertThat(each.path("status").asString()).isEqualTo(status);
            assertThat(each.path("cause").asString()).contains(cause);
        });
    }
}
