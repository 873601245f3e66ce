package io.obriy.standalone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.testkit.Api;
import io.obriy.testkit.OutsideFiles;
import io.obriy.testkit.Reply;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/**
 * The whole path, from files to a tuned forecast, over HTTP on the embedded PostgreSQL. The tests are the life of one
 * home, in order, as each start takes many seconds.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FirstForecastTest {

    private static final String HOME = "my home";
    private static final String DEMO = "/api/v1/rounds/demo-2026-Q4/scenarios/baseline";
    private static final String ROUND = "/api/v1/rounds/autumn";
    private static final String BASELINE = ROUND + "/scenarios/baseline";
    private static final Period START = Period.quarter(2026, 4);

    private final int port = Obriy.freePorts();
    private Path scratch;
    private Obriy server;
    private Api data;
    private Api forecasts;
    private Api rounds;

    @BeforeAll
    void serve(@TempDir Path folder) throws Exception {
        scratch = folder;
        String forecasterToken = token("forecaster", "core");
        data = Api.at(port).withToken(forecasterToken);
        forecasts = Api.at(port + 1).withToken(forecasterToken);
        rounds = Api.at(port + 2).withToken(forecasterToken).header("Prefer", "wait=60");
        server = start("serve");
        server.awaitReady(port);
    }

    @AfterAll
    void stop() {
        server.close();
    }

    @Test
    @Order(1)
    void whenItIsReadyTheDemoRoundHasRunWithTheTeamsNowcast() {
        Databank demo = rounds.get(DEMO + "/series").expect(200).databank();
        JsonNode history = rounds.get(DEMO + "/tunes").at("/items/0/history");

        assertThat(demo.get("pi_food").at(START)).isCloseTo(9.3, within(1e-8));
        assertThat(demo.get("pi4").end()).isEqualTo(Period.quarter(2029, 3));
        assertThat(history.findValuesAsString("status")).containsExactly("proposed", "accepted");
        assertThat(history.findValuesAsString("team")).containsExactly("food-prices", "core");
        assertSignable(demo);
        assertSignable(plainForecast());
    }

    @Test
    @Order(2)
    void anAcceptedTuneMovesTheForecastAndAProposedOneDoesNot() throws IOException {
        rounds.post("/api/v1/rounds", Map.of("name", "autumn", "model", "qpm", "start", START, "horizon", 12))
                .expect(201);
        Api team = rounds.withToken(token("contributor", "food"));
        assertThat(team.post(BASELINE + "/tunes", fix("pi_fod", "2026-Q4", 25))
                        .expect(422)
                        .faults())
                .singleElement()
                .satisfies(fault ->
                        assertThat(fault.describe()).startsWith("variable: ").contains("pi_food"));
        String tune = team.post(BASELINE + "/tunes", fix("pi_food", "2026-Q4", 25))
                .expect(201)
                .header("Location");

        Databank before = run(BASELINE);
        assertThat(before.get("pi4").values())
                .containsExactly(plainForecast().get("pi4").values());
        rounds.post(tune + "/decision", Map.of("decision", "accept")).expect(200);
        Databank after = run(BASELINE);

        assertThat(after.get("pi_food").at(START)).isCloseTo(25, within(1e-8));
        assertThat(after.get("pi4").at(START)).isGreaterThan(before.get("pi4").at(START) + 0.5);
    }

    @Test
    @Order(3)
    void aChildRunsWithItsParentsTuneAndItsOwnParameters() {
        rounds.post(ROUND + "/scenarios", Map.of("name", "typo", "parameters", Map.of("no_such", 1)))
                .expect(422);
        String child = rounds.post(
                        ROUND + "/scenarios",
                        Map.of("name", "noisy", "parent", "baseline", "parameters", Map.of("std_e_demand", 9)))
                .expect(201)
                .header("Location");
        Databank forecast = run(child);

        assertThat(forecast.get("pi_food").at(START)).isCloseTo(25, within(1e-8));
        assertThat(forecast.get("y_gap").at(START))
                .isNotCloseTo(run(BASELINE).get("y_gap").at(START), within(0.01));
    }

    @Test
    @Order(4)
    void aReaderSeesNoRunOfARoundInEitherService() throws IOException {
        String run = rounds.get(BASELINE + "/runs").at("/items/0/id").asString();
        String reader = token("reader", "press");

        rounds.withToken(reader).get(BASELINE + "/series").expect(404);
        forecasts.get("/api/v1/runs/" + run + "/series").expect(200);
        forecasts.withToken(reader).get("/api/v1/runs/" + run + "/series").expect(404);
        assertThat(forecasts.withToken(reader).get("/api/v1/runs").text()).doesNotContain(run);
    }

    @Test
    @Order(5)
    void aRoundKeepsItsDataThoughALaterUploadIsBackDated() {
        Databank before = run(BASELINE);
        String released = data.get("/api/v1/datasets/ukraine/vintages")
                .at("/items/0/releasedAt")
                .asString();
        upload("ukraine/vintages?releasedAt=" + released, "period,ua_policy_rate_avg\n2026-Q3,18\n");

        assertThat(plainForecast().get("i_pol").at(START.plus(-1))).isCloseTo(18, within(1e-6));
        assertThat(run(BASELINE)).isEqualTo(before);
    }

    @Test
    @Order(6)
    void aSecondStartOnTheSameHomeOrPortsIsRefused() throws IOException {
        assertThat(start("demo").complaint()).contains("Another Obriy is running", HOME);
        assertThat(Obriy.start(scratch, "demo", "--home", "other", "--port", "" + (port + 2))
                        .complaint())
                .contains("Port " + (port + 2) + " is in use");
    }

    @Test
    @Order(7)
    void whatWasAcknowledgedSurvivesAKillAndTheSetUpIsNotRepeated() throws Exception {
        Databank forecast = rounds.get(BASELINE + "/series").databank();
        JsonNode vintages = data.get("/api/v1/datasets/ukraine/vintages").json();
        JsonNode demoRuns = rounds.get(DEMO + "/runs").json();
        upload("other/vintages", "period,x\n2026-Q3,42\n");

        server.kill();
        server = start("serve");
        server.awaitReady(port);

        assertThat(data.get("/api/v1/datasets/other/series").values("x")).containsExactly(42);
        assertThat(rounds.get(BASELINE + "/series").databank()).isEqualTo(forecast);
        assertThat(data.get("/api/v1/datasets/ukraine/vintages").json()).isEqualTo(vintages);
        assertThat(rounds.get(DEMO + "/runs").json()).isEqualTo(demoRuns);
        assertThat(rounds.get(DEMO + "/tunes").at("/total").asInt()).isEqualTo(1);
    }

    @Test
    @Order(8)
    void afterSigtermTheDemoPrintsTheForecastThatTheApiGave() throws IOException {
        Databank demo = rounds.get(DEMO + "/series").databank();
        server.close();
        assertThat(scratch.resolve(HOME + "/postgres/data/postmaster.pid")).doesNotExist();

        List<String> rows = start("demo")
                .output()
                .lines()
                .filter(line -> line.matches("20..-Q. .*"))
                .toList();

        assertThat(rows).hasSize(12);
        Period end2027 = Period.quarter(2027, 4);
        assertThat(Stream.of(rows.get(4).split(" +"))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(
                        new double[] {
                            percent(demo.get("pi4").at(end2027)),
                            6.9,
                            demo.get("i_pol").at(end2027),
                            percent(demo.get("dy4").at(end2027)),
                            0.2,
                            demo.get("y_gap").at(end2027),
                            Math.exp(demo.get("s").at(end2027) / 100)
                        },
                        within(0.0501));
        assertThat(scratch.resolve(HOME + "/postgres/data/postmaster.pid")).doesNotExist();
    }

    @Test
    @Order(9)
    void theLongerDataReplaceTheSampleAndGiveASignableBaselineToo() throws Exception {
        server.close();
        server = start(
                "serve",
                "--data",
                OutsideFiles.path("ukraine/monthly.csv").getParent().toString());
        server.awaitReady(port);
        Databank plain = plainForecast();
        Databank tuned = rounds.get("/api/v1/rounds/demo-2026-Q4-2/scenarios/baseline/series")
                .expect(200)
                .databank();

        assertThat(plain.get("i_pol").at(START.plus(-1))).isCloseTo(15.41, within(0.01));
        assertThat(tuned).isNotEqualTo(run(DEMO));
        assertSignable(plain);
        assertSignable(tuned);
    }

    /** Within 3 points of the NBU's July 2026 forecast of inflation, 6.9 and 5.0, with a policy rate from 6 to 22. */
    private static void assertSignable(Databank forecast) {
        assertThat(percent(forecast.get("pi4").at(Period.quarter(2027, 4)))).isCloseTo(6.9, within(3.0));
        assertThat(percent(forecast.get("pi4").at(Period.quarter(2028, 4)))).isCloseTo(5.0, within(3.0));
        assertThat(Arrays.stream(forecast.get("i_pol").between(START, null).values()))
                .hasSize(12)
                .allSatisfy(rate -> assertThat(rate).isBetween(6.0, 22.0));
    }

    private static double percent(double logChange) {
        return 100 * (Math.exp(logChange / 100) - 1);
    }

    private static Map<String, Object> fix(String variable, String period, double value) {
        return Map.of("type", "fix", "variable", variable, "values", Map.of(period, value), "reason", "A drought");
    }

    private Databank run(String scenario) {
        Reply run = rounds.post(scenario + "/runs").expect(201);
        assertThat(run.at("/status").asString()).as(run.text()).isEqualTo("succeeded");
        return rounds.get(scenario + "/series").expect(200).databank();
    }

    private Databank plainForecast() {
        Reply run = forecasts
                .header("Prefer", "wait=60")
                .post("/api/v1/runs", Map.of("kind", "forecast", "model", "qpm", "start", START, "horizon", 12))
                .expect(201);
        return forecasts
                .get("/api/v1/runs/" + run.at("/id").asString() + "/series")
                .expect(200)
                .databank();
    }

    private void upload(String target, String csv) {
        data.send("POST", "/api/v1/datasets/" + target, "text/csv", csv.getBytes(StandardCharsets.UTF_8))
                .expect(201);
    }

    private Obriy start(String... words) throws IOException {
        return Obriy.start(
                scratch,
                Stream.concat(Stream.of(words), Stream.of("--home", HOME, "--port", "" + port))
                        .toArray(String[]::new));
    }

    private String token(String role, String team) throws IOException {
        String printed = start("token", "--role", role, "--team", team).output();
        assertThat(printed).matches("[\\w-]+\\.[\\w-]+\\.[\\w-]+\n");
        return printed.strip();
    }
}
