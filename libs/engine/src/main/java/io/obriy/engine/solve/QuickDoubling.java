package io.obriy.engine.solve;

import io.obriy.engine.dense.Kernel;
import java.util.Arrays;

/** The recursion of {@link Doubling} in arrays that are used again, and a proof by squaring that the future dies out. */
final class QuickDoubling {

    private static final int MOST_DOUBLINGS = 22;
    private static final double NEGLIGIBLE = 1e-17;
    private static final double SMALLEST_PIVOT = 1e-9;

    /** A stretch's last lagged states, on the lagged states before it and then the led states after it. */
    final double[][] end;

    /** Its first led states, on the same. In the limit the first columns are the rule. */
    final double[][] start;

    private final int past;
    private final int future;
    private final double[][] middle;
    private final double[][] echo;
    private final double[][] spare;
    private final double[][] joint;
    private final Kernel kernel;

    QuickDoubling(int past, int future) {
        this.past = past;
        this.future = future;
        end = new double[past][past + future];
        start = new double[future][past + future];
        middle = new double[future][past + future];
        echo = new double[future][future];
        spare = new double[future][future];
        joint = new double[past][past + future];
        kernel = new Kernel(past + future);
    }

    /** Doubles the stretch until the rule settles. */
    boolean converge() {
        for (int doubling = 0; past > 0 && !isOutOfReach(); doubling++) {
            if (doubling == MOST_DOUBLINGS || !findMiddle()) {
                return false;
            }
            extendStart();
            if (!isOutOfReach()) {
                extendEnd();
            }
        }
        return true;
    }

    /** Whether the led states after the stretch no longer matter at its start. */
    private boolean isOutOfReach() {
        double reach = 0;
        for (int i = 0; i < future && reach < NEGLIGIBLE; i++) {
            for (int j = past; j < past + future; j++) {
                reach += Math.abs(start[i][j]);
            }
        }
        return reach < NEGLIGIBLE;
    }

    /** The led states where two stretches meet. */
    private boolean findMiddle() {
        kernel.multiply(start, end, middle, future, past, past + future);
        for (int i = 0; i < future; i++) {
            for (int j = 0; j < future; j++) {
                echo[i][j] = (i == j ? 1 : 0) - middle[i][past + j];
                middle[i][past + j] = start[i][past + j];
            }
        }
        return kernel.solve(echo, middle, future, past + future, SMALLEST_PIVOT);
    }

    private void extendStart() {
        for (double[] row : start) {
            gather(row, past, middle, future);
            Arrays.fill(row, past, past + future, 0);
            kernel.addTo(row, past + future);
        }
    }

    /** The lagged states where the two stretches meet, and then those at the end. */
    private void extendEnd() {
        int width = past + future;
        for (int i = 0; i < past; i++) {
            System.arraycopy(end[i], 0, joint[i], 0, past);
            Arrays.fill(joint[i], past, width, 0);
            gather(end[i], past, middle, future);
            kernel.addTo(joint[i], width);
        }
        for (double[] row : end) {
            gather(row, 0, joint, past);
            Arrays.fill(row, 0, past, 0);
            kernel.addTo(row, width);
        }
    }

    private void gather(double[] factors, int offset, double[][] rows, int count) {
        for (int k = 0; k < count; k++) {
            if (!(Math.abs(factors[offset + k]) < 1e-30)) {
                kernel.term(factors[offset + k], rows[k]);
            }
        }
    }

    /** Whether all the roots of a matrix over the led states, which is spoilt, are clearly inside the unit circle. */
    boolean diesOut(double[][] power) {
        for (int squaring = 0; squaring < MOST_DOUBLINGS; squaring++) {
            if (future * Kernel.flush(power, future, future, 1e-30) < 1e-4) {
                return true;
            }
            kernel.multiply(power, power, spare, future, future, future);
            for (int i = 0; i < future; i++) {
                System.arraycopy(spare[i], 0, power[i], 0, future);
            }
        }
        return false;
    }
}
