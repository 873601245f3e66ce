package io.obriy.scenario;

import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static io.obriy.scenario.Rig.FORECASTER;
import static io.obriy.scenario.Rig.UPSTREAM;
import static io.obriy.scenario.Rig.decide;
import static io.obriy.scenario.Rig.each;
import static io.obriy.scenario.Rig.json;
import static io.obriy.scenario.Rig.newRound;
import static io.obriy.scenario.Rig.nextRun;
import static io.obriy.scenario.Rig.propose;
import static io.obriy.scenario.Rig.requestFor;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.series.fault.Fault;
import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class EditingTest {

    private String round;
    private String baseline;

    @BeforeEach
    void openRound() {
        Rig.resetUpstream();
        Editors.allowReleases();
        round = newRound();
        baseline = round + "/scenarios/baseline";
    }

    @Test
    void anEditNeedsTheCurrentTagAndAPostHonoursOne() {
        String body = "{\"parameters\": {\"a\": 1}}";
        Api early = Editors.matching(baseline);
        Api earlyOfRound = Editors.matching(round);
        Editors.patch(FORECASTER, baseline, body).expect(428);
        Editors.patch(early, baseline, body).expect(200);

        Editors.patch(early, baseline, "{\"parameters\": {\"a\": 2}}").expect(412);
        earlyOfRound.post(round + "/scenarios", Map.of("name", "late")).expect(412);
        earlyOfRound.post(round + "/refresh").expect(412);
        earlyOfRound.post(round + "/publication").expect(412);
        nextRun("succeeded", 0);
        early.post(baseline + "/runs").expect(412);
        Editors.edit(baseline, "{\"parameters\": {\"nonsense\": 1}}").expect(422);
        Editors.edit(baseline, body).expect(200);
        assertThat(FORECASTER.get(round).at("/revision").asInt()).isEqualTo(2);
        Editors.matching(round)
                .post(round + "/scenarios", Map.of("name", "timely"))
                .expect(201);
    }

    @Test
    void concurrentEditorsLoseNoUpdate() {
        Editors.edit(baseline, "{\"parameters\": {\"count\": 0}}").expect(200);

        IntStream.range(0, 6)
                .mapToObj(editor -> Editors.meanwhile(this::increment))
                .toList()
                .forEach(done -> assertThat(done.join()).isEqualTo(200));

        assertThat(FORECASTER.get(baseline).at("/parameters/count").asDouble()).isEqualTo(6);
    }

    private int increment() {
        int status;
        do {
            Reply read = FORECASTER.get(baseline);
            var edit = "{\"parameters\": {\"count\": "
                    + (read.at("/parameters/count").asInt() + 1) + "}}";
            status = Editors.patch(FORECASTER.header("If-Match", read.header("ETag")), baseline, edit)
                    .status();
        } while (status == 412);
        return status;
    }

    @Test
    void anyRevisionCanBeReadAndRunAgain() {
        Editors.edit(baseline, "{\"parameters\": {\"a\": 1, \"b\": 2}}").expect(200);
        Editors.edit(baseline, "{\"parameters\": {\"a\": null}}").expect(200);
        String current = Editors.run(baseline, "succeeded", 1);
        UPSTREAM.resetRequests();
        nextRun("succeeded", 2);

        assertThat(FORECASTER.post(baseline + "/runs?revision=2").at("/stale").asBoolean())
                .isTrue();
        assertThat(json(Rig.runRequests().get(0).getBodyAsString()).get("parameters"))
                .isEqualTo(json("{\"a\": 1.0, \"b\": 2.0}"));
        assertThat(FORECASTER.get(baseline + "?revision=1").at("/parameters")).isEmpty();
        assertThat(FORECASTER.get(baseline).at("/parameters")).isEqualTo(json("{\"b\": 2.0}"));
        assertThat(FORECASTER.get(baseline).at("/result/run").asString()).isEqualTo(current);
        FORECASTER.get(baseline + "?revision=4").expect(404);
        FORECASTER.get(round + "?revision=0").expect(404);
    }

    @Test
    void aResultGoesStaleWithItsInputsAndNotWithAProposal() {
        String child =
                FORECASTER.post(round + "/scenarios", Map.of("name", "risk")).header("Location");
        String run = child + "/runs/" + Editors.run(child, "succeeded", 1);
        Supplier<List<String>> flags = () -> List.of(
                FORECASTER.get(run).at("/stale").asString(),
                FORECASTER.get(child).at("/result/stale").asString(),
                FORECASTER.get(child + "/series").at("/stale").asString(),
                FORECASTER.get(child + "/series?format=csv").header("Obriy-Stale"));

        String tune = propose(baseline, "pi_food", Map.of("2026-Q4", 9.0));
        assertThat(flags.get()).containsOnly("false");
        decide(tune, "accept").expect(200);
        assertThat(flags.get()).containsOnly("true");
        decide(tune, "reject").expect(200);
        assertThat(flags.get()).containsOnly("false");
        dataAre("2026-12-01", 5);
        FORECASTER.post(round + "/refresh").expect(200);
        assertThat(flags.get()).containsOnly("true");
    }

    @Test
    void aRefreshIsARevisionThatRereadsAssumedRecipes() {
        dataAre("2026-11-15", 5);
        Editors.edit(baseline, "{\"assumptions\": {\"recipe\": \"qpm\", \"names\": [\"oil\"]}}")
                .expect(200);
        dataAre("2026-12-01", 6);
        assertThat(requestFor(baseline).at("/assumptions/series/0/values")).isEqualTo(json("[5.0]"));

        FORECASTER.post(round + "/refresh", Map.of("reason", "November CPI")).expect(200);

        JsonNode request = requestFor(baseline);
        assertThat(request.at("/data/asOf").asString()).startsWith("2026-12-01");
        assertThat(request.at("/assumptions/series/0/values")).isEqualTo(json("[6.0]"));
        assertThat(FORECASTER.get(round + "?revision=2").at("/asOf").asString()).startsWith("2026-11-15");
        assertThat(each(FORECASTER.get(round + "/revisions"), "comment")).endsWith("November CPI");
    }

    private static void dataAre(String day, double oil) {
        UPSTREAM.stubFor(
                get(urlPathEqualTo("/api/v1/recipes/qpm/series")).willReturn(okJson("""
                {"series": [{"name": "oil", "start": "2026-Q4", "values": [%s]}], "recipe": {"version": 2},
                 "warnings": [], "asOf": "%sT00:00:00Z", "storedBy": "%sT00:00:00Z", "vintages": []}""".formatted(oil, day, day))));
    }

    @Test
    void aChildOverridesAssumptionsPeriodByPeriod() {
        Editors.edit(baseline, """
                {"assumptions": {"anticipated": true, "series": [{"name": "oil", "start": "2026-Q4", "values": [1, 2, 3]},
                                                                 {"name": "gas", "start": "2026-Q4", "values": [4]}]}}""").expect(200);
        String child = FORECASTER.post(round + "/scenarios", """
                {"name": "dear", "assumptions": {"without": ["gas"],
                 "series": [{"name": "oil", "start": "2027-Q1", "values": [7, null, 9]}]}}""").expect(201).header("Location");

        JsonNode assumed = requestFor(child).get("assumptions");
        assertThat(assumed.get("series")).hasSize(1);
        assertThat(assumed.at("/series/0/values")).isEqualTo(json("[1.0, 7.0, 3.0, 9.0]"));
        assertThat(assumed.get("anticipated").asBoolean()).isTrue();
        assertThat(Editors.edit(child, """
                {"assumptions": {"without": ["coal", "gas"], "series": [{"name": "oil", "start": "2020-Q1", "values": [1]},
                 {"name": "nonsense", "start": "2026-Q4", "values": [1]}]}}""").expect(422).faults())
                .extracting(Fault::field)
                .containsExactly("assumptions.oil", "assumptions.without", "assumptions.nonsense.variable");
        Editors.edit(child, "{\"assumptions\": {}}").expect(200);
        assertThat(requestFor(child).at("/assumptions/series")).hasSize(2);
    }

    @Test
    void aRoundPinsTheVersionOfItsParameterSet() {
        UPSTREAM.stubFor(
                get("/api/v1/models/qpm?parameterSet=hawk")
                        .willReturn(
                                okJson(
                                        "{\"version\": 3, \"recipe\": \"qpm\", \"parameterSet\": \"hawk\", \"parameterSetVersion\": 4}")));
        String request =
                "{\"name\": \"with-set\", \"model\": \"qpm\", \"start\": \"2026-Q4\", \"horizon\": 4, \"parameterSet\": \"%s\"}";

        assertThat(FORECASTER
                        .post("/api/v1/rounds", request.replace("%s", "absent"))
                        .expect(422)
                        .faults())
                .extracting(Fault::field)
                .containsExactly("parameterSet");
        String pinned = FORECASTER
                .post("/api/v1/rounds", request.replace("%s", "hawk"))
                .expect(201)
                .header("Location");
        JsonNode run = requestFor(pinned + "/scenarios/baseline");
        assertThat(run.get("parameterSet").asString()).isEqualTo("hawk");
        assertThat(run.get("parameterSetVersion").asInt()).isEqualTo(4);
    }

    @Test
    void scenariosCompareByPeriodAndByYear() {
        String risk =
                FORECASTER.post(round + "/scenarios", Map.of("name", "risk")).header("Location");
        FORECASTER.post(round + "/scenarios", Map.of("name", "idle")).expect(201);
        Map.of(Editors.run(baseline, "succeeded", 2), 10, Editors.run(risk, "succeeded", 5), 14)
                .forEach((run, x) -> UPSTREAM.stubFor(get(urlPathEqualTo("/api/v1/runs/" + run + "/annual"))
                        .withQueryParam("annual", equalTo("sum"))
                        .willReturn(okJson(
                                "{\"series\": [{\"name\": \"x\", \"start\": \"2027\", \"values\": [" + x + "]}]}"))));

        Reply table = FORECASTER.get(round + "/comparison?names=x").expect(200);
        assertThat(table.databank().names()).containsExactly("x:baseline", "x:risk", "x:risk:difference");
        assertThat(table.values("x:risk:difference")).containsExactly(3);
        assertThat(table.at("/notRun")).isEqualTo(json("[\"idle\"]"));
        assertThat(FORECASTER
                        .get(round + "/comparison?annual=sum&show=differences&against=risk")
                        .values("x:baseline:difference"))
                .containsExactly(-4);
        assertThat(FORECASTER.get(risk + "/annual?annual=sum").values("x")).containsExactly(14);
        assertThat(FORECASTER.get(round + "/comparison?format=csv").text()).contains("x:risk:difference");
        assertThat(FORECASTER
                        .get(round + "/comparison?scenarios=risky&show=all")
                        .expect(422)
                        .faults())
                .hasSize(2);
        FORECASTER.get(round + "/comparison?scenarios=idle").expect(404);
    }
}
