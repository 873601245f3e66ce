package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.EXACT;
import static io.obriy.forecast.Forecasts.submit;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.series.fault.Fault;
import io.obriy.testkit.Reply;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The kinds of run that need no data. */
class ModelPropertiesTest {

    @Test
    void momentsHaveTheirClosedForms() {
        Reply run = succeed("{'kind': 'moments', 'model': 'ar', 'horizons': [1], 'groups': {'demand': ['e']}}");

        double variance = 4 / 0.75;
        Map.of(
                        "mean/z",
                        10.0,
                        "std/z",
                        Math.sqrt(variance + 1),
                        "correlations/y/z",
                        Math.sqrt(variance / (variance + 1)),
                        "autocorrelations/y/2",
                        0.125,
                        "varianceDecomposition/byShock/z/u",
                        100 / (variance + 1),
                        "varianceDecomposition/byGroup/z/other shocks",
                        100 / (variance + 1),
                        "forecastErrorDecomposition/1/byGroup/z/demand",
                        80.0)
                .forEach((figure, value) -> assertThat(
                                run.at("/result/" + figure).asDouble())
                        .as(figure)
                        .isCloseTo(value, EXACT));
    }

    @Test
    void aVariableThatIsNotStationaryHasANullStdAndFewerOutputsChangeNothing() {
        Reply all = succeed("{'kind': 'moments', 'model': 'qpm'}");
        Reply few = succeed("{'kind': 'moments', 'model': 'qpm', 'variables': ['y_gap', 'l_cpi']}");

        assertThat(few.at("/result/std").propertyNames()).containsExactly("y_gap", "l_cpi");
        assertThat(few.at("/result/std/l_cpi").isNull()).isTrue();
        assertThat(few.at("/result/std/y_gap").asDouble()).isPositive();
        for (String figure : List.of("std", "autocorrelations", "varianceDecomposition/byShock")) {
            assertThat(few.at("/result/" + figure + "/y_gap")).isEqualTo(all.at("/result/" + figure + "/y_gap"));
        }
    }

    @Test
    void anAnnouncedShockOfOneDeviationMovesPricesAtOnce() {
        Reply run = succeed("""
                {'kind': 'irf', 'model': 'forward', 'shocks': {'e': 1}, 'inStandardDeviations': true, 'delay': 2,
                 'parameters': {'std_e': 3}, 'variables': ['p']}
                """);

        assertThat(run.at("/result/responses").propertyNames()).containsExactly("p");
        assertThat(run.at("/result/responses/p/0").asDouble()).isCloseTo(0.81 * 3 / (1 - 0.45), EXACT);
    }

    @Test
    void oneDeviationOfAShockBringsThoseThatAreCorrelatedWithIt() {
        API.putText("/api/v1/models/correlated", Forecasts.AR.replace("stderr 1;", "stderr 1; corr e, u = 0.5;"))
                .expect(201);

        Reply run = succeed("{'kind': 'irf', 'model': 'correlated', 'shocks': {'e': 1}, 'inStandardDeviations': true}");

        assertThat(run.at("/result/shocks/u").asDouble()).isCloseTo(0.5, EXACT);
        assertThat(run.at("/result/responses/z/0").asDouble()).isCloseTo(2.5, EXACT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lags         | 'moments', 'lags': -1
            horizons[1]  | 'moments', 'horizons': [1, null]
            groups       | 'moments', 'groups': {'a': ['ee']}
            groups       | 'moments', 'groups': {'a': null}
            variables[0] | 'moments', 'variables': [null]
            variables    | 'moments', 'variables': []
            tunes        | 'moments', 'tunes': []
            seed         | 'moments', 'seed': 'x', 'restricted': null
            delay        | 'irf', 'shocks': {'e': 1}, 'delay': -1
            shocks.e     | 'irf', 'shocks': {'e': 1}, 'inStandardDeviations': true, 'parameters': {'std_e': 0}
            """)
    void aFaultNamesItsField(String field, String rest) {
        assertThat(submit("{'model': 'ar', 'kind': " + rest + "}").expect(422).faults())
                .extracting(Fault::field)
                .containsExactly(field);
    }
}
