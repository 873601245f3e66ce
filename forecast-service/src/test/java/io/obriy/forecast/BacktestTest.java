package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.DATABASE;
import static io.obriy.forecast.Forecasts.EXACT;
import static io.obriy.forecast.Forecasts.path;
import static io.obriy.forecast.Forecasts.submit;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.testkit.Reply;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What each origin of a backtest may know, and how the origins are scored. */
class BacktestTest {

    /** Growth is an AR(1) around a trend, and answers a foreign variable. */
    private static final String OPEN = """
            var p dp dp2 x (shock='u') trend (shock='v') gap; varexo e u v; parameters rho;
            rho = 0.5;
            model(linear);
              p = p(-1) + dp/4; dp2 = (dp + dp(-1))/2; dp = trend + gap;
              gap = rho*gap(-1) + 0.3*x + e; x = 0.7*x(-1) + u; trend = 0.9*trend(-1) + v;
            end;
            shocks; var e; stderr 1; var u; stderr 1; var v; stderr 0.3; end;
            estimated_params; rho, beta_pdf, 0.5, 0.2; end;
            varobs p x;
            """;

    private static final String SETTINGS = """
            {"frequency": "quarterly", "backtest": {"variables": ["dp2"], "foreign": ["x"], "trends": ["trend"]},
             "judgments": [
               {"name": "early", "reason": "r", "known": "2005-Q1",
                "tune": {"type": "soft", "variable": "trend", "values": {"2005-Q1": 1, "2007-Q1": 1}, "std": 1}},
               {"name": "spell", "reason": "r",
                "tune": {"type": "soft", "variable": "gap", "values": {"2004-Q4": 1, "2005-Q2": 1}, "std": 1}},
               {"name": "late", "reason": "r", "known": "2009-Q1",
                "tune": {"type": "shock", "variable": "e", "values": {"2004-Q1": 3}}}],
             "announcements": [
               {"name": "path", "reason": "r", "known": "2005-Q2",
                "tune": {"type": "fix", "variable": "x", "values": {"2005-Q2": 9, "2005-Q3": 7}, "anticipated": true}}]}
            """;

    /** From 2000-Q1 to 2009-Q4. */
    private static final double[] X = Arrays.copyOf(Bvars.X, 40);

    private static final double[] P = Arrays.copyOf(Bvars.PI, 40);
    private static final String AT_2005 = "'firstOrigin': '2005-Q1', 'lastOrigin': '2005-Q2', 'horizon': 2";

    static {
        for (int t = 1; t < P.length; t++) {
            P[t] = P[t - 1] + P[t] / 4;
        }
        API.putText("/api/v1/models/open", OPEN).expect(201);
        API.put("/api/v1/models/open/settings", SETTINGS).expect(201);
    }

    private static String open(double[] x, double[] p, String fields) {
        return "{'kind': 'backtest', 'model': 'open', 'data': {'series': [{'name': 'x', 'start': '2000-Q1', 'values': "
                + Arrays.toString(x) + "}, {'name': 'p', 'start': '2000-Q1', 'values': " + Arrays.toString(p) + "}]}, "
                + fields + "}";
    }

    private static double[] changedAfter(double[] values, int origin) {
        return IntStream.range(0, values.length)
                .mapToDouble(t -> values[t] + (t > origin ? 3 + t % 3 : 0))
                .toArray();
    }

    private static double[] list(Reply run, String pointer) {
        assertThat(run.at(pointer)).as(pointer).isNotEmpty();
        return run.at(pointer).valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    private static void assertOnlyTheSecondOriginMoves(Reply one, Reply other, String variable) {
        for (String list : List.of("forecast", "p05", "p95", "benchmark")) {
            String track = "/variables/" + variable + "/" + list;
            assertThat(list(other, "/result/origins/0" + track)).isEqualTo(list(one, "/result/origins/0" + track));
            assertThat(list(other, "/result/origins/1" + track)).isNotEqualTo(list(one, "/result/origins/1" + track));
        }
    }

    @Test
    void anImportedBacktestIsComputedAgain() {
        Reply run = succeed(open(X, P, AT_2005));
        JsonNode archive = API.get(path(run) + "/archive").expect(200).at("");

        Reply imported = API.post("/api/v1/run-imports", Map.of("run", archive, "copy", "same"))
                .expect(200);

        assertThat(imported.at("/replay/compared").asInt()).isPositive();
        String copy = "/api/v1/runs/" + imported.at("/id").asString();
        assertThat(API.post(copy + "/replay").at("/matches").asBoolean()).isTrue();
        ((ObjectNode) archive.at("/result/scores/dp2")).put("meanRelativeRmse", 0.01);
        API.post("/api/v1/run-imports", Map.of("run", archive, "copy", "flattered"))
                .expect(422);
    }

    @Test
    void theScoresOfAnAutoregressionAreThoseByHand() {
        API.putText(
                        "/api/v1/outside-forecasts/rival",
                        "origin,variable,period,value\n2020-Q1,y,2020-Q2,0\n2020-Q2,y,2020-Q3,13\n")
                .expect(201);
        Reply run = succeed(
                "{'kind': 'backtest', 'model': 'ar', 'outside': ['rival'], 'firstOrigin': '2020-Q2', 'horizon': 2, 'data': {'series':"
                        + " [{'name': 'y', 'start': '2020-Q1', 'values': [9, 12, 14, 8, 11]}]}}");

        // The forecasts are 11, 12, 9 and then 10.5, 11; the random walk's are 12, 14, 8.
        assertThat(list(run, "/result/scores/y/observations")).containsExactly(3, 2);
        assertThat(list(run, "/result/scores/y/rmse"))
                .containsExactly(new double[] {Math.sqrt(29 / 3.0), Math.sqrt(6.25 / 2)}, EXACT);
        assertThat(list(run, "/result/scores/y/relativeRmse"))
                .containsExactly(new double[] {Math.sqrt(29 / 49.0), Math.sqrt(6.25 / 25)}, EXACT);
        assertThat(list(run, "/result/outside/rival/y/relativeRmse")[0]).isCloseTo(0.5, EXACT);
        assertThat(list(run, "/result/origins/0/variables/y/p95")[0]).isCloseTo(11 + 2 * 1.6448536, within(1e-6));
        assertThat(run.at("/result/origins/2/variables/y/outcome").toString()).isEqualTo("[11.0,null]");
        assertThat(run.at("/request").toString()).contains("\"lastOrigin\":\"2020-Q4\"", "\"to\":\"2021-Q1\"");
        assertThat(API.post(path(run) + "/replay").at("/matches").asBoolean()).isTrue();
        assertThat(succeed(run.at("/request").toString()).at("/result")).isEqualTo(run.at("/result"));
    }

    @Test
    void laterDataLeaveAStructuralForecastAndItsEstimatesAlone() {
        String fields = AT_2005 + ", 'estimation': {'starts': 1}";
        Reply run = succeed(open(X, P, fields));
        Reply changed = succeed(open(changedAfter(X, 20), changedAfter(P, 20), fields));

        assertOnlyTheSecondOriginMoves(run, changed, "dp2");
        assertThat(changed.at("/result/origins/0/parameters/rho").asDouble())
                .isEqualTo(run.at("/result/origins/0/parameters/rho").asDouble())
                .isNotEqualTo(changed.at("/result/origins/1/parameters/rho").asDouble());
        assertThat(list(run, "/result/origins/0/variables/dp2/outcome")[0]).isCloseTo(2 * (P[21] - P[19]), EXACT);
        assertThat(list(run, "/result/origins/0/variables/dp2/benchmark")[0]).isCloseTo(2 * (P[20] - P[18]), EXACT);
        assertThat(run.at("/result/hindsight")).isEmpty();
    }

    @Test
    void eachConcessionLetsLaterDataInAndSaysSo() {
        for (String concession : List.of("actual-foreign", "final-trends")) {
            String fields = AT_2005 + ", 'variables': ['dp', 'x'], 'concessions': ['" + concession + "']";
            Reply run = succeed(open(X, P, fields));
            Reply changed = succeed(open(changedAfter(X, 20), changedAfter(P, 20), fields));

            String forecast = "/result/origins/0/variables/dp/forecast";
            assertThat(Math.abs(list(changed, forecast)[0] - list(run, forecast)[0]))
                    .isGreaterThan(0.01);
            assertThat(run.at("/result/concessions/0/name").asString()).isEqualTo(concession);
            assertThat(run.at("/warnings")).contains(run.at("/result/hindsight/0"));
            if (concession.equals("actual-foreign")) {
                assertThat(list(run, "/result/scores/x/rmse")).containsExactly(new double[2], within(1e-8));
            }
        }
    }

    @Test
    void judgmentsAndAnnouncementsApplyOnceKnown() {
        Reply run = succeed(open(X, P, AT_2005 + ", 'variables': ['x']"));

        assertThat(run.at("/result/origins/0/judgments").toString()).isEqualTo("[\"early\"]");
        assertThat(run.at("/result/origins/1/judgments").toString()).isEqualTo("[\"early\",\"spell\",\"path\"]");
        assertThat(list(run, "/result/origins/0/variables/x/forecast")[0]).isCloseTo(0.7 * X[20], EXACT);
        assertThat(list(run, "/result/origins/1/variables/x/forecast")).containsExactly(new double[] {7, 4.9}, EXACT);
    }

    @Test
    void publicationLagsHideTheLastPeriodsFromModelAndBenchmark() {
        Reply run = succeed(open(X, P, AT_2005 + ", 'variables': ['x'], 'lags': {'x': 2}"));
        Reply known = API.get(path(run) + "/origins/2005-Q1/data").expect(200);

        assertThat(known.values("x")).containsExactly(Arrays.copyOf(X, 19));
        assertThat(known.values("p")).containsExactly(Arrays.copyOf(P, 21));
        assertThat(list(run, "/result/origins/0/variables/x/benchmark")).containsOnly(X[18]);
        API.get(path(run) + "/origins/2004-Q1").expect(404);
    }

    @Test
    void aBvarIsEstimatedAtEachOriginWithoutLaterDataRegimesOrEpisodes() {
        String fields =
                "'kind': 'backtest', 'firstOrigin': '1994-Q4', 'lastOrigin': '1995-Q1', 'horizon': 2, 'paths': 200,"
                        + " 'benchmark': 'ar', 'sampler': {'draws': 100, 'warmup': 20}, ";
        String stormy = Bvars.FILE.replace("2030-Q1", "1995-Q1");
        String plain = Bvars.FILE
                .replaceAll("(?s)regimes:.*?variables", "variables")
                .replaceAll("(?s)episodes:.*?sampler", "sampler")
                .replaceAll("\\{before: (.*?}).*", "$1");
        API.putText("/api/v1/models/stormy", stormy).expect(201);
        API.putText("/api/v1/models/plain", plain).expect(201);
        String data = Bvars.data(Bvars.X, Bvars.PI);
        String later = Bvars.data(changedAfter(Bvars.X, 99), changedAfter(Bvars.PI, 99));
        Reply run = succeed("{'model': 'stormy', " + fields + data + "}");

        assertOnlyTheSecondOriginMoves(run, succeed("{'model': 'stormy', " + fields + later + "}"), "pi4");
        Reply unaware = succeed("{'model': 'plain', " + fields + data + "}");
        assertThat(unaware.at("/result/origins/0/variables")).isEqualTo(run.at("/result/origins/0/variables"));
        assertThat(unaware.at("/result/origins/1/variables")).isNotEqualTo(run.at("/result/origins/1/variables"));
        assertThat(list(run, "/result/origins/0/variables/pi4/outcome")[0])
                .isCloseTo(Arrays.stream(Bvars.PI, 97, 101).average().orElseThrow(), EXACT);
        assertThat(API.post(path(run) + "/replay").at("/matches").asBoolean()).isTrue();
        Reply conceded = succeed("{'model': 'stormy', 'concessions': ['actual-foreign'], " + fields + data + "}");
        assertThat(list(conceded, "/result/scores/x/rmse")).containsExactly(new double[2], within(1e-6));
    }

    @Test
    void estimatesThatSawLaterDataAreRefusedOrFlagged() {
        Reply estimation =
                succeed(open(X, P, "'draws': 20, 'warmup': 20, 'starts': 1").replace("backtest", "estimation"));
        String id = estimation.at("/id").asString();
        API.put(
                        "/api/v1/models/open/parameter-sets/fitted",
                        "{\"parameters\": {\"rho\": 0.6}, \"run\": \"" + id + "\"}")
                .expect(201);

        assertThat(submit(open(X, P, AT_2005 + ", 'posterior': '" + id + "'"))
                        .expect(422)
                        .text())
                .contains("has seen data to 2009-Q4");
        assertThat(succeed(open(X, P, AT_2005 + ", 'parameterSet': 'fitted'"))
                        .at("/result/hindsight/0")
                        .asString())
                .contains("'fitted' was estimated on data to 2009-Q4");
    }

    @Test
    void aModelsForeignVariablesAreConcededAsFarAsTheDataHaveThem() {
        API.putText("/api/v1/models/wide-open", OPEN).expect(201);
        API.put("/api/v1/models/wide-open/settings", "{\"backtest\": {\"foreign\": [\"x\", \"gap\"]}}")
                .expect(201);
        String request =
                open(X, P, AT_2005 + ", 'concessions': ['actual-foreign']").replace("'open'", "'wide-open'");

        assertThat(succeed(request).at("/result/concessions/0/variables").toString())
                .isEqualTo("[\"x\"]");
        submit(request.replace("'horizon'", "'foreign': ['x', 'gap'], 'horizon'"))
                .expect(422);
    }

    @Test
    void faultsAreNamed() {
        Map.of(
                        "'variables': ['gap']", "'gap' has no outcomes",
                        "'firstOrigin': '2005-01'", "is monthly",
                        "'lastOrigin': '2015-Q1'", "outside the data",
                        "'firstOrigin': '2006-Q1', 'lastOrigin': '2005-Q1'", "is after the last",
                        "'firstOrigin': '2006-Q1', 'to': '2006-Q1'", "can be scored",
                        "'horizon': 0", "cannot look 0",
                        "'lags': {'xx': 1}", "no series 'xx'",
                        "'lags': {'x': -1}", "cannot be -1",
                        "'foreign': ['x']", "concession is not made",
                        "'withoutJudgments': ['erly']", "no standing judgment 'erly'")
                .forEach((fields, cause) -> assertThat(
                                submit(open(X, P, fields)).expect(422).text())
                        .contains(cause));
    }

    /** Changes the rows of one table as they are written, for as long as the work takes. */
    private static <T> T withChanges(String event, String table, String change, Supplier<T> work) throws SQLException {
        try (var connection = DATABASE.connect();
                var statement = connection.createStatement()) {
            statement.execute("create function meddle() returns trigger language plpgsql as $$ begin " + change
                    + " return new; end $$; create trigger meddle before " + event + " on forecast." + table
                    + " for each row execute function meddle()");
            try {
                return work.get();
            } finally {
                statement.execute("drop function meddle cascade");
            }
        }
    }

    @Test
    void anOriginIsBegunAgainAndOneThatKeepsDyingIsNamed() throws SQLException {
        Reply run = withChanges(
                "insert",
                "run_origin",
                "new.attempts = case new.origin when '2005-Q1' then 2 else 3 end;",
                () -> succeed(open(X, P, AT_2005)));

        assertThat(run.at("/result/failedOrigins").toString()).isEqualTo("[\"2005-Q2\"]");
        assertThat(run.at("/warnings").toString()).contains("in no score: 2005-Q2", "begun 3 times");
        assertThat(list(run, "/result/scores/dp2/observations")).containsExactly(1, 1);
    }

    @Test
    void aBacktestWaitsForItsLastOriginAndCanBeCancelled() throws SQLException {
        Reply cancelled = withChanges(
                "update",
                "scheduled_long_tasks",
                "if new.task_instance like '%/2005-Q2' then new.execution_time = now() + interval '1 day'; end if;",
                () -> {
                    Reply run = API.post("/api/v1/runs", open(X, P, AT_2005).replace("'", "\""))
                            .expect(202);
                    assertRunningAt(run, 0.5);
                    return API.post(path(run) + "/cancellation");
                });

        assertThat(cancelled.at("/status").asString()).isEqualTo("cancelled");
    }

    @Test
    void neitherTheReplyNorOtherOriginsWaitForSlowDataAndAnOriginWithoutThemFailsAlone() {
        Reply run;
        try {
            run = API.post(
                            "/api/v1/runs",
                            Map.of(
                                    "kind",
                                    "backtest",
                                    "model",
                                    "ar",
                                    "data",
                                    Map.of("recipe", "slow"),
                                    "firstOrigin",
                                    "2020-Q1"))
                    .expect(202);
            assertRunningAt(run, 2.0 / 3);
        } finally {
            Forecasts.DATA.slowEnds.complete(null);
        }
        awaitProgress(run, 1);

        Reply ended = API.get(path(run));
        assertThat(ended.at("/result/failedOrigins").toString()).isEqualTo("[\"2020-Q1\"]");
        assertThat(ended.at("/warnings").toString()).contains("data have not been fetched");
        assertThat(ended.at("/result/scores/y/observations/0").asInt()).isEqualTo(2);
    }

    private static void assertRunningAt(Reply run, double progress) {
        awaitProgress(run, progress);
        assertThat(API.get(path(run)).at("/progress").asDouble()).isEqualTo(progress);
        assertThat(API.get(path(run)).at("/status").asString()).isEqualTo("running");
    }

    private static void awaitProgress(Reply run, double progress) {
        for (int look = 0; look < 600 && API.get(path(run)).at("/progress").asDouble() < progress; look++) {
            LockSupport.parkNanos(50_000_000);
        }
    }
}
