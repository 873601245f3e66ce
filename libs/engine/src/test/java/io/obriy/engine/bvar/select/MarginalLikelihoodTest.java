package io.obriy.engine.bvar.select;

import static io.obriy.engine.bvar.select.Examples.DATA;
import static io.obriy.engine.bvar.select.Examples.HELD;
import static io.obriy.engine.bvar.select.Examples.MODEL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.bvar.BvarData;
import io.obriy.engine.bvar.BvarDraw;
import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.bvar.CoefficientPrior;
import io.obriy.engine.bvar.CovariancePrior;
import io.obriy.engine.bvar.Gibbs;
import io.obriy.engine.bvar.GibbsSampling;
import io.obriy.engine.bvar.Minnesota;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.Test;

class MarginalLikelihoodTest {

    @Test
    void everyPointOfAGridHasTheDenseNormalDensityOfTheSamePeriods() {
        var grid = new Grid(
                MODEL,
                Map.of(
                        Axis.LAGS, List.of(1.0, 3.0),
                        Axis.CROSS, List.of(0.1, 1.0),
                        Axis.DECAY, List.of(1.0, 2.0),
                        Axis.EXOGENEITY, List.of(0.001, 1.0),
                        Axis.OVERALL, List.of(0.05, 3.0),
                        Axis.OWN_LAG, List.of(0.2, 1.0)),
                List.of("y0", "y2"));
        double[] scores = GridSearch.scores(grid, DATA, HELD, share -> {});
        assertThat(scores).hasSize(64);
        for (int point = 0; point < scores.length; point++) {
            BvarSpec spec = grid.at(point);
            int dropped = 3 - spec.lags();
            var sample = new BvarData(DATA.start().plus(dropped), Arrays.copyOfRange(DATA.rows(), dropped, 60));
            assertThat(scores[point]).isCloseTo(denseDensity(spec, sample, HELD), within(1e-8));
            assertThat(spec.variables().get(1).ownLag()).isEqualTo(0.3);
        }
    }

    @Test
    void chibGivesTheDenseDensityWhenPriorsPinTheCovarianceAndTheSteadyState() {
        BvarSpec pinned = Examples.model(3, 1e-4);
        var prior = new CovariancePrior(1e6, List.of(1e6, 2e6, 1.5e6));
        var spec = new BvarSpec(pinned.variables(), 2, pinned.minnesota(), pinned.regimes(), pinned.episodes(), prior);
        var held = new BvarDraw(new double[3][6], new double[][] {{1, 0, 0}, {0, 2, 0}, {0, 0, 1.5}}, new double[][] {
            {1, 1, 1}, {1.5, 1.5, 1.5}
        });
        assertThat(chib(spec, DATA).logMarginalLikelihood()).isCloseTo(denseDensity(spec, DATA, held), within(0.005));
    }

    @Test
    void chibGivesTheMatrixStudentDensityWhenOnlyTheCovarianceIsFree() {
        BvarSpec spec = Examples.model(3, 1e-4).withOwnLag(0).withMinnesota(new Minnesota(1e-4, 1, 1, 1));
        var errors = new SimpleMatrix(58, 3);
        for (int t = 2; t < 60; t++) {
            for (int i = 0; i < 3; i++) {
                errors.set(t - 2, i, (DATA.rows()[t][i] - (t < 32 ? 1 : 1.5)) / (t == 40 ? 3 : t == 41 ? 2 : 1));
            }
        }
        double exact = (1.5 - 87) * Math.log(Math.PI)
                + Gamma.logGamma(29)
                + Gamma.logGamma(28.5)
                + Gamma.logGamma(28)
                - 29 * Math.log(errors.transpose().mult(errors).determinant())
                - 3 * Math.log(6);
        assertThat(chib(spec, DATA).logMarginalLikelihood()).isCloseTo(exact, within(0.005));
    }

    @Test
    void chibAgreesWithIntegrationOverTheVarianceAndBothSteadyStates() {
        BvarSpec spec = Examples.model(1, 0.5);
        BvarData data = Examples.data(1, 60);
        CoefficientPrior prior = CoefficientPrior.of(spec, data);
        double step = 0.15;
        double sum = 0;
        for (int a = -15; a <= 15; a++) {
            for (int b = -15; b <= 15; b++) {
                // The Jeffreys prior is flat in the log of the variance.
                for (int v = -6; v <= 11; v++) {
                    var held = new BvarDraw(new double[1][2], new double[][] {{Math.exp(v * step)}}, new double[][] {
                        {1 + a * step}, {1.5 + b * step}
                    });
                    sum += Math.exp(new ClosedForm(spec, data, held).at(prior) - 2 * step * step * (a * a + b * b));
                }
            }
        }
        Chib chib = chib(spec, data);
        assertThat(chib.standardError()).isStrictlyBetween(0.0, 0.01);
        assertThat(chib.logMarginalLikelihood())
                .isCloseTo(Math.log(sum * Math.pow(step, 3) * 2 / Math.PI), within(4 * chib.standardError()));
    }

    private static Chib chib(BvarSpec spec, BvarData data) {
        return Chib.of(spec, data, Gibbs.draw(spec, data, GibbsSampling.of(2, 2000, 1), (stage, share) -> {}));
    }

    /** The density of all observations as one normal vector. */
    private static double denseDensity(BvarSpec spec, BvarData data, BvarDraw held) {
        int n = spec.size();
        int periods = data.length() - spec.lags();
        int k = n * spec.lags();
        CoefficientPrior prior = CoefficientPrior.of(spec, data);
        var design = new SimpleMatrix(periods * n, n * k);
        var covariance = new SimpleMatrix(periods * n, periods * n);
        var errors = new SimpleMatrix(periods * n, 1);
        for (int row = 0; row < periods * n; row++) {
            int t = row / n + spec.lags();
            int i = row % n;
            double error = deviation(spec, data, held, t, i);
            for (int r = 0; r < k; r++) {
                double regressor = deviation(spec, data, held, t - 1 - r / n, r % n);
                design.set(row, i * k + r, regressor * Math.sqrt(prior.variance()[i][r]));
                error -= regressor * prior.mean()[i][r];
            }
            errors.set(row, error);
            for (int j = 0; j < n; j++) {
                covariance.set(
                        row, row - i + j, Math.pow(spec.scaleAt(data.start().plus(t)), 2) * held.covariance()[i][j]);
            }
        }
        covariance = covariance.plus(design.mult(design.transpose()));
        double logDeterminant = Math.log(covariance.determinant());
        return -(periods * n * Math.log(2 * Math.PI) + logDeterminant + errors.dot(covariance.solve(errors))) / 2;
    }

    private static double deviation(BvarSpec spec, BvarData data, BvarDraw held, int t, int variable) {
        return data.rows()[t][variable]
                - held.steadyState()[spec.regimeAt(data.start().plus(t))][variable];
    }
}
