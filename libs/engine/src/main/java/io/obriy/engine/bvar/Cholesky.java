package io.obriy.engine.bvar;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.function.DoubleSupplier;

/**
 * Factors a positive definite matrix as L'L, with L lower triangular, from the last row up. The rows are too short for
 * vector loops to pay, so two are done at a time, with their sums in registers. One serves one thread, and may be used again.
 */
final class Cholesky {

    /** The share of a diagonal entry below which a pivot is mostly rounding. */
    private static final double SMALLEST_PIVOT = 1e-14;

    private final double[][] lower;
    private final double[] inverseDiagonal;

    Cholesky(int size) {
        lower = new double[size][size];
        inverseDiagonal = new double[size];
    }

    static Cholesky of(double[][] matrix) {
        var factor = new Cholesky(matrix.length);
        factor.factor(1, matrix, new double[matrix.length]);
        return factor;
    }

    /** Factors a multiple of a matrix's leading block, plus a diagonal. Only the lower triangle is read. */
    void factor(double multiple, double[][] matrix, double[] diagonal) {
        int i = lower.length - 1;
        for (; i > 0; i -= 2) {
            startPair(i, multiple, matrix[i], matrix[i - 1]);
            double[] row = lower[i];
            double[] above = lower[i - 1];
            double scale = pivot(i, multiple * matrix[i][i], diagonal[i]);
            double link = row[i - 1] * scale;
            row[i - 1] = link;
            above[i - 1] -= link * link;
            double scaleAbove = pivot(i - 1, multiple * matrix[i - 1][i - 1], diagonal[i - 1]);
            for (int j = 0; j < i - 1; j++) {
                double entry = row[j] * scale;
                row[j] = entry;
                above[j] = (above[j] - link * entry) * scaleAbove;
            }
        }
        if (i == 0) {
            lower[0][0] = multiple * matrix[0][0];
            for (int below = 1; below < lower.length; below++) {
                lower[0][0] -= lower[below][0] * lower[below][0];
            }
            pivot(0, multiple * matrix[0][0], diagonal[0]);
        }
    }

    /** Sets a row and the one above it to the matrix's, less what the finished rows account for. */
    private void startPair(int i, double multiple, double[] source, double[] sourceAbove) {
        double[] row = lower[i];
        double[] above = lower[i - 1];
        int j = 0;
        for (; j + 3 <= i; j += 4) {
            double a0 = 0;
            double a1 = 0;
            double a2 = 0;
            double a3 = 0;
            double b0 = 0;
            double b1 = 0;
            double b2 = 0;
            double b3 = 0;
            for (int below = i + 1; below < lower.length; below++) {
                double[] done = lower[below];
                double a = done[i];
                double b = done[i - 1];
                a0 += a * done[j];
                b0 += b * done[j];
                a1 += a * done[j + 1];
                b1 += b * done[j + 1];
                a2 += a * done[j + 2];
                b2 += b * done[j + 2];
                a3 += a * done[j + 3];
                b3 += b * done[j + 3];
            }
            row[j] = multiple * source[j] - a0;
            row[j + 1] = multiple * source[j + 1] - a1;
            row[j + 2] = multiple * source[j + 2] - a2;
            row[j + 3] = multiple * source[j + 3] - a3;
            above[j] = multiple * sourceAbove[j] - b0;
            above[j + 1] = multiple * sourceAbove[j + 1] - b1;
            above[j + 2] = multiple * sourceAbove[j + 2] - b2;
            above[j + 3] = multiple * sourceAbove[j + 3] - b3;
        }
        for (; j <= i; j++) {
            double a0 = 0;
            double b0 = 0;
            for (int below = i + 1; below < lower.length; below++) {
                double[] done = lower[below];
                a0 += done[i] * done[j];
                b0 += done[i - 1] * done[j];
            }
            row[j] = multiple * source[j] - a0;
            above[j] = multiple * sourceAbove[j] - b0;
        }
        above[i] = 0;
    }

    /** Finishes a diagonal entry, and gives the factor on the rest of its row. */
    private double pivot(int i, double ofMatrix, double added) {
        double square = lower[i][i] + added;
        if (!(square > SMALLEST_PIVOT * Math.abs(ofMatrix + added))) {
            throw new InvalidInputException(
                    Fault.of(
                            "The posterior has collapsed: some combination of the variables or their lags is fitted exactly",
                            "Give more data, fewer lags, a tighter prior on the coefficients and steady states, or a proper prior for the covariance."));
        }
        lower[i][i] = Math.sqrt(square);
        inverseDiagonal[i] = 1 / lower[i][i];
        return inverseDiagonal[i];
    }

    double[] row(int index) {
        return lower[index];
    }

    /** Replaces b by the x of L'x = b. */
    void solveTransposed(double[] vector) {
        int i = lower.length - 1;
        for (; i > 0; i -= 2) {
            double[] row = lower[i];
            double[] above = lower[i - 1];
            double last = vector[i] * inverseDiagonal[i];
            double before = (vector[i - 1] - last * row[i - 1]) * inverseDiagonal[i - 1];
            vector[i] = last;
            vector[i - 1] = before;
            for (int j = 0; j < i - 1; j++) {
                vector[j] -= last * row[j] + before * above[j];
            }
        }
        if (i == 0) {
            vector[0] *= inverseDiagonal[0];
        }
    }

    /** Replaces b by the x of Lx = b. */
    void solve(double[] vector) {
        int i = lower.length % 2;
        if (i == 1) {
            vector[0] *= inverseDiagonal[0];
        }
        for (; i < lower.length; i += 2) {
            double[] row = lower[i];
            double[] below = lower[i + 1];
            double first = vector[i];
            double second = vector[i + 1];
            for (int j = 0; j < i; j++) {
                first -= row[j] * vector[j];
                second -= below[j] * vector[j];
            }
            vector[i] = first * inverseDiagonal[i];
            vector[i + 1] = (second - below[i] * vector[i]) * inverseDiagonal[i + 1];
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
