package io.obriy.engine.bvar;

import io.obriy.engine.dense.Kernel;
import io.obriy.engine.dense.Rows;
import java.util.Arrays;

/**
 * Tells whether a VAR is stable without finding its roots, by squaring the companion matrix. A power with a norm below
 * 1 proves that it is, and one whose trace exceeds the number of roots proves that it is not. One serves one thread.
 */
final class Stability {

    /** Leaves undecided, and so unstable, only roots within about 1e-8 of the unit circle. */
    private static final int MOST_SQUARINGS = 30;

    private final int order;
    private final Kernel kernel;
    private final double[][][] powers;

    Stability(int order) {
        this.order = order;
        kernel = new Kernel(order);
        powers = new double[2][order][order];
    }

    boolean holds(double[][] coefficients) {
        for (int row = 0; row < order; row++) {
            if (row < coefficients.length) {
                System.arraycopy(coefficients[row], 0, powers[0][row], 0, order);
            } else {
                Arrays.fill(powers[0][row], 0);
                powers[0][row][row - coefficients.length] = 1;
            }
        }
        for (int squarings = 0; squarings <= MOST_SQUARINGS; squarings++) {
            double[][] power = powers[squarings % 2];
            double squares = 0;
            double trace = 0;
            for (int row = 0; row < order; row++) {
                squares += Rows.dot(power[row], power[row]);
                trace += power[row][row];
            }
            if (squares < 0.99) {
                return true;
            }
            if (Math.abs(trace) > order || !Double.isFinite(squares)) {
                return false;
            }
            kernel.multiply(power, power, powers[(squarings + 1) % 2], order, order, order);
        }
        return false;
    }
}
