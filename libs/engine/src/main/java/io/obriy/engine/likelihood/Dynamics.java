package io.obriy.engine.likelihood;

import io.obriy.engine.dense.Kernel;
import io.obriy.engine.likelihood.Schedule.Slot;
import io.obriy.engine.solve.Motion;
import java.util.Arrays;
import java.util.Map;

/** Each row of a schedule in terms of the slots a period earlier and of the shocks. */
final class Dynamics {

    final double[][] transition;
    final double[][] loading;
    final double[] constant;

    /** The covariance that one period's shocks give the rows, at {@link #shockSizes}. */
    final double[][] noise;

    final double[] shockSizes;

    /** Whether a slot ever reaches a reading. The others are left out of the filter. */
    final boolean[] matters;

    private final Schedule schedule;
    private final int slots;
    private final int[] queue;
    private final double[][] impacts;
    private final double[][] turned;
    private final Kernel kernel;

    Dynamics(Schedule schedule, int shocks) {
        this.schedule = schedule;
        slots = schedule.slots.size();
        int rows = slots + schedule.sums.size();
        transition = new double[rows][slots];
        loading = new double[rows][shocks];
        constant = new double[rows];
        noise = new double[rows][rows];
        shockSizes = new double[shocks];
        matters = new boolean[slots];
        queue = new int[rows];
        impacts = new double[rows][shocks];
        turned = new double[shocks][rows];
        kernel = new Kernel(shocks);
    }

    void follow(Motion motion) {
        int waiting = 0;
        for (int row = 0; row < constant.length; row++) {
            Arrays.fill(transition[row], 0);
            Arrays.fill(loading[row], 0);
            constant[row] = 0;
            if (row < slots) {
                add(row, schedule.slots.get(row), 1, motion);
            } else {
                Schedule.Sum sum = schedule.sums.get(row - slots);
                for (int k = 0; k < sum.slots().size(); k++) {
                    add(row, sum.slots().get(k), sum.weights().get(k), motion);
                }
                queue[waiting++] = row;
            }
        }
        Arrays.fill(matters, false);
        while (waiting > 0) {
            double[] causes = transition[queue[--waiting]];
            for (int slot = 0; slot < slots; slot++) {
                if (causes[slot] != 0 && !matters[slot]) {
                    matters[slot] = true;
                    queue[waiting++] = slot;
                }
            }
        }
    }

    private void add(int row, Slot slot, double weight, Motion motion) {
        int quantity = slot.quantity();
        if (slot.lag() > 0) {
            transition[row][schedule.slots.indexOf(new Slot(quantity, slot.lag() - 1))] += weight;
        } else if (quantity >= motion.constant.length) {
            loading[row][quantity - motion.constant.length] += weight;
        } else {
            Kernel.add(transition[row], weight, motion.transition[quantity], 0, motion.lagged.length);
            Kernel.add(loading[row], weight, motion.shockLoading[quantity], 0, shockSizes.length);
            constant[row] += weight * motion.constant[quantity];
        }
    }

    void resize(Sizes sizes, Map<Integer, Double> unusual) {
        System.arraycopy(sizes.shocks, 0, shockSizes, 0, shockSizes.length);
        unusual.forEach((shock, size) -> shockSizes[shock] = size);
        for (int row = 0; row < constant.length; row++) {
            sizes.standardise(loading[row], shockSizes, impacts[row]);
        }
        Kernel.transpose(impacts, turned, constant.length, shockSizes.length);
        kernel.multiply(impacts, turned, noise, constant.length, shockSizes.length, constant.length);
    }
}
