package io.obriy.engine.likelihood;

import io.obriy.engine.dense.Kernel;

/**
 * The covariance at which a stable transition settles. States that follow their own lag alone, the drivers, have it in
 * closed form. The powers of the transition among the others, the core, must die out, which proves it stable and also
 * sums their covariance by doubling (Smith 1968).
 */
final class Stationary {

    /** Powers that vanish within this many squarings have no root that counts as a unit root. */
    private static final int MOST_SQUARINGS = 24;

    private static final double VANISHED = 1e-17;
    private static final double LARGEST_ROOT = StrictMath.pow(VANISHED, 1.0 / (1 << MOST_SQUARINGS));

    private final int size;
    private final int[] core;
    private final int[] drivers;
    private final double[] roots;
    private final double[] rootPowers;
    private final double[][] onDrivers;
    private final double[][][] powers = new double[MOST_SQUARINGS + 1][][];
    private final double[][] amongDrivers;
    private final double[][] across;
    private final double[][] amongCore;
    private final double[][] driven;
    private final double[][] work;
    private final double[][] turned;
    private final Kernel kernel;
    private int coreCount;
    private int driverCount;
    private int squarings;

    Stationary(int size) {
        this.size = size;
        core = new int[size];
        drivers = new int[size];
        roots = new double[size];
        rootPowers = new double[size];
        onDrivers = new double[size][size];
        powers[0] = new double[size][size];
        amongDrivers = new double[size][size];
        across = new double[size][size];
        amongCore = new double[size][size];
        driven = new double[size][size];
        work = new double[size][size];
        turned = new double[size][size];
        kernel = new Kernel(size);
    }

    /** False unless every root of the transition is clearly inside the unit circle. */
    boolean follow(double[][] transition) {
        coreCount = 0;
        driverCount = 0;
        for (int i = 0; i < size; i++) {
            if (!followsItselfAlone(transition[i], i)) {
                core[coreCount++] = i;
            } else if (Math.abs(transition[i][i]) < LARGEST_ROOT) {
                roots[driverCount] = transition[i][i];
                drivers[driverCount++] = i;
            } else {
                return false;
            }
        }
        for (int i = 0; i < coreCount; i++) {
            pick(transition[core[i]], core, coreCount, powers[0][i]);
            pick(transition[core[i]], drivers, driverCount, onDrivers[i]);
        }
        return square();
    }

    private boolean followsItselfAlone(double[] row, int state) {
        for (int j = 0; j < size; j++) {
            if (row[j] != 0 && j != state) {
                return false;
            }
        }
        return true;
    }

    private static void pick(double[] row, int[] columns, int count, double[] target) {
        for (int j = 0; j < count; j++) {
            target[j] = row[columns[j]];
        }
    }

    private boolean square() {
        for (squarings = 0; ; squarings++) {
            double largest = Kernel.flush(powers[squarings], coreCount, coreCount, 1e-30);
            if (largest < VANISHED) {
                return true;
            }
            if (largest > 1e30 || squarings == MOST_SQUARINGS) {
                return false;
            }
            if (powers[squarings + 1] == null) {
                powers[squarings + 1] = new double[size][size];
            }
            double[][] power = powers[squarings];
            kernel.multiply(power, power, powers[squarings + 1], coreCount, coreCount, coreCount);
        }
    }

    /** Turns the covariance of one period's shocks into that of the states. */
    void settle(double[][] covariance) {
        for (int i = 0; i < driverCount; i++) {
            for (int j = 0; j < driverCount; j++) {
                amongDrivers[i][j] = covariance[drivers[i]][drivers[j]] / (1 - roots[i] * roots[j]);
                covariance[drivers[i]][drivers[j]] = amongDrivers[i][j];
            }
        }
        settleAcross(covariance);
        settleCore(covariance);
        for (int i = 0; i < coreCount; i++) {
            for (int j = 0; j < driverCount; j++) {
                covariance[core[i]][drivers[j]] = across[i][j];
                covariance[drivers[j]][core[i]] = across[i][j];
            }
            for (int j = 0; j < coreCount; j++) {
                covariance[core[i]][core[j]] = amongCore[i][j];
            }
        }
    }

    private void settleAcross(double[][] shocks) {
        kernel.multiply(onDrivers, amongDrivers, driven, coreCount, driverCount, driverCount);
        for (int i = 0; i < coreCount; i++) {
            for (int j = 0; j < driverCount; j++) {
                across[i][j] = shocks[core[i]][drivers[j]] + driven[i][j] * roots[j];
            }
        }
        System.arraycopy(roots, 0, rootPowers, 0, driverCount);
        for (int k = 0; k < squarings; k++) {
            kernel.multiply(powers[k], across, work, coreCount, coreCount, driverCount);
            for (int i = 0; i < coreCount; i++) {
                for (int j = 0; j < driverCount; j++) {
                    across[i][j] += work[i][j] * rootPowers[j];
                }
            }
            for (int j = 0; j < driverCount; j++) {
                rootPowers[j] = Math.abs(rootPowers[j]) < 1e-30 ? 0 : rootPowers[j] * rootPowers[j];
            }
        }
    }

    private void settleCore(double[][] shocks) {
        // What the drivers add in a period is a matrix plus its transpose.
        kernel.multiply(powers[0], across, work, coreCount, coreCount, driverCount);
        for (int i = 0; i < coreCount; i++) {
            Kernel.add(work[i], 0.5, driven[i], 0, driverCount);
        }
        Kernel.transpose(onDrivers, turned, coreCount, driverCount);
        kernel.multiply(work, turned, driven, coreCount, driverCount, coreCount);
        for (int i = 0; i < coreCount; i++) {
            for (int j = 0; j < coreCount; j++) {
                amongCore[i][j] = shocks[core[i]][core[j]] + driven[i][j] + driven[j][i];
            }
        }
        for (int k = 0; k < squarings; k++) {
            kernel.multiply(powers[k], amongCore, work, coreCount, coreCount, coreCount);
            Kernel.transpose(work, turned, coreCount, coreCount);
            for (int i = 0; i < coreCount; i++) {
                kernel.addProduct(amongCore[i], coreCount, powers[k][i], turned, coreCount);
            }
        }
    }
}
