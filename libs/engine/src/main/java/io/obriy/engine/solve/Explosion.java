package io.obriy.engine.solve;

import io.obriy.engine.dense.Kernel;
import java.util.stream.IntStream;

/**
 * Proves without computing them that no root of a matrix lies outside the unit circle. The n-th root of the norm of its
 * n-th power bounds them all (Gelfand's formula), and squaring makes n large enough to admit unit roots.
 */
final class Explosion {

    /** Half of what counts as a unit root, so that every close case is left to the roots themselves. */
    private static final double MARGIN = Solution.UNIT_ROOT_TOLERANCE / 2;

    private static final double ROUNDING = 2e-15;
    private static final int MOST_SQUARINGS = 27;

    private Explosion() {}

    /** False if there is such a root or may be. The matrix is spoilt. */
    static boolean isRuledOut(double[][] matrix) {
        int size = matrix.length;
        Kernel.flush(matrix, size, size, ROUNDING);
        boolean[] alone = loners(matrix);
        if (!IntStream.range(0, size).allMatch(i -> !alone[i] || Math.abs(matrix[i][i]) <= 1 + MARGIN)) {
            return false;
        }
        int[] core = IntStream.range(0, size).filter(i -> !alone[i]).toArray();
        double[][] power = new double[core.length][core.length];
        for (int i = 0; i < core.length; i++) {
            for (int j = 0; j < core.length; j++) {
                power[i][j] = matrix[core[i]][core[j]];
            }
        }
        return growsSlowly(power, matrix);
    }

    /** The states that feed no loop, or are fed by none, beyond their own lag. That lag's coefficient is their root. */
    private static boolean[] loners(double[][] matrix) {
        boolean[] alone = new boolean[matrix.length];
        boolean found = true;
        while (found) {
            found = false;
            for (int i = 0; i < alone.length; i++) {
                if (!alone[i] && !isFedAndFeeds(matrix, i, alone)) {
                    alone[i] = true;
                    found = true;
                }
            }
        }
        return alone;
    }

    private static boolean isFedAndFeeds(double[][] matrix, int state, boolean[] ignored) {
        boolean fed = false;
        boolean feeds = false;
        for (int j = 0; j < ignored.length && !(fed && feeds); j++) {
            if (j != state && !ignored[j]) {
                fed |= matrix[state][j] != 0;
                feeds |= matrix[j][state] != 0;
            }
        }
        return fed && feeds;
    }

    private static boolean growsSlowly(double[][] power, double[][] spare) {
        int size = power.length;
        var kernel = new Kernel(size);
        for (int squarings = 0; squarings <= MOST_SQUARINGS; squarings++) {
            double norm = norm(power);
            if (StrictMath.log(norm) <= Math.scalb(MARGIN, squarings)) {
                return true;
            }
            if (!(norm < 1e12)) {
                return false;
            }
            kernel.multiply(power, power, spare, size, size, size);
            Kernel.flush(spare, size, size, 1e-30);
            for (int i = 0; i < size; i++) {
                System.arraycopy(spare[i], 0, power[i], 0, size);
            }
        }
        return false;
    }

    private static double norm(double[][] matrix) {
        double largest = 0;
        for (double[] row : matrix) {
            double sum = 0;
            for (double entry : row) {
                sum += Math.abs(entry);
            }
            largest = Math.max(largest, sum);
        }
        return largest;
    }
}
