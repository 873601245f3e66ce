package io.obriy.engine.dense;

/**
 * Products of matrices with up to eight columns. The JIT's vector loops take longer to start than such a row takes
 * to add, so each step is written out eight times. Columns that a matrix lacks must be zero.
 */
public final class Eights {

    public static final int WIDTH = 8;

    private Eights() {}

    /** Lays the first rows and columns of a matrix end to end, eight entries apart, as the other methods take them. */
    public static void flatten(double[][] matrix, int rows, int columns, double[] target) {
        for (int i = 0; i < rows; i++) {
            System.arraycopy(matrix[i], 0, target, i * WIDTH, columns);
        }
    }

    public static double dot(double[] left, int leftRow, double[] right, int rightRow) {
        Operations.count(1, WIDTH);
        int i = leftRow * WIDTH;
        int j = rightRow * WIDTH;
        double first = left[i] * right[j] + left[i + 1] * right[j + 1];
        double second = left[i + 2] * right[j + 2] + left[i + 3] * right[j + 3];
        double third = left[i + 4] * right[j + 4] + left[i + 5] * right[j + 5];
        double fourth = left[i + 6] * right[j + 6] + left[i + 7] * right[j + 7];
        return (first + second) + (third + fourth);
    }

    public static void add(double[] sum, int sumRow, double weight, double[] term, int termRow) {
        Operations.count(1, WIDTH);
        int i = sumRow * WIDTH;
        int j = termRow * WIDTH;
        sum[i] += weight * term[j];
        sum[i + 1] += weight * term[j + 1];
        sum[i + 2] += weight * term[j + 2];
        sum[i + 3] += weight * term[j + 3];
        sum[i + 4] += weight * term[j + 4];
        sum[i + 5] += weight * term[j + 5];
        sum[i + 6] += weight * term[j + 6];
        sum[i + 7] += weight * term[j + 7];
    }

    /**
     * Conditions a covariance on a noisy reading of one row of loadings, and gives the reading's variance. That row of
     * the gains becomes the covariance with the reading.
     */
    public static double condition(double[] covariance, double[] loadings, int row, double noise, double[] gains) {
        Operations.count(2 * WIDTH, WIDTH);
        int first = row * WIDTH;
        double g0 = 0;
        double g1 = 0;
        double g2 = 0;
        double g3 = 0;
        double g4 = 0;
        double g5 = 0;
        double g6 = 0;
        double g7 = 0;
        for (int k = 0; k < WIDTH; k++) {
            double loading = loadings[first + k];
            int at = k * WIDTH;
            g0 += loading * covariance[at];
            g1 += loading * covariance[at + 1];
            g2 += loading * covariance[at + 2];
            g3 += loading * covariance[at + 3];
            g4 += loading * covariance[at + 4];
            g5 += loading * covariance[at + 5];
            g6 += loading * covariance[at + 6];
            g7 += loading * covariance[at + 7];
        }
        gains[first] = g0;
        gains[first + 1] = g1;
        gains[first + 2] = g2;
        gains[first + 3] = g3;
        gains[first + 4] = g4;
        gains[first + 5] = g5;
        gains[first + 6] = g6;
        gains[first + 7] = g7;
        double variance = noise + dot(gains, row, loadings, row);
        double precision = 1 / variance;
        for (int k = 0; k < WIDTH; k++) {
            double share = gains[first + k] * precision;
            int at = k * WIDTH;
            covariance[at] -= share * g0;
            covariance[at + 1] -= share * g1;
            covariance[at + 2] -= share * g2;
            covariance[at + 3] -= share * g3;
            covariance[at + 4] -= share * g4;
            covariance[at + 5] -= share * g5;
            covariance[at + 6] -= share * g6;
            covariance[at + 7] -= share * g7;
        }
        return variance;
    }

    /**
     * Sets the lower triangle of the first rows of a sum to {@code base + outer inner outer'}.
     */
    public static void sandwich(double[] outer, double[] inner, double[][] base, double[][] sum, int rows) {
        for (int i = 0; i < rows; i++) {
            sandwichRow(outer, inner, base[i], sum[i], i);
        }
    }

    private static void sandwichRow(double[] outer, double[] inner, double[] base, double[] sum, int i) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        for (int k = 0; k < WIDTH; k++) {
            double weight = outer[i * WIDTH + k];
            if (weight != 0) {
                Operations.count(1, WIDTH);
                int at = k * WIDTH;
                s0 += weight * inner[at];
                s1 += weight * inner[at + 1];
                s2 += weight * inner[at + 2];
                s3 += weight * inner[at + 3];
                s4 += weight * inner[at + 4];
                s5 += weight * inner[at + 5];
                s6 += weight * inner[at + 6];
                s7 += weight * inner[at + 7];
            }
        }
        Operations.count(i + 1, WIDTH);
        for (int j = 0; j <= i; j++) {
            int at = j * WIDTH;
            double first = (s0 * outer[at] + s1 * outer[at + 1]) + (s2 * outer[at + 2] + s3 * outer[at + 3]);
            double second = (s4 * outer[at + 4] + s5 * outer[at + 5]) + (s6 * outer[at + 6] + s7 * outer[at + 7]);
            sum[j] = base[j] + (first + second);
        }
    }
}
