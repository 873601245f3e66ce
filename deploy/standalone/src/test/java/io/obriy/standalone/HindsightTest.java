package io.obriy.standalone;

import static io.obriy.standalone.Forecasts.accept;
import static io.obriy.standalone.Forecasts.fix;
import static io.obriy.standalone.Forecasts.propose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.kit.security.Role;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.standalone.Product.User;
import io.obriy.testkit.Reply;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/**
 * Two autoregressions with a root of 0.5 and their sum, which is not observed. In each round the team {@code right}
 * fixes the first x near its outcome, and {@code wrong} the first y far from it.
 *
 * <pre>
 *            2020-Q4  2021-Q1  Q2  Q3  Q4
 * x                4        6   2   5   3
 * x, tuned                  5   3   4
 * y                2        1   2   0   1
 * y, tuned                  5   7   4
 * </pre>
 */
class HindsightTest {
    private static final String MODEL = """
            var x y total; varexo e u;
            model(linear); x = 0.5*x(-1) + e; y = 0.5*y(-1) + u; total = x + y; end;
            shocks; var e = 1; var u = 1; end; varobs x y;""";
    private static final String HISTORY = "period,x,y\n2020-Q1,1,1\n2020-Q2,2,0\n2020-Q3,1,1\n2020-Q4,4,2\n";
    private static final String FIRST = "/api/v1/rounds/hindsight-1";
    private static final String ALL = "/api/v1/round-scores?model=hindsight";

    private static User core;
    private static User reader;
    private static Reply beforeOutcomes;
    private static String trail;

    @BeforeAll
    static void publishThreeRoundsAsTheDataArrive() {
        core = Product.shared().forecaster();
        reader = Product.shared().as(Role.READER, "press");
        core.forecasts().putText("/api/v1/models/hindsight", MODEL).expect(201);
        String data = release("2021-01-20", HISTORY);
        core.data()
                .putText("/api/v1/recipes/hindsight", "use hindsight\nx = hs_x\ny = hs_y")
                .expect(201);
        publish("hindsight-1", "2021-Q1", 5, 5);
        beforeOutcomes = reader.rounds().get(FIRST + "/scores").expect(200);
        trail = reader.rounds().get(FIRST + "/events").text();
        data = release("2021-04-20", data + "2021-Q1,6,1\n");
        publish("hindsight-2-early", "2021-Q2", 50, 50);
        publish("hindsight-2", "2021-Q2", 3, 7);
        data = release("2021-07-20", data + "2021-Q2,2,2\n");
        publish("hindsight-3", "2021-Q3", 4, 4);
        release("2022-01-20", data + "2021-Q3,5,0\n2021-Q4,3,1\n");
    }

    @Test
    void beforeAnyOutcomeThereIsNoVerdict() {
        for (Reply early : new Reply[] {beforeOutcomes, scores(FIRST + "/scores?asOf=2021-02-01")}) {
            assertThat(early.at("/variables/x/errors")).isEmpty();
            assertThat(early.at("/variables/x/published/observations").toString())
                    .isEqualTo("[0,0]");
            assertThat(early.at("/variables/x/teams/right/effect").asString()).isEqualTo("unknown");
        }
        assertThat(scores(FIRST + "/scores?asOf=2021-05-01").at("/variables/x/errors"))
                .hasSize(1);
    }

    @Test
    void aRoundsErrorsAreThoseWorkedByHand() {
        JsonNode variables = scores(FIRST + "/scores").at("/variables");

        // Untuned, x is 2 and 1, and y is 1 and 0.5. Tuned, both are 5 and 2.5.
        assertErrors(variables.at("/x/errors/0"), 1, 4, 4, 1);
        assertErrors(variables.at("/x/errors/1"), -0.5, 1, 1, -0.5);
        assertErrors(variables.at("/y/errors/0"), -4, 0, -4, 0);
        assertErrors(variables.at("/y/errors/1"), -0.5, 1.5, -0.5, 1.5);
        assertErrors(variables.at("/total/errors/0"), -3, 4, 0, 1);
        assertThat(variables.at("/x/errors/1/period").asString()).isEqualTo("2021-Q2");
        assertThat(variables.at("/x/teams/right/effect").asString()).isEqualTo("helped");
        assertThat(variables.at("/x/teams/wrong/effect").asString()).isEqualTo("none");
        assertThat(variables.at("/y/teams/wrong/effect").asString()).isEqualTo("hurt");
        assertNumber(variables.at("/x/teams/right/relativeRmse"), Math.sqrt(1.25 / 17));
        assertThat(variables.at("/x/teams/right/horizons/0/pValue").isNull()).isTrue();
    }

    @Test
    void theSameStoredRunsServeEveryReadingAndTheRoundStaysAsItWas() {
        int runs = runCount();

        JsonNode round = scores(FIRST + "/scores").at("/rounds/0");
        core.rounds().post(FIRST + "/counterfactuals").expect(200);

        assertThat(round).isEqualTo(beforeOutcomes.at("/rounds/0"));
        assertThat(runCount()).isEqualTo(runs);
        assertThat(reader.rounds().get(FIRST + "/events").text()).isEqualTo(trail);
        JsonNode withoutRight = round.at("/counterfactuals/1");
        assertThat(withoutRight.path("team").asString()).isEqualTo("right");
        Reply run = storedRun(withoutRight.path("run"));
        assertThat(run.at("/request/labels").findValuesAsString("team")).containsExactly("wrong");
        assertThat(run.at("/request/data"))
                .isEqualTo(storedRun(round.path("published")).at("/request/data"));
    }

    @Test
    void acrossRoundsEachTeamIsTestedByHorizon() {
        Reply all = scores(ALL);
        JsonNode variables = all.at("/models/0/variables");

        assertThat(all.at("/leftOut").findValuesAsString("round")).containsExactly("hindsight-2-early");
        assertThat(variables.at("/x/published/observations").toString()).isEqualTo("[3,3]");
        // One step ahead the errors of x are 1, -1, 1 as published and 4, -1, 4 untuned. The squares differ by -15, 0
        // and -15, so the corrected statistic is their t, -2. With 2 degrees of freedom, p = 1 - |t| / sqrt(2 + t^2).
        JsonNode right = variables.at("/x/teams/right/horizons/0");
        assertNumber(variables.at("/x/published/rmse/0"), 1);
        assertNumber(right.path("observations"), 3);
        assertNumber(right.path("rmseWithout"), Math.sqrt(11));
        assertNumber(right.path("dieboldMariano"), -2);
        assertNumber(right.path("pValue"), 1 - 2 / Math.sqrt(6));
        assertThat(right.path("effect").asString()).isEqualTo("helped");
        // Those of y are -4, -5, -4 as published and 0, 1.5, -1 untuned.
        JsonNode wrong = variables.at("/y/teams/wrong/horizons/0");
        assertNumber(wrong.path("relativeRmse"), Math.sqrt(57 / 3.25));
        assertThat(wrong.path("dieboldMariano").asDouble()).isPositive();
        assertThat(wrong.path("effect").asString()).isEqualTo("hurt");
        assertThat(variables.at("/y/teams/right/horizons/0/pValue").isNull()).isTrue();
    }

    @Test
    void filtersNarrowTheReplyAndAMisspeltOneIsRefused() {
        JsonNode variables = scores(ALL + "&variable=y&team=wrong").at("/models/0/variables");

        assertThat(variables.propertyNames()).containsExactly("y");
        assertThat(variables.at("/y/teams").propertyNames()).containsExactly("wrong");
        assertThat(reader.rounds()
                        .get(ALL + "&variable=z&team=rigth")
                        .expect(422)
                        .faults())
                .extracting(Fault::field)
                .containsExactly("variable", "team");
        reader.rounds().get(ALL + "x").expect(422);
        reader.rounds().get(FIRST + "/scores?recipe=absent").expect(422);
        reader.rounds().get(FIRST + "/scores?asOf=1999-01-01").expect(422);
        reader.forecasts()
                .post("/api/v1/evaluations", Map.of("kind", "moments", "model", "hindsight"))
                .expect(422);
    }

    @Test
    void anImportedRoundIsScoredOnALocalRecipe() {
        importCopy(FIRST, "hindsight-copy");
        String copy = "/api/v1/rounds/hindsight-copy/scores";

        assertThat(reader.rounds().get(copy).expect(422).text()).contains("imported");
        assertErrors(scores(copy + "?recipe=hindsight").at("/variables/total/errors/0"), -3, 4, 0, 1);
        assertThat(scores("/api/v1/round-scores?variable=total").at("/leftOut").findValuesAsString("round"))
                .contains("hindsight-copy");
    }

    @Test
    void anImportedRunThatFailedIsNotCalledReproduced() {
        String round = open("hindsight-failed", "2021-Q1");
        String baseline = round + "/scenarios/baseline";
        accept(core, propose(core, baseline, fix("total", "2020-Q4", 99)));
        assertThat(core.rounds().post(baseline + "/runs").at("/status").asString())
                .isEqualTo("failed");

        Reply report = importCopy(round, "hindsight-failed-copy");

        assertThat(report.at("/runs/0/reproduced").isNull()).isTrue();
        assertThat(report.at("/reproduced").isNull()).isTrue();
    }

    private static String release(String date, String csv) {
        Forecasts.upload(core, "hindsight/vintages?releasedAt=" + date, csv.replace("x,y", "hs_x,hs_y"));
        return csv;
    }

    private static String open(String name, String start) {
        Map<String, Object> round = Map.of(
                "name", name, "model", "hindsight", "recipe", "hindsight", "start", Period.parse(start), "horizon", 2);
        return core.rounds().post("/api/v1/rounds", round).expect(201).header("Location");
    }

    private static void publish(String name, String start, double x, double y) {
        String round = open(name, start);
        String baseline = round + "/scenarios/baseline";
        accept(core, propose(Product.shared().as(Role.CONTRIBUTOR, "right"), baseline, fix("x", start, x)));
        accept(core, propose(Product.shared().as(Role.CONTRIBUTOR, "wrong"), baseline, fix("y", start, y)));
        Forecasts.run(core, baseline);
        core.rounds().post(round + "/publication").expect(201);
    }

    private static Reply importCopy(String round, String name) {
        byte[] archive = core.rounds().get(round + "/archive").expect(200).bytes();
        return core.rounds()
                .send("POST", "/api/v1/round-imports?name=" + name, "application/zip", archive)
                .expect(201);
    }

    private static Reply scores(String path) {
        return reader.rounds().get(path).expect(200);
    }

    private static Reply storedRun(JsonNode id) {
        return reader.forecasts().get("/api/v1/runs/" + id.asString()).expect(200);
    }

    private static int runCount() {
        return core.forecasts().get("/api/v1/runs").json().required("total").asInt();
    }

    private static void assertErrors(
            JsonNode errors, double published, double noTunes, double withoutRight, double withoutWrong) {
        assertNumber(errors.at("/published/error"), published);
        assertNumber(errors.at("/noTunes/error"), noTunes);
        assertNumber(errors.at("/without/right/error"), withoutRight);
        assertNumber(errors.at("/without/wrong/error"), withoutWrong);
    }

    private static void assertNumber(JsonNode actual, double expected) {
        assertThat(actual.isNumber()).as("%s is a number", actual).isTrue();
        assertThat(actual.asDouble()).isCloseTo(expected, within(1e-8));
    }
}
