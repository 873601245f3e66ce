package io.obriy.engine.bvar;

import io.obriy.engine.dense.Kernel;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.function.DoubleSupplier;

/**
 * Factors a positive definite matrix as L'L, with L lower triangular. Working from the last row up makes every inner
 * loop run over the start of a row, which the JIT vectorises. One serves one thread, and may be used again.
 */
final class Cholesky {

    /** The share of a diagonal entry below which a pivot is mostly rounding. */
    private static final double SMALLEST_PIVOT = 1e-14;

    private final double[][] lower;
    private final Kernel kernel;

    Cholesky(int size) {
        lower = new double[size][size];
        kernel = new Kernel(size);
    }

    static Cholesky of(double[][] matrix) {
        var factor = new Cholesky(matrix.length);
        factor.factor(1, matrix, new double[matrix.length]);
        return factor;
    }

    /** Factors a multiple of a matrix's leading block, plus a diagonal. Only the lower triangle is read. */
    void factor(double multiple, double[][] matrix, double[] diagonal) {
        for (int i = lower.length - 1; i >= 0; i--) {
            double[] row = lower[i];
            double[] source = matrix[i];
            for (int j = 0; j <= i; j++) {
                row[j] = multiple * source[j];
            }
            row[i] += diagonal[i];
            double whole = row[i];
            for (int below = i + 1; below < lower.length; below++) {
                kernel.term(-lower[below][i], lower[below]);
            }
            kernel.addTo(row, i + 1);
            if (!(row[i] > SMALLEST_PIVOT * Math.abs(whole))) {
                throw new InvalidInputException(
                        Fault.of(
                                "The posterior has collapsed: some combination of the variables or their lags is fitted exactly",
                                "Give more data, fewer lags, a tighter prior on the coefficients and steady states, or a proper prior for the covariance."));
            }
            double scale = 1 / Math.sqrt(row[i]);
            for (int j = 0; j <= i; j++) {
                row[j] *= scale;
            }
        }
    }

    double[] row(int index) {
        return lower[index];
    }

    /** Replaces b by the x of L'x = b. */
    void solveTransposed(double[] vector) {
        for (int i = lower.length - 1; i >= 0; i--) {
            vector[i] /= lower[i][i];
            Kernel.add(vector, -vector[i], lower[i], 0, i);
        }
    }

    /** Replaces b by the x of Lx = b. */
    void solve(double[] vector) {
        for (int i = 0; i < lower.length; i++) {
            double[] row = lower[i];
            double sum = vector[i];
            for (int j = 0; j < i; j++) {
                sum -= row[j] * vector[j];
            }
            vector[i] = sum / row[i];
        }
    }

    /** Replaces b by a draw of the normal that has this matrix as its precision, and precision times mean equal to b. */
    void draw(double[] vector, DoubleSupplier gaussian) {
        solveTransposed(vector);
        for (int i = 0; i < lower.length; i++) {
            vector[i] += gaussian.getAsDouble();
        }
        solve(vector);
    }

    double[][] inverse() {
        double[][] inverse = new double[lower.length][lower.length];
        for (int i = 0; i < lower.length; i++) {
            inverse[i][i] = 1;
            solveTransposed(inverse[i]);
            solve(inverse[i]);
        }
        return inverse;
    }
}
