package io.obriy.engine.bvar;

import io.obriy.engine.dense.Kernel;
import io.obriy.engine.dense.Rows;
import java.util.Arrays;

/**
 * Tells whether a VAR is stable without finding its roots, by squaring the companion matrix. A power with a norm below
 * 1 proves that it is, and one whose trace exceeds the number of roots proves that it is not. One serves one thread.
 *
 * <p>In any power, each block of rows is the block below it times the companion matrix, which is mostly a shift. So only
 * the last block of a square takes a full product.
 */
final class Stability {

    /** Leaves undecided, and so unstable, only roots within about 1e-8 of the unit circle. */
    private static final int MOST_SQUARINGS = 30;

    private final int size;
    private final int order;
    private final double[] units;
    private final Kernel kernel;
    private final double[][] scaled;
    private final double[][][] powers;

    /** Variables are measured in their shocks' sizes. That moves no root, and lets the norm fall below 1 sooner. */
    Stability(int lags, double[][] covariance) {
        size = covariance.length;
        order = size * lags;
        units = new double[order];
        Arrays.setAll(units, at -> Math.sqrt(covariance[at % size][at % size]));
        kernel = new Kernel(order);
        scaled = new double[size][order];
        powers = new double[2][order][order];
    }

    boolean holds(double[][] coefficients) {
        int last = order - size;
        for (int i = 0; i < size; i++) {
            double inverse = 1 / units[i];
            for (int j = 0; j < order; j++) {
                scaled[i][j] = coefficients[i][j] * (units[j] * inverse);
            }
            System.arraycopy(scaled[i], 0, powers[0][last + i], 0, order);
        }
        for (int squarings = 0; squarings <= MOST_SQUARINGS; squarings++) {
            double[][] power = powers[squarings % 2];
            fillAboveLastBlock(power);
            double trace = 0;
            for (int row = 0; row < order; row++) {
                trace += power[row][row];
            }
            if (!(Math.abs(trace) <= order)) {
                return false;
            }
            if (isSmall(power)) {
                return true;
            }
            for (int row = last; row < order; row++) {
                double[] square = powers[(squarings + 1) % 2][row];
                Arrays.fill(square, 0);
                kernel.addProduct(square, order, power[row], power, order);
            }
        }
        return false;
    }

    private void fillAboveLastBlock(double[][] power) {
        for (int row = order - size - 1; row >= 0; row--) {
            double[] below = power[row + size];
            System.arraycopy(below, size, power[row], 0, order - size);
            Arrays.fill(power[row], order - size, order, 0);
            kernel.addProduct(power[row], order, below, scaled, size);
        }
    }

    /** Begins with the last rows, which belong to the lowest power and so end the sum soonest. */
    private boolean isSmall(double[][] power) {
        double squares = 0;
        for (int row = order - 1; row >= 0 && squares < 1; row--) {
            squares += Rows.dot(power[row], power[row]);
        }
        return squares < 0.99;
    }
}
