package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.EXACT;
import static io.obriy.forecast.Forecasts.path;
import static io.obriy.forecast.Forecasts.series;
import static io.obriy.forecast.Forecasts.submit;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.testkit.Reply;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Simultaneous models whose answers are known in closed form. */
class SimultaneousTest {

    /** Its reduced form is y = y(-1)/2 + 2 (g + e). */
    private static final String CROSS = """
            var c y z; varexo g e;
            model; [name='consumption'] c = 0.5*y + 0.25*y(-1) + e; y = c + g; [name='size'] z = log(y); end;
            shocks; var e; stderr 1; end;
            """;

    private static final String DATA = data("[38, 40]", "[9, 10, 12, 14]");

    static {
        API.putText("/api/v1/models/cross", CROSS).expect(201);
        API.putText("/api/v1/models/unobserved", Forecasts.AR.replace("varobs y z;", ""))
                .expect(201);
    }

    private static String data(String y, String g) {
        return "'data': {'series': [{'name': 'y', 'start': '2018', 'values': " + y
                + "}, {'name': 'g', 'start': '2018', 'values': " + g + "}]}";
    }

    private static String forecast(String fields) {
        return "{'kind': 'forecast', 'model': 'cross', 'paths': 20, " + fields + "}";
    }

    private static double[] ahead(String tune, String name) {
        return series(succeed(forecast(DATA + ", 'horizon': 2, 'tunes': [" + tune + "]")), "from=2020")
                .values(name);
    }

    @Test
    void aForecastRunsFromTheEndOfTheEndogenousDataToThatOfTheExogenous() {
        Reply run = succeed(forecast(DATA));

        assertThat(series(run, "").values("y")).containsExactly(new double[] {38, 40, 44, 50}, EXACT);
        assertThat(submit(forecast(DATA + ", 'horizon': 12")).expect(422).text())
                .contains("2022");
        assertThat(API.get("/api/v1/models/cross")
                        .at("/simultaneous/exogenous/0/name")
                        .asString())
                .isEqualTo("g");
    }

    @Test
    void everyKindOfTuneHasItsClosedForm() {
        String target = "{'type': 'fix', 'variable': 'y', 'values': {'2020': 50}";
        assertThat(ahead(target + ", 'shocks': ['g']}", "g")).containsExactly(new double[] {15, 14}, within(1e-8));
        assertThat(ahead(target + "}", "e")).containsExactly(new double[] {3, 0}, within(1e-8));
        assertThat(ahead("{'type': 'shock', 'variable': 'e', 'values': {'2020': 1}}", "y"))
                .containsExactly(new double[] {46, 51}, within(1e-8));
        assertThat(ahead("{'type': 'soft', 'variable': 'y', 'values': {'2020': 50}, 'std': 2}", "y")[0])
                .isCloseTo(47, within(1e-6));
        assertThat(ahead("{'type': 'fix', 'variable': 'y', 'values': {'2019': 44}}", "y"))
                .containsExactly(new double[] {46, 51}, within(1e-8));
    }

    @Test
    void aFailureNamesItsPeriodBlockAndEquation() {
        assertThat(submit(forecast(data("[38, 40]", "[9, 10, 12, -40]")))
                        .expect(422)
                        .text())
                .contains("2021", "block", "size");
        assertThat(submit(forecast("'start': '2020', " + data("[38]", "[9, 10, 12]")))
                        .expect(422)
                        .text())
                .contains("2019", "consumption");
    }

    @Test
    void faultsAreToldTogetherAndOtherFamiliesRefuseItsFields() {
        Reply refused = submit(forecast(DATA + ", 'sampler': {}, 'variables': ['yy'],"
                + " 'tunes': [{'type': 'fix', 'variable': 'gg', 'values': {'2020': 1}}]"));

        assertThat(refused.expect(422).faults()).hasSize(3);
        assertThat(submit("{'kind': 'forecast', 'model': 'ar', 'track': {}}")
                        .expect(422)
                        .text())
                .contains("simultaneous");
    }

    @Test
    void aStochasticFileKeepsItsSolutionAndForecastsWithBands() {
        for (String kind : List.of("'irf', 'shocks': {'e': 1}", "'moments'")) {
            assertThat(succeed("{'model': 'unobserved', 'kind': " + kind + "}").at("/result"))
                    .isEqualTo(succeed("{'model': 'ar', 'kind': " + kind + "}").at("/result"));
        }

        Reply run = succeed("{'kind': 'forecast', 'model': 'unobserved', 'horizon': 2, 'data': " + Forecasts.Y + "}");

        assertThat(series(run, "from=2021-Q1").values("y")).containsExactly(new double[] {14, 12}, EXACT);
        assertThat(series(run, "from=2020-Q4&statistic=std").values("y"))
                .containsExactly(new double[] {0, 2, Math.sqrt(5)}, within(0.07));
        assertThat(series(run, "from=2021-Q1&statistic=p05").values("y")[0]).isCloseTo(14 - 2 * 1.645, within(0.2));
    }

    @Test
    void theMultiplierOfANonlinearModelIsTakenAroundItsData() {
        Reply run = succeed("{'kind': 'irf', 'model': 'cross', 'shocks': {'g': 1}, 'periods': 2, " + DATA + "}");

        assertThat(run.at("/result/responses/z/0").asDouble()).isCloseTo(Math.log(46.0 / 44), EXACT);
        assertThat(run.at("/result/responses/z/1").asDouble()).isCloseTo(Math.log(51.0 / 50), EXACT);
    }

    @Test
    void aComparisonPartsNewDataFromNewAssumptionsAndTunes() {
        Reply before = succeed(forecast(DATA));
        Reply after = succeed(forecast(data("[38, 40, 48]", "[9, 10, 12, 17]")
                + ", 'horizon': 1, 'tunes': [{'type': 'shock', 'variable': 'e', 'values': {'2021': 0.5}}]"));

        JsonNode parts = succeed("{'kind': 'comparison', 'variables': ['y'], 'from': " + before.at("/id") + ", 'to': "
                        + after.at("/id") + "}")
                .at("/result/variables/y/contributions");

        Map.of("new-data.y", 2.0, "assumption.g", 6.0, "tune.e", 1.0)
                .forEach((part, effect) ->
                        assertThat(parts.path(part).path(3).asDouble()).isCloseTo(effect, within(1e-8)));
    }

    @Test
    void itIsAMemberOfACombination() {
        API.putText("/api/v1/models/with-cross", """
                family: combination
                variables: [y]
                members: [cross, ar]
                """).expect(201);

        Reply run = succeed("{'kind': 'forecast', 'model': 'with-cross', 'horizon': 1, 'paths': 2000, " + DATA + "}");

        assertThat(series(run, "from=2020").values("y")[0]).isCloseTo((44 + 25) / 2.0, EXACT);
        assertThat(series(run, "from=2020&statistic=std").values("y")[0]).isCloseTo(Math.hypot(2, 9.5), within(0.1));
        assertThat(API.post(path(run) + "/replay", "").at("/matches").asBoolean())
                .isTrue();
    }

    @Test
    void anOriginFillsInWhatIsPublishedLate() {
        Reply run = succeed("{'kind': 'backtest', 'model': 'cross', 'firstOrigin': '2020', 'lastOrigin': '2020',"
                + " 'horizon': 1, 'paths': 0, 'variables': ['y'], 'lags': {'y': 1}, "
                + data("[38, 40, 99, 99]", "[9, 10, 12, 99]") + "}");

        assertThat(run.at("/result/origins/0/variables/y/forecast/0").asDouble())
                .isCloseTo(44 / 2.0 + 24, EXACT);
    }
}
