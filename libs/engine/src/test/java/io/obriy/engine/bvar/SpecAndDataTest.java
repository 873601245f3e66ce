package io.obriy.engine.bvar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

class SpecAndDataTest {

    private static final Period START = Examples.START;
    private static final BvarSpec SPEC = Examples.spec(2);
    private static final double[] NOISE = new Random(1).doubles(40).toArray();

    @Test
    void allFaultsOfASpecComeTogether() {
        assertThatThrownBy(() -> new BvarSpec(
                        List.of(
                                new Variable("a", Double.NaN, false, List.of(LevelPrior.between(2, 1))),
                                SPEC.variables().get(0)),
                        0,
                        new Minnesota(0, 1, 1, 1),
                        List.of(new Regime("old", null), new Regime("new", null)),
                        List.of(new Episode("storm", START, List.of(), 2)),
                        new CovariancePrior(1, List.of(1.0))))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        invalid -> assertThat(invalid.faults())
                                .extracting(Fault::field)
                                .containsExactly(
                                        "variables[0].ownLag",
                                        "variables[0].steadyState",
                                        "variables[0].steadyState[0]",
                                        "variables[1].name",
                                        "lags",
                                        "minnesota.overall",
                                        "regimes[1].from",
                                        "episodes[0].scales",
                                        "episodes[0].decay",
                                        "covariancePrior.degreesOfFreedom",
                                        "covariancePrior.scale"));
    }

    @Test
    void episodesFadeAndRegimesBeginOnTheirDates() {
        assertThat(IntStream.range(3, 8)
                        .mapToDouble(t -> SPEC.scaleAt(START.plus(t)))
                        .toArray())
                .containsExactly(1, 2, 3, 2, 1.5);
        assertThat(SPEC.regimeAt(START.plus(5))).isZero();
        assertThat(SPEC.regimeAt(START.plus(6))).isOne();
    }

    @Test
    void theMinnesotaPriorFollowsItsDefinition() {
        CoefficientPrior prior = CoefficientPrior.of(SPEC, new double[] {4, 1});
        assertThat(prior.mean()).isDeepEqualTo(new double[][] {{0.7, 0, 0, 0}, {0, 0.3, 0, 0}});
        assertThat(prior.variance()[0]).containsExactly(new double[] {0.0625, 0.04, 0.015625, 0.01}, within(1e-15));
        assertThat(prior.variance()[1]).containsExactly(new double[] {0.01, 0.0625, 0.0025, 0.015625}, within(1e-15));
    }

    @Test
    void residualVariancesAreThoseOfWeightedAutoregressions() {
        BvarData data = Examples.simulate(SPEC, Examples.truth(2), 30, new Random(2));
        var explained = new SimpleMatrix(28, 1);
        var regressors = new SimpleMatrix(28, 3);
        for (int t = 2; t < 30; t++) {
            double scale = SPEC.scaleAt(START.plus(t));
            explained.set(t - 2, data.rows()[t][1] / scale);
            regressors.setRow(t - 2, 0, 1 / scale, data.rows()[t - 1][1] / scale, data.rows()[t - 2][1] / scale);
        }
        SimpleMatrix residuals = explained.minus(regressors.mult(regressors.solve(explained)));
        assertThat(CoefficientPrior.residualVariances(SPEC, data)[1])
                .isCloseTo(residuals.dot(residuals) / 25, within(1e-12));
    }

    @Test
    void raggedEdgesAreCutOff() {
        BvarData data = BvarData.of(SPEC, bank(Series.of("b", START.plus(3), NOISE)), null, null);
        assertThat(data.start()).isEqualTo(START.plus(3));
        assertThat(data.end()).isEqualTo(START.plus(39));
        assertThat(data.rows()[0]).containsExactly(NOISE[3], NOISE[0]);
    }

    @Test
    void badDataAreRefusedByTheirCause() {
        double[] gapped = NOISE.clone();
        gapped[5] = Double.NaN;
        Series noise = Series.of("b", START, NOISE);
        assertRefused(Series.of("b", START, gapped), "'b' has no usable value in 2001-Q2");
        assertRefused(noise.named("c"), "no values of 'b'");
        assertRefused(noise.map(x -> 0.1), "'b' is constant");
        assertRefused(noise.map(x -> 3 - 2 * x), "'b' is collinear with a");
        assertRefused(Series.of("b", START.plus(1), NOISE), "no shock of its own");
        assertRefused(
                Series.of("b", START, IntStream.range(0, 40).asDoubleStream().toArray()), "its own lags");
        assertRefused(Series.of("b", START.plus(35), NOISE), "has 5 periods");
        assertRefused(Series.of("b", START.plus(50), NOISE), "In no period");
        assertRefused(Series.of("b", Period.month(2000, 1), NOISE), "one frequency");
    }

    private static Databank bank(Series second) {
        return Databank.of(Series.of("a", START, NOISE), second);
    }

    private static void assertRefused(Series second, String cause) {
        assertThatThrownBy(() -> BvarData.of(SPEC, bank(second), null, null).check(SPEC))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
