package io.obriy.benchmarks.bvar;

import io.obriy.engine.bvar.BvarData;
import io.obriy.engine.bvar.BvarDraw;
import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.bvar.CoefficientPrior;
import io.obriy.engine.bvar.LevelPrior;
import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.simple.SimpleMatrix;

/**
 * One chain of Villani's (2009) Gibbs sampler as it is usually written, in EJML's dense matrices. All coefficients are
 * drawn at once from their Kronecker precision, and again while the companion matrix has an explosive root.
 *
 * <p>It is not slowed on purpose: the large precision is factored once a sweep and never inverted, and the roots are found
 * without their vectors. It shares only the prior's moments with the engine.
 */
final class TextbookSampler {

    private final BvarSpec spec;
    private final BvarData data;
    private final Random random;
    private final CoefficientPrior prior;
    private final int size;
    private final int regressors;
    private final int periods;
    private final int[] regimes;
    private final double[] inverseScales;

    /** By equation and regressor. */
    private SimpleMatrix coefficients;
    /** By regime and variable. */
    private SimpleMatrix steadyState;

    TextbookSampler(BvarSpec spec, BvarData data, long seed) {
        this.spec = spec;
        this.data = data;
        random = new Random(seed);
        prior = CoefficientPrior.of(spec, data);
        size = spec.size();
        regressors = size * spec.lags();
        periods = data.length() - spec.lags();
        regimes = new int[data.length()];
        inverseScales = new double[data.length()];
        for (int t = 0; t < data.length(); t++) {
            regimes[t] = spec.regimeAt(data.start().plus(t));
            inverseScales[t] = 1 / spec.scaleAt(data.start().plus(t));
        }
        coefficients = new SimpleMatrix(prior.mean());
        steadyState = new SimpleMatrix(spec.regimes().size(), size);
        for (int at = 0; at < steadyState.getNumElements(); at++) {
            steadyState.set(at, levelPrior(at).mean());
        }
    }

    BvarDraw sweep() {
        SimpleMatrix current = deviations(0, size);
        SimpleMatrix lagged = deviations(1, regressors);
        SimpleMatrix precision = drawPrecision(current.minus(lagged.mult(coefficients.transpose())));
        drawCoefficients(current, lagged, precision);
        drawSteadyState(precision);
        return new BvarDraw(coefficients.toArray2(), precision.invert().toArray2(), steadyState.toArray2());
    }

    /** From the steady state, by period and then by lag and variable, each period divided by its shocks' scale. */
    private SimpleMatrix deviations(int firstLag, int columns) {
        var deviations = new SimpleMatrix(periods, columns);
        for (int t = spec.lags(); t < data.length(); t++) {
            for (int column = 0; column < columns; column++) {
                int when = t - firstLag - column / size;
                double deviation = data.rows()[when][column % size] - steadyState.get(regimes[when], column % size);
                deviations.set(t - spec.lags(), column, deviation * inverseScales[t]);
            }
        }
        return deviations;
    }

    /** Under the Jeffreys prior it is Wishart: the cross-product of as many normal vectors as there are periods. */
    private SimpleMatrix drawPrecision(SimpleMatrix residuals) {
        SimpleMatrix root = lowerFactor(residuals.transpose().mult(residuals).invert());
        SimpleMatrix vectors = root.mult(standardNormal(size, periods));
        return vectors.mult(vectors.transpose());
    }

    private void drawCoefficients(SimpleMatrix current, SimpleMatrix lagged, SimpleMatrix precision) {
        SimpleMatrix posterior = precision.kron(lagged.transpose().mult(lagged));
        SimpleMatrix information = precision.mult(current.transpose().mult(lagged));
        for (int at = 0; at < size * regressors; at++) {
            double variance = prior.variance()[at / regressors][at % regressors];
            posterior.set(at, at, posterior.get(at, at) + 1 / variance);
            information.set(at, information.get(at) + prior.mean()[at / regressors][at % regressors] / variance);
        }
        SimpleMatrix factor = lowerFactor(posterior);
        do {
            coefficients = drawNormal(factor, information);
        } while (isExplosive());
    }

    private boolean isExplosive() {
        var companion = new SimpleMatrix(regressors, regressors);
        companion.insertIntoThis(0, 0, coefficients);
        companion.insertIntoThis(size, 0, SimpleMatrix.identity(regressors - size));
        var roots = DecompositionFactory_DDRM.eig(regressors, false, false);
        if (!roots.decompose(companion.getDDRM())) {
            throw new IllegalStateException("The roots were not found");
        }
        for (int i = 0; i < regressors; i++) {
            if (roots.getEigenvalue(i).getMagnitude() >= 1) {
                return true;
            }
        }
        return false;
    }

    /** Generalised least squares of the filtered data on the filtered regime dummies, one period at a time. */
    private void drawSteadyState(SimpleMatrix precision) {
        int count = steadyState.getNumElements();
        var posterior = new SimpleMatrix(count, count);
        var information = new SimpleMatrix(count, 1);
        for (int at = 0; at < count; at++) {
            double variance = levelPrior(at).std() * levelPrior(at).std();
            posterior.set(at, at, 1 / variance);
            information.set(at, levelPrior(at).mean() / variance);
        }
        for (int t = spec.lags(); t < data.length(); t++) {
            double[] filtered = data.rows()[t].clone();
            double[][] dummies = new double[size][count];
            for (int i = 0; i < size; i++) {
                dummies[i][regimes[t] * size + i] = 1;
                for (int lag = 1; lag <= spec.lags(); lag++) {
                    for (int j = 0; j < size; j++) {
                        double coefficient = coefficients.get(i, (lag - 1) * size + j);
                        filtered[i] -= coefficient * data.rows()[t - lag][j];
                        dummies[i][regimes[t - lag] * size + j] -= coefficient;
                    }
                }
            }
            var loadings = new SimpleMatrix(dummies);
            SimpleMatrix weighted = loadings.transpose().mult(precision).scale(inverseScales[t] * inverseScales[t]);
            posterior = posterior.plus(weighted.mult(loadings));
            information = information.plus(weighted.mult(new SimpleMatrix(filtered)));
        }
        information.reshape(spec.regimes().size(), size);
        steadyState = drawNormal(lowerFactor(posterior), information);
    }

    private LevelPrior levelPrior(int at) {
        return spec.variables().get(at % size).steadyState().get(at / size);
    }

    /** Takes the factor of the precision, and the precision times the mean. The draw has the shape of the latter. */
    private SimpleMatrix drawNormal(SimpleMatrix factor, SimpleMatrix information) {
        SimpleMatrix draw = information.copy();
        double[] entries = draw.getDDRM().data;
        TriangularSolver_DDRM.solveL(factor.getDDRM().data, entries, entries.length);
        for (int at = 0; at < entries.length; at++) {
            entries[at] += random.nextGaussian();
        }
        TriangularSolver_DDRM.solveTranL(factor.getDDRM().data, entries, entries.length);
        return draw;
    }

    /** Overwrites the matrix. */
    private static SimpleMatrix lowerFactor(SimpleMatrix matrix) {
        DMatrixRMaj entries = matrix.getDDRM();
        if (!DecompositionFactory_DDRM.chol(entries.numRows, true).decompose(entries)) {
            throw new IllegalStateException("A precision is not positive definite");
        }
        return matrix;
    }

    private SimpleMatrix standardNormal(int rows, int columns) {
        double[] entries = new double[rows * columns];
        Arrays.setAll(entries, unused -> random.nextGaussian());
        return new SimpleMatrix(rows, columns, true, entries);
    }
}
