package io.obriy.data.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.obriy.data.transform.Disaggregation.Constraint;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.List;
import java.util.Random;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The indicator runs two quarters beyond the years at each end. */
class DisaggregationTest {

    private static final int YEARS = 12;
    private static final int QUARTERS = 4 * YEARS + 4;

    private final SimpleMatrix indicator = new SimpleMatrix(QUARTERS, 1);
    private final SimpleMatrix truth = new SimpleMatrix(QUARTERS, 1);

    DisaggregationTest() {
        var random = new Random(3);
        double error = 0;
        for (int t = 0; t < QUARTERS; t++) {
            error = 0.9 * error + random.nextGaussian();
            indicator.set(t, 50 + t + 4 * random.nextGaussian());
            truth.set(t, 10 + 2 * indicator.get(t) + error);
        }
    }

    @ParameterizedTest
    @EnumSource
    void dentonSolvesItsConstrainedMinimum(Constraint constraint) {
        SimpleMatrix sums = aggregator(constraint);
        for (boolean proportional : new boolean[] {true, false}) {
            var differences = new SimpleMatrix(QUARTERS - 1, QUARTERS);
            for (int t = 1; t < QUARTERS; t++) {
                differences.set(t - 1, t, proportional ? 1 / indicator.get(t) : 1);
                differences.set(t - 1, t - 1, proportional ? -1 / indicator.get(t - 1) : -1);
            }
            SimpleMatrix penalty = differences.transpose().mult(differences);
            SimpleMatrix expected = penalty.concatColumns(sums.transpose())
                    .concatRows(sums.concatColumns(new SimpleMatrix(YEARS, YEARS)))
                    .solve(penalty.mult(indicator).concatRows(sums.mult(truth)));
            assertThat(problem(constraint).denton(proportional).values())
                    .containsExactly(expected.rows(0, QUARTERS).getDDRM().data, within(1e-7));
        }
    }

    @ParameterizedTest
    @EnumSource
    void chowLinIsDenseGlsAtTheLikeliestRho(Constraint constraint) {
        Disaggregation.Regression fit = problem(constraint).chowLin(null);
        Gls best = gls(constraint, fit.rho());
        assertThat(fit.series().values()).containsExactly(best.path().getDDRM().data, within(1e-7));
        assertThat(fit.coefficients().get(1)).isCloseTo(best.slope(), within(1e-9));
        for (int i = 0; i < 100; i++) {
            assertThat(gls(constraint, i / 100.0).logLikelihood()).isLessThan(best.logLikelihood() + 1e-9);
        }
        assertThat(problem(constraint).chowLin(-0.4).series().values())
                .containsExactly(gls(constraint, -0.4).path().getDDRM().data, within(1e-7));
    }

    @Test
    void collinearIndicatorsAreRefused() {
        Series years = Series.of(
                "y", Period.year(2000), aggregator(Constraint.SUM).mult(truth).getDDRM().data);
        var problem = new Disaggregation(years, List.of(quarters(), quarters().map(x -> 3 * x + 1)), Constraint.SUM);
        assertThatThrownBy(() -> problem.chowLin(null)).hasMessageContaining("combination of the others");
    }

    private record Gls(SimpleMatrix path, double slope, double logLikelihood) {}

    private Gls gls(Constraint constraint, double rho) {
        var errors = new SimpleMatrix(QUARTERS, QUARTERS);
        for (int i = 0; i < QUARTERS * QUARTERS; i++) {
            errors.set(i, Math.pow(rho, Math.abs(i / QUARTERS - i % QUARTERS)));
        }
        SimpleMatrix sums = aggregator(constraint);
        SimpleMatrix regressors = SimpleMatrix.ones(QUARTERS, 1).concatColumns(indicator);
        SimpleMatrix x = sums.mult(regressors);
        SimpleMatrix y = sums.mult(truth);
        SimpleMatrix precision = sums.mult(errors).mult(sums.transpose()).invert();
        SimpleMatrix beta = x.transpose()
                .mult(precision)
                .mult(x)
                .solve(x.transpose().mult(precision).mult(y));
        SimpleMatrix residuals = y.minus(x.mult(beta));
        return new Gls(
                regressors
                        .mult(beta)
                        .plus(errors.mult(sums.transpose()).mult(precision).mult(residuals)),
                beta.get(1),
                (Math.log(precision.determinant()) - YEARS * Math.log(residuals.dot(precision.mult(residuals)))) / 2);
    }

    private Disaggregation problem(Constraint constraint) {
        Series years = Series.of(
                "y", Period.year(2000), aggregator(constraint).mult(truth).getDDRM().data);
        return new Disaggregation(years, List.of(quarters()), constraint);
    }

    private Series quarters() {
        return Series.of("x", Period.quarter(1999, 3), indicator.getDDRM().data);
    }

    private static SimpleMatrix aggregator(Constraint constraint) {
        double[] weights = switch (constraint) {
            case SUM -> new double[] {1, 1, 1, 1};
            case MEAN -> new double[] {0.25, 0.25, 0.25, 0.25};
            case LAST -> new double[] {0, 0, 0, 1};
            case FIRST -> new double[] {1, 0, 0, 0};
        };
        var sums = new SimpleMatrix(YEARS, QUARTERS);
        for (int year = 0; year < YEARS; year++) {
            sums.setRow(year, 2 + 4 * year, weights);
        }
        return sums;
    }
}
