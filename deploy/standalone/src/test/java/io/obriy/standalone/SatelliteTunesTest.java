package io.obriy.standalone;

import static io.obriy.standalone.Forecasts.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.kit.security.Role;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.standalone.Product.User;
import io.obriy.testkit.Reply;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Another model's first quarters as tunes to a round of the QPM. */
class SatelliteTunesTest {

    private static final String BASELINE = "/scenarios/baseline";

    private final User forecaster = Product.shared().forecaster();
    private final User team = Product.shared().as(Role.CONTRIBUTOR, "nowcasting");

    @Test
    void aBvarsFirstQuartersBecomeTunesThatTheRoundHitsAndThatKeepTheirSource() {
        String round = Forecasts.open(forecaster, "satellite-fix");
        String baseline = round + BASELINE;
        var request = request("model", "bvar-mb", "fix", 2, "pi", "dy");
        var once = team.rounds().header("Idempotency-Key", "first-quarters");
        Reply taken = once.post(baseline + "/satellite-tunes", request).expect(201);
        assertThat(once.post(baseline + "/satellite-tunes", request).expect(201).json())
                .isEqualTo(taken.json());
        String run = taken.at("/run").asString();
        assertThat(taken.at("/items")).hasSize(2).allSatisfy(tune -> {
            assertThat(tune.get("status").asString()).isEqualTo("proposed");
            assertThat(tune.get("team").asString()).isEqualTo("nowcasting");
            assertThat(tune.at("/source/run").asString()).isEqualTo(run);
            assertThat(tune.at("/source/model").asString()).isEqualTo("bvar-mb");
            Forecasts.accept(forecaster, baseline + "/tunes/" + tune.get("id").asString());
        });
        assertThat(team.forecasts().get("/api/v1/runs/" + run).at("/request/data/storedBy"))
                .isEqualTo(forecaster.rounds().get(round).json().findValue("storedBy"));

        Databank satellite = series(run, "mean");
        Databank tuned = Forecasts.run(forecaster, baseline);
        for (String name : List.of("pi", "dy")) {
            for (Period period : List.of(START, START.plus(1))) {
                assertThat(tuned.get(name).at(period))
                        .isCloseTo(satellite.get(name).at(period), within(1e-8));
            }
        }

        forecaster
                .rounds()
                .post("/api/v1/rounds", Map.of("name", "satellite-next", "from", "satellite-fix", "start", START))
                .expect(201);
        byte[] archive = forecaster.rounds().get(round + "/archive").expect(200).bytes();
        forecaster
                .rounds()
                .send("POST", "/api/v1/round-imports?name=satellite-copy", "application/zip", archive)
                .expect(201);
        for (String heir : List.of("satellite-next", "satellite-copy")) {
            assertThat(tunes("/api/v1/rounds/" + heir + BASELINE).findValues("source"))
                    .containsExactlyInAnyOrderElementsOf(taken.json().findValues("source"));
        }
    }

    @Test
    void softTunesHaveEachQuartersPredictiveStandardDeviation() {
        String baseline = Forecasts.open(forecaster, "satellite-soft") + BASELINE;
        String run = submit(Map.of("kind", "forecast", "model", "bvar-mb", "start", START, "horizon", 4));
        Reply taken = team.rounds()
                .post(baseline + "/satellite-tunes", request("run", run, "soft", 3, "pi4"))
                .expect(201);
        Databank means = series(run, "mean");
        Databank doubts = series(run, "std");
        assertThat(taken.at("/items")).hasSize(3);
        for (int i = 0; i < 3; i++) {
            JsonNode tune = taken.at("/items/" + i);
            Period period = START.plus(i);
            assertThat(tune.get("values")).hasSize(1);
            assertThat(tune.at("/values/" + period).asDouble())
                    .isEqualTo(means.get("pi4").at(period));
            assertThat(tune.get("std").asDouble()).isEqualTo(doubts.get("pi4").at(period));
        }
    }

    @Test
    void anyFamilyServesUnderOtherNamesAndFromAnEarlierStart() {
        String baseline = Forecasts.open(forecaster, "satellite-any") + BASELINE;
        String run = submit(Map.of("kind", "forecast", "model", "uip-fx", "start", START.plus(-1), "horizon", 4));
        var request = request("run", run, "fix", 3, "pi");
        request.put("as", Map.of("pi", "pi_core"));
        Reply taken = team.rounds().post(baseline + "/satellite-tunes", request).expect(201);
        assertThat(taken.at("/items/0/variable").asString()).isEqualTo("pi_core");
        assertThat(taken.at("/items/0/source/variable").asString()).isEqualTo("pi");
        assertThat(taken.at("/items/0/values").propertyNames()).containsExactly("2026-Q4", "2027-Q1", "2027-Q2");
        assertThat(taken.at("/items/0/values/2026-Q4").asDouble())
                .isEqualTo(series(run, "mean").get("pi").at(START));
        assertThat(taken.at("/warnings/0").asString()).contains("starts in 2026-Q3");
        assertThat(refused(baseline, request("run", run, "fix", 4, "pi"))).containsExactly("quarters");
    }

    @Test
    void aRequestWithAnyFaultStoresNothingAndNamesThemAll() {
        String baseline = Forecasts.open(forecaster, "satellite-faults") + BASELINE;
        assertThat(refused(baseline, Map.of())).containsExactly("run", "variables", "quarters", "type", "reason");
        assertThat(refused(baseline, request("model", "bvar-mb", "shock", 13, "pi", "pi")))
                .containsExactly("variables[1]", "quarters", "type");
        assertThat(refused(baseline, request("model", "bvar-mb", "soft", 2, "pi", "dneer", "y_gap")))
                .containsExactlyInAnyOrder("variables[1]", "variables[2]");
        assertThat(refused(baseline, request("model", "bvar-none", "fix", 1, "pi")))
                .containsExactly("model");
        assertThat(refused(baseline, request("run", UUID.randomUUID().toString(), "fix", 1, "pi")))
                .containsExactly("run");
        String moments = submit(Map.of("kind", "moments", "model", "uip-fx"));
        assertThat(refused(baseline, request("run", moments, "fix", 1, "pi"))).containsExactly("run");
        var fix = Map.of("type", "fix", "variable", "pi", "values", Map.of("2026-Q4", 9));
        String certain = submit(Map.of("kind", "forecast", "model", "uip-fx", "start", START, "tunes", List.of(fix)));
        assertThat(refused(baseline, request("run", certain, "soft", 1, "pi"))).containsExactly("variables[0]");
        assertThat(tunes(baseline)).isEmpty();
    }

    private static Map<String, Object> request(
            String by, String source, String type, int quarters, String... variables) {
        return new HashMap<>(Map.of(
                by,
                source,
                "type",
                type,
                "quarters",
                quarters,
                "variables",
                List.of(variables),
                "reason",
                "Near term"));
    }

    private List<String> refused(String scenario, Map<String, Object> request) {
        return team.rounds().post(scenario + "/satellite-tunes", request).expect(422).faults().stream()
                .map(Fault::field)
                .toList();
    }

    private String submit(Map<String, Object> request) {
        return Forecasts.succeeded(team.forecasts().post("/api/v1/runs", request));
    }

    private Databank series(String run, String statistic) {
        return team.forecasts()
                .get("/api/v1/runs/" + run + "/series?statistic=" + statistic)
                .expect(200)
                .databank();
    }

    private JsonNode tunes(String scenario) {
        return forecaster.rounds().get(scenario + "/tunes").expect(200).at("/items");
    }
}
