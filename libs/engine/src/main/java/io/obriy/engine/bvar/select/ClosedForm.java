package io.obriy.engine.bvar.select;

import io.obriy.engine.bvar.BvarData;
import io.obriy.engine.bvar.BvarDraw;
import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.bvar.CoefficientPrior;
import io.obriy.engine.bvar.Conditionals;
import io.obriy.engine.dense.Lapack;
import io.obriy.engine.dense.Rows;
import java.util.Arrays;
import java.util.List;
import org.netlib.util.intW;

/**
 * The log density of the data given the covariance and the steady state, with the coefficients integrated out.
 *
 * <p>With prior standard deviations tD, it is the likelihood at the prior mean, less half of log|I + t²M|, plus half of
 * t²g'(I + t²M)⁻¹g, where M = D(Σ⁻¹ ⊗ X'X)D and g is D times the score at the prior mean. M is made tridiagonal once
 * by Householder reflections (Golub and Van Loan, section 8.3), after which any t and any mean take linear time.
 */
final class ClosedForm {

    private final Conditionals conditionals;
    private final double[][] moments;
    private final Covariance covariance;
    private final int equations;
    private final int regressors;
    private final double constant;

    /** Of the draw, only the covariance and the steady state count, so its lags may be any. */
    ClosedForm(BvarSpec spec, BvarData data, BvarDraw held) {
        conditionals = new Conditionals(spec, data);
        moments = conditionals.moments(held.steadyState());
        covariance = Covariance.of(held.covariance());
        equations = spec.size();
        regressors = equations * spec.lags();
        constant = -conditionals.observations() * (equations * Math.log(2 * Math.PI) + covariance.logDeterminant()) / 2
                - equations * conditionals.logScales();
    }

    double at(CoefficientPrior prior) {
        return over(prior.variance(), List.<double[][]>of(prior.mean()), new double[] {1})[0][0];
    }

    /** By stretch, then by mean. A stretch multiplies every prior standard deviation. */
    double[][] over(double[][] variance, List<double[][]> means, double[] stretches) {
        int size = equations * regressors;
        double[] spread = new double[size];
        Arrays.setAll(spread, i -> Math.sqrt(variance[i / regressors][i % regressors]));
        double[] scores = new double[size * means.size()];
        double[] atMean = new double[means.size()];
        for (int m = 0; m < means.size(); m++) {
            atMean[m] = constant - covariance.weigh(conditionals.residualProducts(means.get(m), moments)) / 2;
            double[][] score = score(means.get(m));
            for (int i = 0; i < size; i++) {
                scores[m * size + i] = spread[i] * score[i / regressors][i % regressors];
            }
        }
        Tridiagonal reduced = Tridiagonal.reduce(information(spread), scores, size);
        double[][] values = new double[stretches.length][];
        Arrays.setAll(values, s -> reduced.addGains(atMean, stretches[s] * stretches[s]));
        return values;
    }

    private double[][] score(double[][] mean) {
        double[][] unexplained = new double[equations][regressors];
        for (int i = 0; i < equations; i++) {
            for (int r = 0; r < regressors; r++) {
                unexplained[i][r] = moments[r][regressors + i] - Rows.dot(mean[i], moments[r]);
            }
        }
        return Rows.multiply(covariance.precision(), unexplained, regressors);
    }

    /** The lower triangle, by columns. */
    private double[] information(double[] spread) {
        int size = spread.length;
        double[] matrix = new double[size * size];
        for (int column = 0; column < size; column++) {
            double[] precision = covariance.precision()[column / regressors];
            double[] products = moments[column % regressors];
            for (int row = column; row < size; row++) {
                matrix[column * size + row] =
                        spread[column] * spread[row] * precision[row / regressors] * products[row % regressors];
            }
        }
        return matrix;
    }

    /** M, and the scores one after another, in the basis in which M is tridiagonal. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Tridiagonal(double[] diagonal, double[] beside, double[] scores) {

        static Tridiagonal reduce(double[] matrix, double[] scores, int size) {
            double[] diagonal = new double[size];
            double[] beside = new double[size];
            double[] reflections = new double[size];
            int count = scores.length / size;
            var status = new intW(0);
            Lapack.ROUTINES.dsytd2("L", size, matrix, size, diagonal, beside, reflections, status);
            Lapack.ROUTINES.dormtr(
                    "L",
                    "L",
                    "T",
                    size,
                    count,
                    matrix,
                    size,
                    reflections,
                    scores,
                    size,
                    new double[count],
                    count,
                    status);
            return new Tridiagonal(diagonal, beside, scores);
        }

        /** Factors I + weight M as LDL', which gives both the determinant and the quadratic forms. */
        double[] addGains(double[] atMean, double weight) {
            int size = diagonal.length;
            double[] pivots = new double[size];
            double[] multipliers = new double[size];
            double logDeterminant = 0;
            for (int i = 0; i < size; i++) {
                double link = i == 0 ? 0 : weight * beside[i - 1];
                multipliers[i] = i == 0 ? 0 : link / pivots[i - 1];
                pivots[i] = 1 + weight * diagonal[i] - multipliers[i] * link;
                logDeterminant += Math.log(pivots[i]);
            }
            double[] values = new double[atMean.length];
            for (int m = 0; m < values.length; m++) {
                double solved = 0;
                double form = 0;
                for (int i = 0; i < size; i++) {
                    solved = scores[m * size + i] - multipliers[i] * solved;
                    form += solved * solved / pivots[i];
                }
                values[m] = atMean[m] + (weight * form - logDeterminant) / 2;
            }
            return values;
        }
    }
}
