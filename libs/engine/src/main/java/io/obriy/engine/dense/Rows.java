package io.obriy.engine.dense;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** Products of matrices held as arrays of rows. Zeros of the left factor are skipped, as model matrices are sparse. */
public final class Rows {

    private Rows() {}

    public static double[][] of(DMatrixRMaj matrix) {
        double[][] rows = new double[matrix.numRows][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(matrix.data, i * matrix.numCols, (i + 1) * matrix.numCols));
        return rows;
    }

    /** The product of the leading {@code right.length} columns of {@code left} with {@code right}. */
    public static double[][] multiply(double[][] left, double[][] right, int columns) {
        double[][] product = new double[left.length][columns];
        for (int i = 0; i < left.length; i++) {
            addProduct(product[i], left[i], right);
        }
        return product;
    }

    /** Adds to {@code sum} each of the rows, times its weight. */
    public static void addProduct(double[] sum, double[] weights, double[][] rows) {
        int k = 0;
        for (; k + 3 < rows.length; k += 4) {
            double a = weights[k];
            double b = weights[k + 1];
            double c = weights[k + 2];
            double d = weights[k + 3];
            if (a != 0 || b != 0 || c != 0 || d != 0) {
                addFour(sum, a, rows[k], b, rows[k + 1], c, rows[k + 2], d, rows[k + 3]);
            }
        }
        for (; k < rows.length; k++) {
            add(sum, weights[k], rows[k]);
        }
    }

    private static void addFour(
            double[] sum, double a, double[] p, double b, double[] q, double c, double[] r, double d, double[] s) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += (a * p[j] + b * q[j]) + (c * r[j] + d * s[j]);
        }
    }

    /** Adds {@code weight * row} to {@code sum}, over the length of the shorter. */
    public static void add(double[] sum, double weight, double[] row) {
        if (weight == 0) {
            return;
        }
        int length = Math.min(sum.length, row.length);
        for (int j = 0; j < length; j++) {
            sum[j] += weight * row[j];
        }
    }

    /** The inner product over the length of the shorter. */
    public static double dot(double[] left, double[] right) {
        int length = Math.min(left.length, right.length);
        double sum = 0;
        for (int j = 0; j < length; j++) {
            sum += left[j] * right[j];
        }
        return sum;
    }

    public static double[] scaled(double[] row, double factor) {
        double[] result = new double[row.length];
        add(result, factor, row);
        return result;
    }

    /** The transpose of the leading columns. */
    public static double[][] transpose(double[][] matrix, int columns) {
        double[][] result = new double[columns][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < columns; j++) {
                result[j][i] = matrix[i][j];
            }
        }
        return result;
    }

    public static double[][] copy(double[][] matrix) {
        double[][] result = new double[matrix.length][];
        Arrays.setAll(result, i -> matrix[i].clone());
        return result;
    }

    /** Removes the asymmetry that rounding leaves in a covariance matrix. */
    public static void symmetrise(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                double mean = (matrix[i][j] + matrix[j][i]) / 2;
                matrix[i][j] = mean;
                matrix[j][i] = mean;
            }
        }
    }
}
