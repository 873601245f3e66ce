package io.obriy.scenario;

import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.getRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static io.obriy.scenario.Rig.FOOD_TEAM;
import static io.obriy.scenario.Rig.FORECASTER;
import static io.obriy.scenario.Rig.UPSTREAM;
import static io.obriy.scenario.Rig.decide;
import static io.obriy.scenario.Rig.each;
import static io.obriy.scenario.Rig.idOf;
import static io.obriy.scenario.Rig.newBaseline;
import static io.obriy.scenario.Rig.nextRun;
import static io.obriy.scenario.Rig.propose;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.series.fault.Fault;
import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RunsTest {

    private String baseline;

    @BeforeEach
    void openRound() {
        Rig.resetUpstream();
        baseline = newBaseline();
    }

    @Test
    void aRunIsCreatedOnlyIfItEndsWithinThePreferredWait() {
        Api waiting = FORECASTER.header("Prefer", "wait=1");
        String ended = nextRun("failed", 0);
        Reply reply = waiting.post(baseline + "/runs").expect(201);
        assertThat(reply.at("/id").asString()).isEqualTo(ended);
        assertThat(FORECASTER.get(reply.header("Location")).at("/status").asString())
                .isEqualTo("failed");

        nextRun("running", 0);
        assertThat(waiting.post(baseline + "/runs").expect(202).at("/status").asString())
                .isEqualTo("running");
    }

    @Test
    void theSeriesAreThoseOfTheLatestRunAndEarlierRunsStay() {
        FORECASTER.get(baseline + "/series").expect(404);
        String first = nextRun("succeeded", 1);
        FORECASTER.post(baseline + "/runs").expect(202);
        String tune = propose(baseline, "pi_food", Map.of("2026-Q4", 9.0));
        decide(tune, "accept").expect(200);
        String second = nextRun("succeeded", 2);
        FOOD_TEAM.post(baseline + "/runs").expect(202);

        assertThat(FORECASTER.get(baseline + "/series?names=x&statistic=p05").values("x"))
                .containsExactly(2);
        UPSTREAM.verify(getRequestedFor(urlPathEqualTo("/api/v1/runs/" + second + "/series"))
                .withQueryParam("names", equalTo("x"))
                .withQueryParam("statistic", equalTo("p05")));
        assertThat(FORECASTER.get(baseline + "/runs/" + first + "/series").values("x"))
                .containsExactly(1);
        Reply runs = FORECASTER.get(baseline + "/runs");
        assertThat(each(runs, "id")).containsExactly(second, first);
        assertThat(each(runs, "revision")).containsExactly("3", "1");
        assertThat(runs.at("/items/0/tunes/0").asString()).isEqualTo(idOf(tune));
        FORECASTER.get(newBaseline() + "/runs/" + first).expect(404);
    }

    @Test
    void aRepeatWithTheSameKeyGivesTheSameRunThoughTheScenarioHasChanged() {
        Api keyed = FORECASTER.header("Idempotency-Key", baseline);
        String first = nextRun("succeeded", 1);
        keyed.post(baseline + "/runs").expect(202);
        decide(propose(baseline, "pi_food", Map.of("2026-Q4", 9.0)), "accept").expect(200);
        nextRun("succeeded", 2);

        assertThat(keyed.post(baseline + "/runs").at("/id").asString()).isEqualTo(first);
        assertThat(Rig.runRequests()).hasSize(1);
    }

    @Test
    void aRefusedRunNamesTheTuneAndIsNotListed() {
        String tune = propose(baseline, "pi_food", Map.of("2026-Q4", 9.0));
        decide(tune, "accept").expect(200);
        UPSTREAM.stubFor(post("/api/v1/runs").willReturn(Rig.problem(422, "tunes[0].shocks", "It cannot be met")));

        assertThat(FORECASTER.post(baseline + "/runs").expect(422).faults())
                .extracting(Fault::field)
                .containsExactly("tunes[" + idOf(tune) + "].shocks");
        assertThat(FORECASTER.get(baseline + "/runs").at("/total").asInt()).isZero();
    }
}
