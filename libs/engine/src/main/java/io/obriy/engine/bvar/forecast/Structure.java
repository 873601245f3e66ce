package io.obriy.engine.bvar.forecast;

import io.obriy.engine.bvar.BvarDraw;
import io.obriy.engine.dense.Rows;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** One posterior draw with its shocks identified by the Cholesky factor of its covariance. */
final class Structure {

    private final double[][] coefficients;
    private final double[][] steadyState;
    /** Lower triangular with a unit diagonal. */
    private final double[][] impact;

    private final double[] shockSizes;
    private final int size;
    private final int lags;

    Structure(BvarDraw draw) {
        coefficients = draw.coefficients();
        steadyState = draw.steadyState();
        size = draw.size();
        lags = draw.lags();
        DMatrixRMaj factor = new DMatrixRMaj(draw.covariance());
        if (!new CholeskyDecompositionInner_DDRM(true).decompose(factor)) {
            throw new IllegalArgumentException("A draw's covariance is not positive definite");
        }
        shockSizes = new double[size];
        Arrays.setAll(shockSizes, shock -> factor.get(shock, shock));
        impact = new double[size][size];
        for (int variable = 0; variable < size; variable++) {
            for (int shock = 0; shock <= variable; shock++) {
                impact[variable][shock] = factor.get(variable, shock) / shockSizes[shock];
            }
        }
    }

    double shockSize(int shock) {
        return shockSizes[shock];
    }

    double steady(int regime, int variable) {
        return steadyState[regime][variable];
    }

    /** The responses to one unit of each shock, by step from impact, variable and shock. */
    double[][][] responses(int steps) {
        double[][][] responses = new double[steps][size][size];
        responses[0] = Rows.copy(impact);
        for (int step = 1; step < steps; step++) {
            for (int variable = 0; variable < size; variable++) {
                for (int regressor = 0; regressor < size * Math.min(lags, step); regressor++) {
                    Rows.add(
                            responses[step][variable],
                            coefficients[variable][regressor],
                            responses[step - 1 - regressor / size][regressor % size]);
                }
            }
        }
        return responses;
    }

    /** The deviations from the steady state that follow those before {@code row}, under one period's shocks. */
    double[] next(double[][] deviations, int row, double[] shocks) {
        double[] next = new double[size];
        for (int variable = 0; variable < size; variable++) {
            next[variable] = expected(deviations, row, variable) + Rows.dot(impact[variable], shocks);
        }
        return next;
    }

    /** The shocks that led to one row of deviations from the steady state. */
    double[] shocksBehind(double[][] deviations, int row) {
        double[] shocks = new double[size];
        for (int variable = 0; variable < size; variable++) {
            shocks[variable] = deviations[row][variable]
                    - expected(deviations, row, variable)
                    - Rows.dot(impact[variable], shocks);
        }
        return shocks;
    }

    private double expected(double[][] deviations, int row, int variable) {
        double[] equation = coefficients[variable];
        double sum = 0;
        for (int lag = 0; lag < lags; lag++) {
            double[] earlier = deviations[row - 1 - lag];
            for (int other = 0; other < size; other++) {
                sum += equation[lag * size + other] * earlier[other];
            }
        }
        return sum;
    }
}
