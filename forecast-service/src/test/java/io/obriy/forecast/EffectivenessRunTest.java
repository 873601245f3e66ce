package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.EXACT;
import static io.obriy.forecast.Forecasts.series;
import static io.obriy.forecast.Forecasts.submit;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.series.fault.Fault;
import io.obriy.testkit.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a model in which p is x/(1 - beta/2): 2x under the set "slow" and 4x under "fast". And x is twice the purchases' share. */
class EffectivenessRunTest {

    private static final String REQUEST = """
            {'kind': 'effectiveness', 'model': 'managed', 'variable': 'p', 'actual': 'bought', 'gdp': 'output', 'lags': 0,
             'regimes': [{'name': 'old', 'parameterSet': 'slow', 'from': '2019-Q4', 'to': '2020-Q4'},
                         {'name': 'new', 'parameterSet': 'fast', 'from': '2021-Q1', 'to': '2021-Q4'}],
             'data': {'series': [{'name': 'x', 'start': '2020-Q1', 'values': [2, -4, 6, 0, 8, 2, -2, 4]}]},
             'interventions': {'series': [
               {'name': 'bought', 'start': '2020-Q1', 'values': [2, -4, 6, 0, 8, 2, -2, 4]},
               {'name': 'output', 'start': '2020-Q1', 'values': [200, 200, 200, 200, 200, 200, 200, 200]}]}}
            """;

    static {
        String model = "/api/v1/models/managed";
        API.putText(model, """
                var p x; varexo e; parameters beta; beta = 0;
                model(linear); p = x/(1 - beta/2); x = 0.5*x(-1) + e; end;
                shocks; var e; stderr 1; end;
                varobs x;
                """).expect(201);
        API.putText(model + "/parameter-sets/slow", "beta,1").expect(201);
        API.putText(model + "/parameter-sets/fast", "beta,1.5").expect(201);
    }

    @Test
    void eachRegimeIsFilteredUnderItsOwnSet() {
        Reply run = succeed(REQUEST);
        assertThat(series(run, "from=2020-Q1").values("filtered"))
                .containsExactly(new double[] {4, -8, 12, 0, 32, 8, -8, 16}, EXACT);
        assertThat(run.at("/result/regimes/old/total/value").asDouble()).isCloseTo(4, EXACT);
        assertThat(run.at("/result/regimes/new/cost/percentOfGdp").asDouble()).isCloseTo(0.125, EXACT);
        assertThat(run.at("/result/regimes/new/cost/amount").asDouble()).isCloseTo(0.25, EXACT);
        assertThat(run.at("/warnings").toString()).contains("2019-Q4", "the model has no observations");
    }

    @Test
    void theStoredRequestGivesTheSameNumbers() {
        Reply run = succeed(REQUEST);
        assertThat(run.at("/request/regimes/0/parameterSetVersion").asInt()).isEqualTo(1);
        assertThat(succeed(run.at("/request").toString()).at("/result")).isEqualTo(run.at("/result"));
        assertThat(API.post(Forecasts.path(run) + "/replay").at("/matches").asBoolean())
                .isTrue();
    }

    @Test
    void aModelWithoutDefaultsIsToldAllThatIsMissing() {
        assertThat(submit("{'kind': 'effectiveness', 'model': 'ar'}")
                        .expect(422)
                        .faults())
                .extracting(Fault::field)
                .containsExactly("variable", "actual", "gdp", "regimes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'variable': 'p' | 'variable': 'q' | no variable 'q'",
                "'actual': 'bought' | 'actual': 'sold' | no series 'sold'",
                "'actual': 'bought' | 'actual': 'x' | that the model observes",
                "'lags': 0 | 'lags': -1 | -1 lags",
                "'from': '2021-Q1' | 'from': '2020-Q4' | does not follow",
                "'from': '2021-Q1' | 'from': '2021-01' | differ in frequency",
                "'from': '2021-Q1', | \"\" | lacks its first",
                "'fast' | 'quick' | quick",
                "'output', 'start': '2020-Q1' | 'output', 'start': '2020' | is annual"
            })
    void aFaultyRequestIsRefused(String good, String bad, String cause) {
        assertThat(submit(REQUEST.replace(good, bad)).expect(422).text()).contains(cause);
    }
}
