package io.obriy.engine.likelihood;

import io.obriy.engine.dense.Kernel;
import io.obriy.engine.dense.Rows;
import java.util.Arrays;
import java.util.List;

/**
 * The directions of infinite variance, and the exact updates that use them up one reading at a time (Koopman and Durbin
 * 2000). The reading that loads most on them goes first, which changes no result and keeps the updates accurate.
 */
final class DiffusePart {

    /** A load below the first is rounding. Between the two, it is too weak to be sure of. */
    private static final double NO_LOAD = 1e-10;

    private static final double CLEAR_LOAD = 1e-4;

    int count;

    private final Stage stage;
    private final Dynamics dynamics;
    private final double[][] directions;
    private final double[] moved;
    private final double[] column;
    private final double[] moves;
    private final Kernel kernel;

    DiffusePart(Schedule schedule, Stage stage, Dynamics dynamics) {
        this.stage = stage;
        this.dynamics = dynamics;
        int freed = schedule.levers.stream().mapToInt(List::size).sum();
        directions = new double[schedule.slots.size() + freed][stage.rows.length];
        moved = new double[stage.rows.length];
        column = new double[stage.rows.length];
        moves = new double[dynamics.shockSizes.length];
        kernel = new Kernel(stage.rows.length + 2);
    }

    void begin(Start start) {
        count = start.unitRoots;
        for (int k = 0; k < count; k++) {
            for (int i = 0; i < stage.uncertain; i++) {
                directions[k][i] = stage.rows[i] < start.mean.length ? start.diffuse[k][stage.rows[i]] : 0;
            }
        }
    }

    /** Carries the directions into this period, and drops those that no longer reach anything. */
    void predict() {
        for (int k = count - 1; k >= 0; k--) {
            Arrays.fill(moved, 0);
            for (int j = 0; j < stage.before; j++) {
                kernel.term(directions[k][j], stage.bySlot[stage.columns[j]]);
            }
            kernel.addTo(moved, stage.size);
            System.arraycopy(moved, 0, directions[k], 0, stage.size);
            if (Kernel.flush(directions[k], stage.size, 1e-15) < NO_LOAD / 100) {
                Kernel.swap(directions, k, --count);
            }
        }
    }

    /** Adds the direction of a fixed value's own shocks, each moving by its variance times its effect. */
    boolean free(Schedule.Lever lever) {
        double[] effects = dynamics.loading[lever.row()];
        Arrays.fill(moves, 0);
        for (int shock : lever.shocks()) {
            double size = lever.shocks().size() == 1 ? 1 : dynamics.shockSizes[shock];
            if (!(Math.abs(effects[shock]) > CLEAR_LOAD && size > 0)) {
                return false;
            }
            moves[shock] = effects[shock] * size * size;
        }
        double largest = Kernel.flush(moves, moves.length, 0);
        for (int i = 0; i < stage.size; i++) {
            directions[count][i] = Rows.dot(dynamics.loading[stage.rows[i]], moves) / largest;
        }
        count++;
        return true;
    }

    /**
     * Updates the rows' mean and the lower triangle of their covariance, and marks the readings that it takes. Gives the
     * product of their squared loads, as a log, or NaN if one is in doubt.
     */
    double absorb(double[] values, double[] mean, double[][] covariance, boolean[] taken) {
        double logLoads = 0;
        while (count > 0) {
            int best = -1;
            double largest = NO_LOAD * NO_LOAD;
            for (int r = 0; r < values.length; r++) {
                double square = 0;
                for (int k = 0; k < count && !taken[r]; k++) {
                    square += directions[k][stage.rowOfReading(r)] * directions[k][stage.rowOfReading(r)];
                }
                if (square > largest) {
                    largest = square;
                    best = r;
                }
            }
            if (best < 0) {
                break;
            }
            if (largest < CLEAR_LOAD * CLEAR_LOAD) {
                return Double.NaN;
            }
            taken[best] = true;
            logLoads += StrictMath.log(largest);
            take(stage.rowOfReading(best), values[best], mean, covariance);
        }
        return logLoads;
    }

    private void take(int row, double value, double[] mean, double[][] covariance) {
        // Rotations leave one direction with all of the load.
        double[] gain = directions[--count];
        for (int k = 0; k < count; k++) {
            double[] other = directions[k];
            if (other[row] != 0) {
                double length = Math.sqrt(gain[row] * gain[row] + other[row] * other[row]);
                double cosine = gain[row] / length;
                double sine = other[row] / length;
                for (int i = 0; i < stage.size; i++) {
                    double kept = cosine * gain[i] + sine * other[i];
                    other[i] = cosine * other[i] - sine * gain[i];
                    gain[i] = kept;
                }
            }
        }
        double load = gain[row];
        for (int i = 0; i < stage.size; i++) {
            gain[i] /= load;
            column[i] = (i < row ? covariance[row][i] : covariance[i][row]) - gain[i] * covariance[row][row] / 2;
        }
        Kernel.add(mean, value - mean[row], gain, 0, stage.size);
        for (int i = 0; i < stage.size; i++) {
            kernel.term(-gain[i], column);
            kernel.term(-column[i], gain);
            kernel.addTo(covariance[i], i + 1);
        }
    }
}
