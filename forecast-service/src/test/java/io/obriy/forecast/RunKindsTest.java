package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.AR;
import static io.obriy.forecast.Forecasts.DATA;
import static io.obriy.forecast.Forecasts.EXACT;
import static io.obriy.forecast.Forecasts.Y;
import static io.obriy.forecast.Forecasts.path;
import static io.obriy.forecast.Forecasts.series;
import static io.obriy.forecast.Forecasts.submit;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.series.fault.Fault;
import io.obriy.testkit.Reply;
import io.obriy.testkit.TestTokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunKindsTest {

    private static final String FORECAST = "{'kind': 'forecast', 'model': 'ar', 'data': " + Y;

    @Test
    void responsesFollowTheParameters() {
        Reply run = succeed("""
                {'kind': 'irf', 'model': 'forward', 'shocks': {'e': 2}, 'periods': 3, 'parameters': {'rho': 0.8}}
                """);

        double impact = 2 / (1 - 0.9 * 0.8);
        assertThat(run.at("/result/responses/p")
                        .valueStream()
                        .mapToDouble(value -> value.asDouble())
                        .toArray())
                .containsExactly(new double[] {impact, 0.8 * impact, 0.64 * impact}, EXACT);
        assertThat(run.at("/inputs/parameters").toString()).isEqualTo("{\"beta\":0.9,\"rho\":0.8,\"std_e\":1.0}");
        API.get(path(run) + "/series").expect(404);
    }

    @Test
    void aFilterFillsAGapAndGivesTheLikelihood() {
        Reply run = succeed("{'kind': 'filter', 'model': 'ar', 'data': " + Y + "}");

        double filled = 10 + 0.5 / 1.25 * (2 + 4);
        assertThat(series(run, "").values("y")).containsExactly(new double[] {12, filled, 14, 18}, EXACT);
        assertThat(run.at("/result/logLikelihood").asDouble())
                .isCloseTo(logDensity(2, 4 / 0.75) + logDensity(4 - 0.5, 5) + logDensity(8 - 2, 4), EXACT);
        assertThat(run.at("/request/to").asString()).isEqualTo("2020-Q4");
    }

    private static double logDensity(double error, double variance) {
        return -0.5 * (Math.log(2 * Math.PI * variance) + error * error / variance);
    }

    @Test
    void aForecastIgnoresDataFromItsStartAndHasNormalBands() {
        Reply run = succeed(FORECAST + ", 'start': '2020-Q4', 'horizon': 2}");

        assertThat(series(run, "").databank().names()).containsExactly("y", "z", "e", "u");
        assertThat(series(run, "from=2020-Q4").values("y")).containsExactly(new double[] {12, 11}, EXACT);
        assertThat(series(run, "from=2020-Q4&statistic=std").values("y"))
                .containsExactly(new double[] {2, Math.sqrt(5)}, EXACT);
        assertThat(series(run, "from=2020-Q4&statistic=p05").values("y")[0])
                .isCloseTo(12 - 2 * 1.6448536269514722, EXACT);
        assertThat(series(run, "from=2020-Q4&statistic=p97.5").values("y")[0])
                .isCloseTo(12 + 2 * 1.959963984540054, EXACT);
        assertThat(API.get(path(run) + "/data").values("y")).containsExactly(12, Double.NaN, 14);
        assertThat(series(run, "names=y&format=csv").text()).startsWith("period,y\n2020-Q1,");
        API.get(path(run) + "/series?statistic=p100").expect(422);
    }

    @Test
    void tunesMoveTheForecastAndReportTheirShocks() {
        Reply run = succeed(FORECAST + """
                , 'horizon': 3, 'tunes': [{'type': 'fix', 'variable': 'y', 'values': {'2021-Q1': 20}},
                                          {'type': 'shock', 'variable': 'e', 'values': {'2021-Q3': 1}}]}
                """);

        assertThat(series(run, "from=2021").values("y")).containsExactly(new double[] {20, 15, 13.5}, EXACT);
        assertThat(run.at("/result/tunedShocks/0/standardDeviations").asDouble())
                .isCloseTo(3, EXACT);
    }

    @Test
    void aRecipeIsEvaluatedUpToTheStartAndPinned() {
        String token = TestTokens.of("contributor", "prices");
        Reply run = API.withToken(token)
                .header("Prefer", "wait=60")
                .post("/api/v1/runs", """
                        {"kind": "forecast", "model": "ar", "start": "2021-Q1",
                         "data": {"recipe": "output", "asOf": "2021-02-01"}}
                        """)
                .expect(201);

        assertThat(DATA.lastAuthorization).isEqualTo("Bearer " + token);
        assertThat(DATA.lastQuery).isEqualTo("asOf=2021-02-01T23:59:59.999999Z&until=2020-Q4");
        assertThat(run.at("/inputs/vintages/0/id").asInt()).isEqualTo(7);
        assertThat(run.at("/warnings/0").asString()).isEqualTo("z was left out.");

        Reply again = succeed(run.at("/request").toString());
        assertThat(DATA.lastQuery)
                .isEqualTo("version=3&asOf=2021-02-01T00:00:00Z&storedBy=2021-03-01T00:00:00Z&until=2020-Q4");
        assertThat(again.at("/request")).isEqualTo(run.at("/request"));
        assertThat(series(again, "").text()).isEqualTo(series(run, "").text());
    }

    @Test
    void aReplyOfTheDataServiceServesAsData() {
        Reply run =
                succeed("{'kind': 'forecast', 'model': 'ar', 'horizon': 1, 'data': " + DataServiceStub.OUTPUT + "}");

        assertThat(series(run, "from=2021").values("y")).containsExactly(new double[] {14}, EXACT);
    }

    @Test
    void aFailingDataServiceGives503() {
        assertThat(submit("{'kind': 'filter', 'model': 'ar', 'data': {'recipe': 'broken'}}")
                        .expect(503)
                        .header("Retry-After"))
                .isNotNull();
    }

    @Test
    void standingJudgmentsApplyToHistoryUnlessTurnedOffOrReplaced() {
        API.putText("/api/v1/models/judged", AR).expect(201);
        API.put("/api/v1/models/judged/settings", """
                        {"recipe": "output", "frequency": "quarterly", "judgments": [{"name": "strike", "reason": "A strike",
                          "tune": {"type": "fix", "variable": "y", "values": {"2019-Q1": 1, "2020-Q2": 5, "2021-Q1": 1}}}]}
                        """).expect(201);
        String request = "{'kind': 'forecast', 'model': 'judged', 'start': '2021-Q1', 'horizon': 1";

        Reply plain = succeed(request + "}");
        assertThat(series(plain, "").values("y")).containsExactly(new double[] {12, 5, 14, 18, 14}, EXACT);
        assertThat(plain.at("/inputs/judgments/0/tune/values").toString()).isEqualTo("{\"2020-Q2\":5.0}");
        assertThat(gap(request + ", 'judgments': false}")).isCloseTo(12.4, EXACT);
        assertThat(gap(request + ", 'withoutJudgments': ['strike']}")).isCloseTo(12.4, EXACT);
        assertThat(gap(request + ", 'tunes': [{'type': 'fix', 'variable': 'y', 'values': {'2020-Q2': 7}}]}"))
                .isCloseTo(7, EXACT);
        assertThat(gap(request + ", 'modelVersion': 1, 'data': {'recipe': 'output'}}"))
                .isCloseTo(12.4, EXACT);
    }

    private static double gap(String request) {
        return series(succeed(request), "").values("y")[1];
    }

    @Test
    void unusedAndAbsentSeriesAreWarnings() {
        Reply run = succeed("""
                {'kind': 'forecast', 'model': 'ar', 'start': '2021-Q1', 'data': {'series': [
                  {'name': 'y', 'start': '2020-Q1', 'values': [1]}, {'name': 'Z', 'start': '2020-01', 'values': [1]}]}}
                """);

        assertThat(run.at("/warnings").toString())
                .contains("Z (did you mean z?)", "no data from 2020-Q1 to 2020-Q4: z", "The data end in 2020-Q1");
    }

    @Test
    void everyFaultOfARequestIsReportedAtSubmission() {
        Reply refused = submit("""
                {'kind': 'forecast', 'model': 'ar', 'start': '2021-Q1', 'horizon': 0, 'parameters': {'rh': 1},
                 'withoutJudgments': ['x'], 'data': {'series': [{'name': 'y', 'start': '2020-01', 'values': [1]}]},
                 'tunes': [{'type': 'shock', 'variable': 'ee', 'values': {'2021-Q1': 1}}]}
                """);

        assertThat(refused.expect(422).faults())
                .extracting(Fault::field)
                .containsExactly("parameters.rh", "horizon", "withoutJudgments[0]", "data", "tunes[0].variable");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            kind            | {'model': 'ar'}
            kind            | {'kind': 'forcast', 'model': 'ar'}
            model           | {'kind': 'irf', 'shocks': {'e': 1}}
            model           | {'kind': 'irf', 'model': 'arr'}
            model           | {'kind': 'irf', 'model': 'ar', 'modelVersion': 9}
            shocks          | {'kind': 'irf', 'model': 'ar'}
            shocks.e        | {'kind': 'irf', 'model': 'ar', 'shocks': {'e': null}}
            horizon         | {'kind': 'irf', 'model': 'ar', 'shocks': {'e': 1}, 'horizon': 4}
            periods         | {'kind': 'irf', 'model': 'ar', 'shocks': {'e': 1}, 'periods': 2.5}
            parameters      | {'kind': 'irf', 'model': 'ar', 'shocks': {'e': 1}, 'parameters': {'rho': 2}}
            parameters.rho  | {'kind': 'irf', 'model': 'ar', 'shocks': {'e': 1}, 'parameters': {'rho': null}}
            data            | {'kind': 'filter', 'model': 'ar'}
            data            | {'kind': 'filter', 'model': 'ar', 'data': {'recipe': 'absent'}}
            data            | {'kind': 'filter', 'model': 'ar', 'data': {'series': []}}
            data            | {'kind': 'filter', 'model': 'ar', 'data': {'recipe': 'output'}, 'to': '2019-Q4'}
            data            | {'kind': 'filter', 'model': 'ar', 'data': {'recipe': 'output'}, 'from': '2020'}
            data.asof       | {'kind': 'filter', 'model': 'ar', 'data': {'recipe': 'output', 'asof': '2020-01-01'}}
            data.series[0]  | {'kind': 'filter', 'model': 'ar', 'data': {'series': [null]}}
            from            | {'kind': 'filter', 'model': 'ar', 'from': '2021-Q1', 'to': '2020-Q1'}
            from            | {'kind': 'filter', 'model': 'ar', 'data': {'recipe': 'output'}, 'to': '9000-Q1'}
            start           | {'kind': 'forecast', 'model': 'qpm', 'start': '2026-10'}
            start           | {'kind': 'forecast', 'model': 'qpm', 'start': '9999-Q4'}
            tunes[0]        | {'kind': 'forecast', 'model': 'ar', 'tunes': [null]}
            """)
    void aFaultNamesItsField(String field, String request) {
        assertThat(submit(request).expect(422).faults())
                .extracting(Fault::field)
                .containsExactly(field);
    }

    @Test
    void aTuneThatOnlyTheDataContradictFailsTheRun() {
        Reply run = submit(FORECAST + ", 'tunes': [{'type': 'fix', 'variable': 'y', 'values': {'2020-Q1': 3}}]}");

        assertThat(run.expect(201).at("/status").asString()).isEqualTo("failed");
        assertThat(run.at("/error/errors/0/field").asString()).startsWith("tunes[0]");
        API.get(path(run) + "/series").expect(409);
    }
}
