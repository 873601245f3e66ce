package io.obriy.scenario;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static io.obriy.scenario.Rig.FOOD_TEAM;
import static io.obriy.scenario.Rig.FORECASTER;
import static io.obriy.scenario.Rig.decide;
import static io.obriy.scenario.Rig.each;
import static io.obriy.scenario.Rig.idOf;
import static io.obriy.scenario.Rig.json;
import static io.obriy.scenario.Rig.propose;
import static io.obriy.scenario.Rig.requestFor;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ReviewTest {

    private static final Api RIVAL_TEAM = Rig.API.as("contributor", "energy");

    private String round;
    private String baseline;

    @BeforeEach
    void openRound() {
        Rig.resetUpstream();
        round = Rig.newRound();
        baseline = round + "/scenarios/baseline";
    }

    @Test
    void aConflictShowsOnBothTunesUntilOneTakesTheOthersPlace() {
        String first = propose(baseline, "pi_food", Map.of("2026-Q4", 9.0, "2027-Q1", 8.0));
        String second = propose(baseline, "pi_food", Map.of("2027-Q1", 12.0));
        propose(baseline, "pi_food", Map.of("2027", 10.0));

        assertThat(FOOD_TEAM.get(first).at("/conflicts").findValuesAsString("tune"))
                .containsExactly(idOf(second));
        assertThat(FOOD_TEAM.get(second).at("/conflicts").findValuesAsString("tune"))
                .containsExactly(idOf(first));
        decide(first, "accept").expect(200);
        assertThat(each(FOOD_TEAM.get(baseline + "/conflicts"), "period")).containsExactly("2027-Q1");

        FORECASTER
                .post(second + "/decision", Map.of("decision", "accept", "inPlaceOf", List.of(idOf(first))))
                .expect(200);

        assertThat(FOOD_TEAM.get(first).at("/history/2/inFavourOf").asString()).isEqualTo(idOf(second));
        assertThat(FOOD_TEAM.get(baseline + "/conflicts").at("/items")).isEmpty();
        assertThat(applied(baseline)).containsExactly("{\"2027-Q1\":12.0}");
        assertThat(each(FOOD_TEAM.get(baseline + "/tunes?revision=5"), "status"))
                .containsExactly("accepted", "proposed", "proposed");
    }

    @Test
    void ofTunesThatDisplaceOneRivalAtOnceOneSucceeds() {
        String holder = propose(baseline, "s", Map.of("2026-Q4", 0.0));
        decide(holder, "accept").expect(200);
        var decision = Map.of("decision", "accept", "inPlaceOf", List.of(idOf(holder)));
        List<String> rivals = IntStream.range(1, 5)
                .mapToObj(value -> propose(baseline, "s", Map.of("2026-Q4", (double) value)))
                .toList();

        assertThat(rivals.stream()
                        .map(tune -> CompletableFuture.supplyAsync(
                                () -> FORECASTER
                                        .post(tune + "/decision", decision)
                                        .status(),
                                task -> new Thread(task).start()))
                        .toList())
                .extracting(CompletableFuture::join)
                .containsExactlyInAnyOrder(200, 409, 409, 409);
        assertThat(applied(baseline)).hasSize(1);
    }

    @Test
    void onlyItsTeamWithdrawsATuneAndThenForGood() {
        String tune = propose(baseline, "dy", Map.of("2026-Q4", 1.0));
        decide(tune, "accept").expect(200);

        RIVAL_TEAM.post(tune + "/withdrawal").expect(403);
        supersede(RIVAL_TEAM, tune, 2).expect(403);
        assertThat(FOOD_TEAM
                        .post(tune + "/withdrawal")
                        .expect(200)
                        .at("/history")
                        .findValuesAsString("status"))
                .containsExactly("proposed", "accepted", "withdrawn");
        decide(tune, "accept").expect(409);
        assertThat(applied(baseline)).isEmpty();
    }

    @Test
    void anAcceptedTuneHoldsUntilItsLastSuccessorIsAccepted() {
        String first = propose(baseline, "dy", Map.of("2026-Q4", 1.0));
        decide(first, "accept").expect(200);
        String second = supersede(FOOD_TEAM, first, 2).expect(201).header("Location");
        supersede(FOOD_TEAM, first, 9).expect(409);
        String third = supersede(FOOD_TEAM, second, 3).expect(201).header("Location");

        assertThat(FOOD_TEAM.get(baseline + "/conflicts").at("/items")).isEmpty();
        assertThat(applied(baseline)).containsExactly("{\"2026-Q4\":1.0}");
        decide(third, "accept").expect(200);
        assertThat(each(FOOD_TEAM.get(baseline + "/tunes"), "status"))
                .containsExactly("superseded", "superseded", "accepted");
        assertThat(applied(baseline)).containsExactly("{\"2026-Q4\":3.0}");
    }

    @Test
    void aChildDropsAndRestoresATuneAndAnOverrideKeepsItsMeaning() {
        String child = FORECASTER
                .post(round + "/scenarios", Map.of("name", "risk"))
                .expect(201)
                .header("Location");
        String tune = FOOD_TEAM.post(baseline + "/tunes", """
                {"type": "fix", "variable": "p", "values": {"2027-Q2": 5, "2027-Q3": 6},
                 "transform": "yoy", "announced": "2027-Q1", "reason": "Tariffs"}""").expect(201).header("Location");
        decide(tune, "accept").expect(200);
        decide(propose(child, "p", Map.of("2027-Q3", 500.0)), "accept").expect(200);

        FORECASTER
                .send("PUT", child + "/drops/" + idOf(tune), "text/plain", new byte[0])
                .expect(204);
        assertThat(applied(child)).containsExactly("{\"2027-Q3\":500.0}");
        assertThat(applied(baseline)).hasSize(1);
        assertThat(each(FOOD_TEAM.get(child + "/drops"), "tune")).containsExactly(idOf(tune));
        FORECASTER.delete(child + "/drops/" + idOf(tune)).expect(204);
        assertThat(requestFor(child).at("/tunes/0")).isEqualTo(json("""
                {"type": "fix", "variable": "p", "values": {"2027-Q2": 5.0}, "anticipated": true,
                 "announced": "2027-Q1", "transform": "yoy"}"""));
    }

    @Test
    void withoutAMonthlyCounterpartAQuarterNeedsAllItsMonths() {
        Reply whole = nowcast(Map.of("2026-10", 1, "2026-11", 2, "2026-12", 6)).expect(201);

        assertThat(whole.at("/values")).isEqualTo(json("{\"2026-Q4\": 3.0}"));
        assertThat(whole.at("/submitted/2026-12").asDouble()).isEqualTo(6);
        assertThat(nowcast(Map.of("2026-12", 6)).expect(422).text()).contains("lacks 2026-10, 2026-11");
        nowcast(Map.of("2026-10", 1, "2026-11", 2, "2026-12", 6, "2026-Q4", 3)).expect(422);
    }

    @Test
    void publishedMonthsCompleteAQuarterAsTheRecipeAggregates() {
        months("mean", "13");
        assertThat(nowcast(Map.of("2026-12", 18)).expect(422).text()).contains("lacks 2026-11,");
        assertThat(nowcast(Map.of("2026-11", 14, "2026-12", 400)).expect(422).text())
                .contains("other units");
        Reply completed = nowcast(Map.of("2026-11", 14, "2026-12", 18)).expect(201);
        assertThat(completed.at("/values/2026-Q4").asDouble()).isEqualTo(15);
        assertThat(completed.at("/overtaken")).isEqualTo(json("[]"));

        months("sum", "12.5, 14.5");
        assertThat(nowcast(Map.of("2026-12", 18))
                        .expect(201)
                        .at("/values/2026-Q4")
                        .asDouble())
                .isEqualTo(45);
        assertThat(FOOD_TEAM.get(completed.header("Location")).at("/overtaken")).isEqualTo(json("""
                [{"period": "2026-11", "value": 14.0, "published": 14.5, "basis": "observed"},
                 {"period": "2026-10", "value": 13.0, "published": 12.5, "basis": "revised"}]"""));
    }

    /** The months run 1 to 12 up to 2026-09, and then as given. */
    private static void months(String method, String fromOctober) {
        Rig.UPSTREAM.stubFor(get(urlPathEqualTo("/api/v1/recipes/qpm/months"))
                .willReturn(okJson("""
                {"method": "%s", "definition": "quarterly(m)", "series": [{"name": "x", "start": "2025-10",
                 "values": [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, %s]}]}""".formatted(method, fromOctober))));
    }

    private Reply nowcast(Map<String, Integer> values) {
        return FOOD_TEAM.post(
                baseline + "/tunes",
                Map.of("type", "fix", "variable", "x", "values", values, "reason", "Scanner data"));
    }

    private Reply supersede(Api team, String tune, int value) {
        return team.post(
                baseline + "/tunes",
                Map.of(
                        "type",
                        "fix",
                        "variable",
                        "dy",
                        "values",
                        Map.of("2026-Q4", value),
                        "reason",
                        "News",
                        "supersedes",
                        idOf(tune)));
    }

    private static List<String> applied(String scenario) {
        return requestFor(scenario).path("tunes").findValues("values").stream()
                .map(JsonNode::toString)
                .toList();
    }
}
