package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.EXACT;
import static io.obriy.forecast.Forecasts.submit;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.fault.Fault;
import io.obriy.testkit.Reply;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class SweepTest {

    private static final String MANAGEMENT =
            "{'kind': 'sweep', 'model': 'uip-fx', 'parameter': 'fx_management', 'values': [0, 0.57, 1, 100]";

    @Test
    void momentsAndResponsesFollowTheClosedForm() {
        Reply run = succeed("{'kind': 'sweep', 'model': 'ar', 'parameter': 'rho', 'values': [0, 0.8],"
                + " 'shocks': {'e': 1}, 'inStandardDeviations': true, 'periods': 3}");
        JsonNode point = run.at("/result/points/1");
        assertThat(run.at("/result/base").asDouble()).isEqualTo(0.5);
        assertThat(point.at("/mean/y").asDouble()).isCloseTo(10, EXACT);
        assertThat(point.at("/std/y").asDouble()).isCloseTo(2 / 0.6, EXACT);
        assertThat(point.at("/relativeStd/y").asDouble()).isCloseTo(Math.sqrt(0.75) / 0.6, EXACT);
        assertThat(point.at("/responses/y/2").asDouble()).isCloseTo(2 * 0.64, EXACT);
        assertThat(API.post(Forecasts.path(run) + "/replay").at("/matches").asBoolean())
                .isTrue();
    }

    @Test
    void aValueWithNoSolutionIsReportedAndTheRestStand() {
        Reply run = succeed("{'kind': 'sweep', 'model': 'ar', 'parameter': 'rho', 'values': [1.5, 1, 0], 'base': 0}");
        assertThat(run.at("/result/points/0/solved").asBoolean()).isFalse();
        assertThat(run.at("/result/points/0/errors/0/cause").asString()).isNotBlank();
        assertThat(run.at("/result/points/1/std/y").isNull()).isTrue();
        assertThat(run.at("/result/points/2/relativeStd/y").asDouble()).isEqualTo(1);
        assertThat(run.at("/warnings").toString()).contains("where rho is 1.5");
    }

    @Test
    void aShocksSizeCanBeSweptFromABaseThatHasNoSolution() {
        Reply run = succeed("{'kind': 'sweep', 'model': 'ar', 'parameter': 'std_e', 'values': [3], 'base': -1}");
        assertThat(run.at("/result/points/0/std/y").asDouble()).isCloseTo(3 / Math.sqrt(0.75), EXACT);
        assertThat(run.at("/warnings").toString()).contains("no relative standard deviations");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'values': [1] | parameter",
                "'parameter': 'roh', 'values': [0.1] | parameter",
                "'parameter': 'rho' | values",
                "'parameter': 'rho', 'values': [null] | values",
                "'parameter': 'rho', 'values': [0.1], 'parameters': {'x': 1} | parameters.x",
                "'parameter': 'rho', 'values': [2, 0.1], 'shocks': {'x': 1} | shocks.x",
                "'parameter': 'rho', 'values': [0.1], 'variables': ['x'] | variables[0]"
            })
    void aFaultyRequestIsRefused(String fields, String field) {
        assertThat(submit("{'kind': 'sweep', 'model': 'ar', " + fields + "}")
                        .expect(422)
                        .faults())
                .extracting(Fault::field)
                .containsExactly(field);
    }

    @Test
    void givesTable3OfThePaper() {
        List<String> columns = List.of("parity_dev", "interv", "y_gap", "pi", "i_pol");
        double[][] published = {
            {1.32, 0, 1.00, 1.07, 1.16}, {1, 1, 1, 1, 1}, {0.64, 1.16, 1.00, 1.08, 1.32}, {0.01, 1.24, 0.99, 1.22, 2.01}
        };
        JsonNode points = succeed(MANAGEMENT + "}").at("/result/points");
        for (int row = 0; row < published.length; row++) {
            for (String name : columns) {
                // The one cell that the paper's own equations and coefficients miss.
                double tolerance = row == 0 && name.equals("i_pol") ? 0.08 : 0.03;
                assertThat(points.get(row).at("/relativeStd/" + name).asDouble())
                        .as("%s in row %d", name, row)
                        .isCloseTo(published[row][columns.indexOf(name)], within(tolerance));
            }
        }
    }

    /** Of Figures 9 and 10 the text says that more management smooths the rate, and in the limit holds it still. */
    @ParameterizedTest
    @ValueSource(strings = {"e_demand", "e_supply"})
    void managementSmoothsTheExchangeRatesResponse(String shock) {
        JsonNode points =
                succeed(MANAGEMENT + ", 'shocks': {'" + shock + "': 1}}").at("/result/points");
        List<Double> swings = points.valueStream()
                .map(point -> Math.sqrt(point.at("/responses/ds")
                        .valueStream()
                        .mapToDouble(change -> Math.pow(change.asDouble(), 2))
                        .sum()))
                .toList();
        assertThat(swings).isSortedAccordingTo((first, second) -> Double.compare(second, first));
        assertThat(swings.get(3)).isLessThan(0.05 * swings.get(0));
        assertThat(points.at("/0/responses/interv").valueStream())
                .hasSize(40)
                .allSatisfy(effect -> assertThat(effect.asDouble()).isCloseTo(0, EXACT));
    }
}
