package io.obriy.forecast;

import static io.obriy.forecast.Bvars.LENGTH;
import static io.obriy.forecast.Bvars.PI;
import static io.obriy.forecast.Bvars.X;
import static io.obriy.forecast.Bvars.data;
import static io.obriy.forecast.Bvars.request;
import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.path;
import static io.obriy.forecast.Forecasts.series;
import static io.obriy.forecast.Forecasts.submit;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.fault.Fault;
import io.obriy.testkit.Reply;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BvarRunsTest {

    private static final String SOFT =
            "'tunes': [{'type': 'soft', 'variable': 'pi', 'values': {'2020-Q2': 6.5}, 'quantile': 0.5}]";
    private static final Reply ESTIMATION = succeed(request("estimation", ""));

    private static double estimate(String name) {
        return ESTIMATION.at("/result/parameters/" + name + "/mean").asDouble();
    }

    private static double first(Reply run, String route, String series) {
        return API.get(path(run) + route).expect(200).values(series)[0];
    }

    @Test
    void aForecastFollowsTheEstimatesAndTheirUncertainty() {
        Reply run = succeed(request("forecast", "'judgments': false"));
        assertThat(run.at("/result/posterior/source").asString()).isEqualTo("reused");
        assertThat(run.at("/result/posterior/key")).isEqualTo(ESTIMATION.at("/result/posterior/key"));
        double level = estimate("steady_pi_target");
        double expected = level
                + estimate("coef_pi_pi_1") * (PI[LENGTH - 1] - level)
                + estimate("coef_pi_x_1") * (X[LENGTH - 1] - estimate("steady_x_target"));
        double pi = first(run, "/series?from=2020-Q1", "pi");
        assertThat(pi).isCloseTo(expected, within(0.03));
        assertThat(first(run, "/series?from=2020-Q1", "pi4"))
                .isCloseTo((pi + PI[LENGTH - 1] + PI[LENGTH - 2] + PI[LENGTH - 3]) / 4, within(1e-9));
        double std = Math.sqrt(estimate("cov_pi_pi"));
        assertThat(series(run, "from=2019-Q4&to=2020-Q1&statistic=std").values("pi"))
                .containsExactly(new double[] {0, std}, within(0.05));
        assertThat(first(run, "/series?from=2020-Q1&statistic=p95", "pi")).isCloseTo(pi + 1.645 * std, within(0.12));
        assertThat(first(run, "/series?from=2019-Q4&statistic=std", "e_pi")).isPositive();
        assertThat(first(run, "/annual?names=pi&from=2020&statistic=std", "pi"))
                .isCloseTo(first(run, "/series?from=2020-Q4&statistic=std", "pi4"), within(1e-5));
        API.get(path(run) + "/fan").expect(200);
        API.get(path(run) + "/probability?names=pi&around=x&width=3&annual=average")
                .expect(200);
        API.get(path(run) + "/decomposition").expect(409);
        API.get(path(run) + "/equation-terms?equation=pi").expect(409);
    }

    @Test
    void aKeptPosteriorGivesTheSameNumbersAsANewOne() {
        Reply sampled = succeed(request("forecast", "'seed': 99"));
        Reply reused = succeed(request("forecast", "'seed': 99"));
        assertThat(List.of(sampled, reused))
                .extracting(run -> run.at("/result/posterior/source").asString())
                .containsExactly("sampled", "reused");
        for (String query : List.of("", "statistic=p05")) {
            assertThat(series(reused, query).text())
                    .isEqualTo(series(sampled, query).text());
        }
        assertThat(API.post(path(reused) + "/replay", "")
                        .expect(200)
                        .at("/matches")
                        .asBoolean())
                .isTrue();
        for (String other :
                List.of("'parameters': {'lambda1': 0.5}", "'start': '2019-Q4'", "'sampler': {'warmup': 101}")) {
            assertThat(succeed(request("forecast", "'seed': 99, " + other))
                            .at("/result/posterior/source")
                            .asString())
                    .isEqualTo("sampled");
        }
    }

    @Test
    void anEstimationCanBeNamedToForecastFromOtherData() {
        String posterior = "'posterior': '" + ESTIMATION.at("/id").asString() + "'";
        Reply run = succeed(request("forecast", "'start': '2019-Q1', " + posterior));
        assertThat(run.at("/result/posterior/key")).isEqualTo(ESTIMATION.at("/result/posterior/key"));
        assertThat(run.at("/warnings").toString()).contains("has seen periods of this forecast");
        succeed("{'kind': 'moments', " + posterior + "}");
        submit(request("forecast", "'parameters': {'lags': 2}, " + posterior)).expect(422);
        submit("{'kind': 'irf', 'model': 'ar', 'shocks': {'e': 1}, " + posterior + "}")
                .expect(422);
    }

    @Test
    void fixesAndAssumptionsAreMetExactly() {
        Reply run = succeed(request("forecast", """
                'tunes': [{'type': 'fix', 'variable': 'pi4', 'values': {'2020-Q4': 7}}],
                'assumptions': {'series': [{'name': 'x', 'start': '2020-Q1', 'values': [3, 3]}]}"""));
        assertThat(first(run, "/series?from=2020-Q4&statistic=p05", "pi4")).isCloseTo(7, within(1e-6));
        assertThat(first(run, "/series?from=2020-Q2", "x")).isCloseTo(3, within(1e-9));
        assertThat(run.at("/result/tunedShocks").size()).isPositive();
    }

    @Test
    void aTiltedForecastIsWeightedInEveryViewAndSurvivesAnArchive() {
        Reply run = succeed(request("forecast", "'horizon': 4, " + SOFT));
        assertThat(run.at("/result/effectiveSampleSize").asDouble())
                .isBetween(100.0, 0.95 * run.at("/result/paths").asInt());
        String archive = API.get(path(run) + "/archive").expect(200).text();
        Reply imported = API.post("/api/v1/run-imports", "{\"copy\": \"1\", \"run\": " + archive + "}")
                .expect(200);
        for (Reply copy : List.of(run, imported)) {
            assertThat(first(copy, "/series?from=2020-Q2&statistic=p50", "pi")).isCloseTo(6.5, within(1e-5));
            assertThat(API.get(path(copy) + "/probability?names=pi&upper=6.5&from=2020-Q2")
                            .at("/series/1/values/0")
                            .asDouble())
                    .isCloseTo(0.5, within(1e-3));
            assertThat(first(copy, "/annual?names=pi&from=2020&statistic=p05", "pi"))
                    .isCloseTo(first(copy, "/series?from=2020-Q4&statistic=p05", "pi4"), within(1e-3));
        }
    }

    @Test
    void tunesAreCheckedWithoutData() {
        String check =
                "{\"start\": \"2020-Q1\", \"tunes\": [{\"type\": \"fix\", \"variable\": \"%s\", \"values\": {\"2020-Q2\": 5}}]}";
        API.post("/api/v1/models/var/tune-checks", check.formatted("pi4")).expect(204);
        assertThat(API.post("/api/v1/models/var/tune-checks", check.formatted("pie"))
                        .expect(422)
                        .faults())
                .extracting(Fault::field)
                .containsExactly("tunes[0].variable");
    }

    @Test
    void responsesAndMomentsAreThoseOfAnAutoregression() {
        double rho = estimate("coef_x_x_1");
        Reply irf = succeed(request("irf", "'shocks': {'e_x': 2}, 'periods': 8"));
        assertThat(irf.at("/result/responses/x/0").asDouble()).isCloseTo(2, within(1e-12));
        assertThat(irf.at("/result/responses/x/1").asDouble()).isCloseTo(2 * rho, within(1e-3));
        assertThat(irf.at("/result/bands/x/p05/1").asDouble())
                .isCloseTo(
                        2 * ESTIMATION.at("/result/parameters/coef_x_x_1/p05").asDouble(), within(2e-3));
        Reply moments = succeed(request("moments", "'groups': {'abroad': ['e_x']}"));
        assertThat(moments.at("/result/std/x").asDouble())
                .isCloseTo(Math.sqrt(estimate("cov_x_x") / (1 - rho * rho)), within(2e-3));
        assertThat(moments.at("/result/autocorrelations/x/1").asDouble()).isCloseTo(rho * rho, within(2e-3));
        assertThat(moments.at("/result/mean/pi4").asDouble()).isCloseTo(estimate("steady_pi_target"), within(1e-9));
        assertThat(moments.at("/result/forecastErrorDecomposition/8/byGroup/x/abroad")
                        .asDouble())
                .isCloseTo(100, within(0.01));
        for (Reply run : List.of(irf, moments)) {
            API.get(path(run) + "/series").expect(404);
            String archive = API.get(path(run) + "/archive").text();
            API.post("/api/v1/run-imports", "{\"copy\": \"1\", \"run\": " + archive + "}")
                    .expect(200);
        }
    }

    @Test
    void aComparisonTellsNewEstimatesFromNewDataAndTunes() {
        String earlier = data(Arrays.copyOf(X, LENGTH - 1), Arrays.copyOf(PI, LENGTH - 1));
        Reply before = succeed("{'kind': 'forecast', 'model': 'var', " + earlier
                + ", 'tunes': [{'type': 'fix', 'variable': 'pi', 'values': {'2019-Q4': 5}}]}");
        Reply after =
                succeed(request("forecast", "'tunes': [{'type': 'fix', 'variable': 'x', 'values': {'2020-Q2': 4}}]"));
        assertThat(Compared.of(before, after).parts())
                .contains("model.estimates", "new-data.pi", "new-data.x", "tune.x added")
                .doesNotContain("model.engine");
        Reply plain = succeed(request("forecast", ""));
        assertThat(Compared.of(plain, after).parts()).containsExactly("tune.x added");
        assertThat(Compared.of(plain, succeed(request("forecast", SOFT))).parts())
                .contains("tune.pi added");
        submit(Compared.request(plain, succeed("{'kind': 'forecast', 'model': 'ar', 'data': " + Forecasts.Y + "}")))
                .expect(422);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            forecast | 'shockSizes': {'e_x': {'2020-Q1': 2}} | shockSizes
            forecast | 'horizon': 0                          | horizon
            forecast | 'horizon': 900                        | horizon
            forecast | 'paths': 1                            | paths
            forecast | 'tunes': [null]                       | tunes[0]
            forecast | 'variables': ['y']                    | variables[0]
            forecast | 'sampler': {'chains': 0}              | sampler.chains
            forecast | 'parameters': {'lags': 0}             | parameters.lags
            irf      | 'shocks': {'e_x': null}               | shocks
            irf      | 'shocks': {'e_y': 1}                  | shocks.e_y
            irf      | 'shocks': {'e_x': 1}, 'delay': 1      | delay
            moments  | 'groups': {'a': ['e_y']}              | groups.a
            """)
    void aFaultyRequestIsRefusedByField(String kind, String fields, String field) {
        assertThat(submit(request(kind, fields)).expect(422).faults())
                .extracting(Fault::field)
                .containsExactly(field);
    }
}
