package io.obriy.engine.likelihood;

import io.obriy.engine.dense.Eights;
import java.util.Arrays;

/**
 * One period's matrices, cut down to what is uncertain. Its rows are the slots that stay uncertain, and then the
 * readings, which are taken from the last row upwards. A slot that is read exactly needs no row of its own, and no
 * column in the next period.
 */
final class Stage {

    /** The dynamics' row for each of these rows. */
    final int[] rows;

    /** The reading that each row is, from {@link #uncertain} on. */
    final int[] readingAt;

    /** For each reading, the slot that it settles, or -1. */
    final int[] settles;

    /** On the slots that were uncertain a period earlier. */
    final double[][] transition;

    /** The transpose of the transition on all slots. */
    final double[][] bySlot;

    final double[] constant;

    /** The lower triangle of the covariance of this period's shocks and measurement errors. */
    final double[][] noise;

    /** The slots that were uncertain a period earlier. */
    final int[] columns;

    int before;
    int uncertain;
    int size;

    /** The rows from here on are readings that owe nothing to an uncertain slot, so their variance never changes. */
    int changing;

    private final Schedule schedule;
    private final Dynamics dynamics;

    private final boolean[] settled;
    private final double[] errors;
    private final int[] readingRows;

    Stage(Schedule schedule, Dynamics dynamics) {
        this.schedule = schedule;
        this.dynamics = dynamics;
        int slots = schedule.slots.size();
        int most = slots + schedule.mostReadings;
        rows = new int[most];
        readingAt = new int[most];
        settles = new int[schedule.mostReadings];
        errors = new double[schedule.mostReadings];
        readingRows = new int[schedule.mostReadings];
        transition = new double[most][slots];
        bySlot = new double[slots][most];
        constant = new double[most];
        noise = new double[most][most];
        columns = new int[slots];
        settled = new boolean[slots];
    }

    /** Goes back to before the first period, when every slot that matters is uncertain. */
    void reset() {
        Arrays.fill(settled, false);
        listUncertain();
    }

    private void listUncertain() {
        uncertain = 0;
        for (int slot = 0; slot < settled.length; slot++) {
            if (dynamics.matters[slot] && !settled[slot]) {
                rows[uncertain++] = slot;
            }
        }
    }

    /** Whether few enough slots were uncertain for {@link Eights}. */
    boolean isNarrow() {
        return before <= Eights.WIDTH;
    }

    int rowOfReading(int reading) {
        return readingRows[reading];
    }

    /** Moves on a period. Readings are set apart as unchanging only in an ordinary one, with no infinite variance. */
    void advance(Schedule.Pattern pattern, Sizes sizes, boolean ordinary) {
        before = uncertain;
        System.arraycopy(rows, 0, columns, 0, before);
        Arrays.fill(settled, false);
        int readings = pattern.rows.length;
        for (int r = 0; r < readings; r++) {
            errors[r] = pattern.errorOf[r] < 0 ? pattern.errorStd[r] : sizes.errors[pattern.errorOf[r]];
            settles[r] = errors[r] == 0
                    ? schedule.sums.get(pattern.rows[r] - settled.length).slot()
                    : -1;
            if (settles[r] >= 0) {
                settled[settles[r]] = true;
            }
        }
        listUncertain();
        size = uncertain + readings;
        place(pattern, ordinary);
        for (int i = 0; i < size; i++) {
            double[] causes = dynamics.transition[rows[i]];
            for (int k = 0; k < before; k++) {
                transition[i][k] = causes[columns[k]];
            }
            for (int slot = 0; slot < causes.length; slot++) {
                bySlot[slot][i] = causes[slot];
            }
            constant[i] = dynamics.constant[rows[i]];
            double[] shared = dynamics.noise[rows[i]];
            for (int j = 0; j <= i; j++) {
                noise[i][j] = shared[rows[j]];
            }
        }
        for (int r = 0; r < readings; r++) {
            noise[rowOfReading(r)][rowOfReading(r)] += errors[r] * errors[r];
        }
    }

    private void place(Schedule.Pattern pattern, boolean ordinary) {
        int next = size;
        for (int r = 0; r < pattern.rows.length; r++) {
            readingRows[r] = ordinary && restsOnKnownSlots(pattern.rows[r]) ? --next : -1;
        }
        changing = next;
        for (int r = 0; r < pattern.rows.length; r++) {
            if (readingRows[r] < 0) {
                readingRows[r] = --next;
            }
            rows[readingRows[r]] = pattern.rows[r];
            readingAt[readingRows[r]] = r;
        }
    }

    private boolean restsOnKnownSlots(int row) {
        for (int k = 0; k < before; k++) {
            if (dynamics.transition[row][columns[k]] != 0) {
                return false;
            }
        }
        return true;
    }
}
