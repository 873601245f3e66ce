package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.EXACT;
import static io.obriy.forecast.Forecasts.Y;
import static io.obriy.forecast.Forecasts.series;
import static io.obriy.forecast.Forecasts.submit;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.fault.Fault;
import io.obriy.testkit.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Judgment over HTTP, on models whose answers are known in closed form. */
class JudgmentTest {

    private static final String AR = "{'kind': 'forecast', 'model': 'ar', 'horizon': 3, 'data': " + Y + ", ";

    @Test
    void shockSizesWidenTheBandsAndScaleTheNeededShocksInTheirPeriodsAlone() {
        Reply run = succeed(AR + """
                'shockSizes': {'e': {'2021': 6, '2021Q2': 0, '1999': 1}},
                'tunes': [{'type': 'shock', 'variable': 'e', 'values': {'2021-Q1': 6}}]}
                """);

        assertThat(series(run, "from=2021&statistic=std").values("y"))
                .containsExactly(new double[] {6, 3, Math.hypot(1.5, 6)}, EXACT);
        assertThat(run.at("/result/tunedShocks/0/standardDeviations").asDouble())
                .isCloseTo(1, EXACT);
        assertThat(run.at("/warnings").toString()).contains("e in 1999").doesNotContain("deviations");
    }

    @Test
    void assumptionsHoldOverTheHorizonAndAreStoredApartFromTunes() {
        Reply run = succeed(AR + """
                'assumptions': {'series': [{'name': 'y', 'start': '2020-Q4', 'values': [0, 20, null, 12, 99]}]},
                'tunes': [{'type': 'shock', 'variable': 'u', 'values': {'2021-Q1': 1}}]}
                """);

        assertThat(series(run, "from=2020-Q4").values("z")).containsExactly(new double[] {18, 21, 15, 12}, EXACT);
        assertThat(run.at("/request/tunes")).hasSize(1);
        assertThat(run.at("/inputs/assumptions/0/values").toString()).isEqualTo("{\"2021-Q1\":20.0,\"2021-Q3\":12.0}");
        assertThat(run.at("/warnings").toString()).contains("do not cover 2021-Q1 to 2021-Q3", "3.0 standard");
        assertThat(series(succeed(run.at("/request").toString()), "").text())
                .isEqualTo(series(run, "").text());
    }

    @Test
    void anticipatedAssumptionsCountFromBeyondTheHorizon() {
        Reply run = succeed("""
                {'kind': 'forecast', 'model': 'forward', 'horizon': 1,
                 'data': {'series': [{'name': 'x', 'start': '2020-Q4', 'values': [0]}]},
                 'assumptions': {'series': [{'name': 'x', 'start': '2021-Q1', 'values': [1, 2]}], 'anticipated': true,
                                 'shocks': {'x': ['e']}}}
                """);

        assertThat(series(run, "from=2021").values("p")[0]).isCloseTo(1 + 0.9 * 2 / (1 - 0.45), EXACT);
    }

    @Test
    void assumptionsFromARecipeArePinned() {
        Reply run = succeed(AR + "'start': '2020-Q3', 'assumptions': {'recipe': 'output'}}");

        assertThat(series(run, "from=2020-Q3").values("y")).containsExactly(new double[] {14, 18, 14}, EXACT);
        assertThat(run.at("/request/assumptions/version").asInt()).isEqualTo(3);
        assertThat(run.at("/inputs/assumptionVintages/0/id").asInt()).isEqualTo(7);
    }

    @Test
    void largeShocksOfOneNameShareAWarningOnHistoryAndAhead() {
        Reply run =
                succeed(AR + "'tunes': [{'type': 'fix', 'variable': 'y', 'values': {'2020-Q2': 16, '2021-Q1': 24}}]}");

        assertThat(run.at("/warnings").valueStream().map(JsonNode::asString))
                .filteredOn(warning -> warning.contains("deviations"))
                .containsExactly("The tunes need e = 10.00 in 2021-Q1, which is 5.0 standard deviations;"
                        + " it is past 2 in 2 periods from 2020-Q2 to 2021-Q1.");
    }

    @Test
    void aSoftTuneOnHistoryReportsHowFarItMovedTheShocks() {
        Reply run = succeed(AR + "'tunes': [{'type': 'soft', 'variable': 'z', 'values': {'2020-Q3': 24}, 'std': 1}]}");

        assertThat(run.at("/result/tunedShocks")).hasSize(1);
        assertThat(run.at("/result/tunedShocks/0/value").asDouble()).isCloseTo(5, EXACT);
        assertThat(run.at("/warnings").toString()).contains("u = 5.000 in 2020-Q3");
    }

    @Test
    void aStandingJudgmentIsNoCauseForAWarning() {
        API.putText("/api/v1/models/struck", Forecasts.AR).expect(201);
        API.put("/api/v1/models/struck/settings", """
                        {"recipe": "output", "frequency": "quarterly", "judgments": [{"name": "strike", "reason": "A strike",
                          "tune": {"type": "fix", "variable": "y", "values": {"2020-Q2": -50}}}]}
                        """).expect(201);

        Reply run = succeed("{'kind': 'filter', 'model': 'struck'}");

        assertThat(series(run, "").values("y")[1]).isCloseTo(-50, EXACT);
        assertThat(run.at("/result/tunedShocks")).isEmpty();
        assertThat(run.at("/warnings").toString()).doesNotContain("deviations");
    }

    @Test
    void aMeasurementErrorDiscountsTheDataAndIsRecorded() {
        Reply run = succeed("""
                {'kind': 'filter', 'model': 'forward', 'parameters': {'rho': 0, 'std_x': 2},
                 'data': {'series': [{'name': 'x', 'start': '2020-Q4', 'values': [10]}]}}
                """);

        assertThat(series(run, "").values("x")[0]).isCloseTo(2, EXACT);
        assertThat(run.at("/inputs/parameters/std_x").asDouble()).isEqualTo(2);
    }

    @Test
    void aLogVariableIsAssumedInItsOwnUnitsAndHasLogNormalBands() {
        API.putText("/api/v1/models/logged", """
                        !transition_variables x
                        !transition_shocks e
                        !measurement_variables seen
                        !log_variables x, seen
                        !transition_equations
                          log(x) = 0.5*log(x{-1}) + 0.5*log(4) + e;
                        !measurement_equations
                          seen = x;
                        """).expect(201);
        String model = "'model': 'logged', 'parameters': {'std_e': 0.1}";
        Reply run = succeed("{'kind': 'forecast', 'horizon': 2, " + model + """
                , 'data': {'series': [{'name': 'seen', 'start': '2020-Q4', 'values': [1]}]},
                'assumptions': {'series': [{'name': 'x', 'start': '2021-Q1', 'values': [16]}], 'shocks': {'x': ['e']}}}
                """);

        assertThat(series(run, "").values("x")).containsExactly(new double[] {1, 16, 8}, within(1e-8));
        assertThat(series(run, "statistic=p97.5").values("x")[2])
                .isCloseTo(8 * Math.exp(0.1959963984540054), within(1e-8));
        Reply moments = succeed("{'kind': 'moments', " + model + "}");
        assertThat(moments.at("/result/mean/x").asDouble()).isCloseTo(4, within(1e-8));
        assertThat(moments.at("/result/std/x").asDouble()).isCloseTo(0.1 / Math.sqrt(0.75), within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            shockSizes.ee        | 'shockSizes': {'ee': {'2021': 1}}
            shockSizes.e         | 'shockSizes': {'e': null}
            shockSizes.e.soon    | 'shockSizes': {'e': {'soon': 1}}
            shockSizes.e.2021    | 'shockSizes': {'e': {'2021': -1}}
            shockSizes.e.2021    | 'shockSizes': {'e': {'2021': null}}
            variables[1]         | 'variables': ['e', 'yy']
            assumptions          | 'assumptions': {}
            assumptions          | 'assumptions': {'recipe': 'absent'}
            assumptions          | 'assumptions': {'recipe': 'output'}
            assumptions.names    | 'assumptions': {'recipe': 'output', 'names': ['z']}
            assumptions.shocks.y | 'assumptions': {'recipe': 'output', 'shocks': {'y': [null]}}
            assumptions.yy       | 'assumptions': {'series': [{'name': 'yy', 'start': '2021-Q1', 'values': [1]}]}
            assumptions.y        | 'assumptions': {'series': [{'name': 'y', 'start': '2021-01', 'values': [1]}]}
            assumptions.y.2020-Q4 | 'start': '2020-Q4', 'assumptions': {'recipe': 'output', 'shocks': {'y': ['u']}}
            assumptions.y.2020-Q4 | 'start': '2020-Q4', 'assumptions': {'recipe': 'output'}, 'tunes': [{'type': 'fix', 'variable': 'y', 'values': {'2020-Q4': 1}}]
            """)
    void aFaultNamesItsField(String field, String rest) {
        assertThat(submit(AR + rest + "}").expect(422).faults())
                .extracting(Fault::field)
                .containsExactly(field);
    }
}
