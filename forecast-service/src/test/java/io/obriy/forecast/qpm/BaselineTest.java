package io.obriy.forecast.qpm;

import static io.obriy.forecast.qpm.Qpm.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.tune.Tune;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The QPM with its standing judgments, on the sample. */
class BaselineTest {

    private static final int HORIZON = 12;
    private static final Databank BASELINE = Qpm.project(START, HORIZON, Qpm.JUDGMENTS);

    @ParameterizedTest
    @CsvSource({"2027-Q4, 6.9", "2028-Q4, 5.0"})
    void forecastsInflationWithinThreePointsOfTheNationalBank(String period, double forecastOfJuly2026) {
        assertThat(BASELINE.get("pi4").at(Period.parse(period))).isCloseTo(forecastOfJuly2026, within(3.0));
    }

    @Test
    void keepsThePolicyRateBetweenSixAndTwentyTwo() {
        assertThat(Arrays.stream(BASELINE.get("i_pol").between(START, null).values())
                        .boxed())
                .hasSize(HORIZON)
                .allSatisfy(rate -> assertThat(rate).isBetween(6.0, 22.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2009-Q1", "2015-Q2", "2020-Q2", "2022-Q2"})
    void findsADeepButCredibleOutputGapInEachCrisis(String period) {
        assertThat(BASELINE.get("y_gap").at(Period.parse(period))).isBetween(-15.0, -4.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"y_gap", "w_gap", "z_gap"})
    void startsFromModerateGaps(String gap) {
        assertThat(BASELINE.get(gap).at(START.plus(-1))).isBetween(-5.0, 5.0);
    }

    @Test
    void takesEveryObservedVariableWithoutSingularity() {
        Map<String, Double> sizes = Qpm.MODEL.values(Map.of()).shockSizes();

        double[][] impacts = Qpm.MODEL.shockNames().stream()
                .map(shock -> Qpm.responses(shock, sizes.get(shock)))
                .map(responses -> Qpm.MODEL.observables().stream()
                        .mapToDouble(name -> responses.get(name).get(0))
                        .toArray())
                .toArray(double[][]::new);

        assertThat(SingularOps_DDRM.rank(new DMatrixRMaj(impacts), 0.01))
                .isEqualTo(Qpm.MODEL.observables().size());
    }

    @Test
    void pairsEachVariableWithAShockThatMovesItOnImpact() {
        assertThat(Qpm.MODEL.pairedShocks())
                .isNotEmpty()
                .allSatisfy((variable, shock) -> assertThat(
                                Math.abs(Qpm.responses(shock, 1).get(variable).get(0)))
                        .as(variable)
                        .isGreaterThan(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pi", "pi4", "pi_food", "dy", "l_gdp", "s", "i_pol"})
    void takesANowcastWithoutRewritingHistory(String variable) {
        double nowcast = BASELINE.get(variable).at(START) + 1;
        Tune tune = new Tune.Fix(variable, Map.of(START, nowcast), List.of(), false);

        Databank tuned = Qpm.project(
                START,
                HORIZON,
                Stream.concat(Stream.of(tune), Qpm.JUDGMENTS.stream()).toList());

        assertThat(tuned.get(variable).at(START)).isCloseTo(nowcast, within(1e-8));
        assertThat(tuned.get("y_gap").between(null, START.plus(-1)).values())
                .containsExactly(
                        BASELINE.get("y_gap").between(null, START.plus(-1)).values(), within(1e-6));
    }
}
