package io.obriy.engine.intervention;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.intervention.Effectiveness.InRegime;
import io.obriy.engine.intervention.Effectiveness.LeftOut;
import io.obriy.engine.regression.LeastSquares.Estimate;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** The expected numbers are numpy's: {@code src/test/resources/intervention/expected.py} prints them again. */
class EffectivenessTest {

    private static final Offset<Double> CLOSE = within(1e-9);
    private static final Period FIRST = Period.quarter(2010, 1);
    private static final List<Episode> EPISODES = List.of(
            new Episode("early", FIRST, FIRST.plus(13), FIRST.plus(10)),
            new Episode("late", FIRST.plus(14), FIRST.plus(29), null));
    private static final Series GDP = series("gdp", EffectivenessTest::gdp);
    private static final Series EFFECT = series(
            "effect",
            t -> (t < 14 ? share(t) + 0.5 * share(t - 1) : 3 * share(t) + 2 * share(t - 1) - 1)
                    + Math.cos(2.9 * t * t));
    private static final Effectiveness RESULT = given(t -> t < 4 ? Double.NaN : purchases(t));

    @Test
    void theRegressionIsNumpys() {
        assertThat(RESULT.regression().coefficients().keySet())
                .containsExactly(
                        "actual", "actual(-1)", "constant", "early*actual", "early*actual(-1)", "early*constant");
        assertThat(column(Estimate::value))
                .containsExactly(
                        new double[] {
                            3.3317872163, 1.7081505988, -1.2423755362, -2.1972331711, -1.3223334216, 0.8998968719
                        },
                        CLOSE);
        assertThat(column(Estimate::standardError))
                .containsExactly(
                        new double[] {0.512969845, 0.4752015065, 0.2631410861, 0.7545260848, 0.7055569562, 0.4093084091
                        },
                        CLOSE);
        assertThat(column(Estimate::pValue))
                .containsExactly(
                        new double[] {3.1889e-06, 0.001932118, 0.000148597, 0.0089383285, 0.0763686343, 0.0404969437},
                        CLOSE);
        assertThat(RESULT.regression().rSquared()).isCloseTo(0.8102943079, CLOSE);
        assertThat(RESULT.regression().observations()).isEqualTo(25);
    }

    @Test
    void theCorrelationsAreNumpys() {
        assertThat(RESULT.correlation()).isCloseTo(0.7831868574, CLOSE);
        assertThat(RESULT.regimes().get("early").correlation()).isCloseTo(0.6101727608, CLOSE);
        assertThat(RESULT.regimes().get("late").correlation()).isCloseTo(0.9029241893, CLOSE);
    }

    @Test
    void theCostIsTheInverseOfTheTotalEffect() {
        InRegime early = RESULT.regimes().get("early");
        double total = 1.5203712223;
        double error = 0.6898816168;
        assertThat(early.total().value()).isCloseTo(total, CLOSE);
        assertThat(early.total().standardError()).isCloseTo(error, CLOSE);
        assertThat(early.cost().percentOfGdp()).isCloseTo(1 / total, CLOSE);
        assertThat(early.cost().standardError()).isCloseTo(error / total / total, CLOSE);
        assertThat(early.cost().amount()).isCloseTo(1200 / total, within(1e-6));
        assertThat(RESULT.regimes().get("late").cost().pricedAt()).isEqualTo(FIRST.plus(29));
    }

    @Test
    void periodsWithoutDataAreNamed() {
        assertThat(RESULT.leftOut())
                .extracting(LeftOut::describe)
                .containsExactly(
                        "Left out of regime 'early', 2010-Q1 to 2010-Q4: the correlation and regression, as 'bought' has no value.",
                        "Left out of regime 'early', 2011-Q1: the correlation and regression, as a lag of the actual interventions is missing.");
    }

    @Test
    void aRegimeWithoutInterventionsLosesItsDummy() {
        for (double none : new double[] {0, Double.NaN}) {
            Effectiveness result = given(t -> t < 14 ? none : purchases(t));
            assertThat(result.regression().coefficients()).containsOnlyKeys("actual", "actual(-1)", "constant");
            assertThat(result.regimes().get("early").cost()).isNull();
            assertThat(result.leftOut()).extracting(LeftOut::part).contains("correlation", "regression and cost");
        }
    }

    @Test
    void interventionsThatNeverVaryGiveNoRegression() {
        assertThat(given(t -> gdp(t) / 300).regression()).isNull();
    }

    @Test
    void anEffectOfTheWrongSignHasNoCost() {
        Effectiveness result = given(t -> -purchases(t));
        assertThat(result.regimes().get("late").cost()).isNull();
        assertThat(result.leftOut()).extracting(LeftOut::part).contains("cost");
    }

    @Test
    void gdpMustBePositive() {
        assertThatThrownBy(() -> new Evidence(EFFECT, GDP, series("gdp", t -> t), 1))
                .hasMessageContaining("not always positive");
    }

    private static Effectiveness given(IntToDoubleFunction purchases) {
        return Effectiveness.of(new Evidence(EFFECT, series("bought", purchases), GDP, 1), EPISODES);
    }

    private static double[] column(ToDoubleFunction<Estimate> figure) {
        return RESULT.regression().coefficients().values().stream()
                .mapToDouble(figure)
                .toArray();
    }

    private static double purchases(int t) {
        return 900 * Math.sin(1.3 * t) + 20.0 * t;
    }

    private static double gdp(int t) {
        return 100_000 + 2_000.0 * t;
    }

    private static double share(int t) {
        return 100 * purchases(t) / gdp(t);
    }

    private static Series series(String name, IntToDoubleFunction value) {
        return Series.of(name, FIRST, IntStream.range(0, 30).mapToDouble(value).toArray());
    }
}
