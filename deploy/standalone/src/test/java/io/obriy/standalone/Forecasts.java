package io.obriy.standalone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.format.DatabankJson;
import io.obriy.standalone.Product.User;
import io.obriy.testkit.Reply;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The steps with the QPM that several tests take. */
final class Forecasts {

    static final Period START = Period.quarter(2026, 4);
    static final String DEMO = "/api/v1/rounds/demo-2026-Q4/scenarios/baseline";

    private Forecasts() {}

    /** Opens a round on today's data, and gives its path. */
    static String open(User forecaster, String name) {
        forecaster
                .rounds()
                .post("/api/v1/rounds", Map.of("name", name, "model", "qpm", "start", START, "horizon", 12))
                .expect(201);
        return "/api/v1/rounds/" + name;
    }

    static Map<String, Object> fix(String variable, String period, double value) {
        return Map.of("type", "fix", "variable", variable, "values", Map.of(period, value), "reason", "A drought");
    }

    /** Gives the path of the new tune. */
    static String propose(User team, String scenario, Object tune) {
        return scenario + "/tunes/"
                + team.rounds()
                        .post(scenario + "/tunes", tune)
                        .expect(201)
                        .at("/id")
                        .asString();
    }

    static void accept(User forecaster, String tune) {
        forecaster
                .rounds()
                .post(tune + "/decision", Map.of("decision", "accept"))
                .expect(200);
    }

    /** Gives the id of a run that was started and has succeeded. */
    static String succeeded(Reply run) {
        assertThat(run.expect(201).at("/status").asString()).as(run.text()).isEqualTo("succeeded");
        return run.at("/id").asString();
    }

    static Databank run(User user, String scenario) {
        succeeded(user.rounds().post(scenario + "/runs"));
        return user.rounds().get(scenario + "/series").expect(200).databank();
    }

    /** The forecast on today's data, outside any round. */
    static Databank plain(User user) {
        return run(user, Map.of("kind", "forecast", "model", "qpm", "start", START, "horizon", 12));
    }

    static Databank run(User user, Map<String, Object> request) {
        String id = succeeded(user.forecasts().post("/api/v1/runs", request));
        return user.forecasts()
                .get("/api/v1/runs/" + id + "/series")
                .expect(200)
                .databank();
    }

    static Databank databank(JsonNode json) {
        return JsonMapper.shared().treeToValue(json, DatabankJson.class).toDatabank();
    }

    static void upload(User forecaster, String target, String csv) {
        forecaster
                .data()
                .send("POST", "/api/v1/datasets/" + target, "text/csv", csv.getBytes(StandardCharsets.UTF_8))
                .expect(201);
    }

    /** Within 3 points of the NBU's July 2026 forecast of inflation, 6.9 and 5.0, with a policy rate from 6 to 22. */
    static void assertSignable(Databank forecast) {
        assertThat(percent(forecast.get("pi4").at(Period.quarter(2027, 4)))).isCloseTo(6.9, within(3.0));
        assertThat(percent(forecast.get("pi4").at(Period.quarter(2028, 4)))).isCloseTo(5.0, within(3.0));
        assertThat(Arrays.stream(forecast.get("i_pol").between(START, null).values()))
                .hasSize(12)
                .allSatisfy(rate -> assertThat(rate).isBetween(6.0, 22.0));
    }

    static double percent(double logChange) {
        return 100 * Math.expm1(logChange / 100);
    }
}
