package io.obriy.engine.likelihood;

import io.obriy.engine.dense.Kernel;
import io.obriy.engine.dense.Rows;
import io.obriy.engine.solve.Motion;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The lagged states' distribution before any data, as {@link io.obriy.engine.kalman.Unconditional} gives it but with no
 * Schur form. Roots of exactly 1 are found as null vectors and divided out one by one. What remains must be
 * {@link Stationary}.
 */
final class Start {

    private static final double NULL_PIVOT = 1e-11;
    /** Beyond this coefficient, a small pivot may come from units rather than from a root. */
    private static final double WELL_SCALED = 1e3;

    final double[] mean;
    final double[][] covariance;

    /** The first {@link #unitRoots} rows are the diffuse directions; their first columns are the lagged states. */
    final double[][] diffuse;

    int unitRoots;

    private final Motion motion;
    private final int size;
    private final int shocks;
    /** The states in which the diffuse directions are orthonormal: the lagged ones, then the other observed ones. */
    private final int[] measured;

    private final boolean[] observed;
    private final boolean[] counts;
    private final int[] pivotColumns;
    private final double[] vector;
    private final double[][] loading;
    private final double[][] constant;
    private final double[][] work;
    private final double[][] turned;
    private final double[][] impacts;
    private final double[][] transition;
    private final Stationary stationary;
    private final Kernel kernel;

    Start(Motion motion, int[] observables, int shocks) {
        this.motion = motion;
        this.shocks = shocks;
        size = motion.lagged.length;
        measured = IntStream.concat(Arrays.stream(motion.lagged), Arrays.stream(observables))
                .distinct()
                .toArray();
        observed = new boolean[measured.length];
        for (int i = 0; i < measured.length; i++) {
            int state = measured[i];
            observed[i] = Arrays.stream(observables).anyMatch(observable -> observable == state);
        }
        counts = new boolean[measured.length];
        mean = new double[size];
        covariance = new double[size][size];
        diffuse = new double[size][measured.length];
        pivotColumns = new int[size];
        vector = new double[size];
        loading = new double[size][shocks];
        constant = new double[size][1];
        work = new double[size][size];
        turned = new double[Math.max(size, shocks)][size];
        impacts = new double[size][shocks];
        transition = new double[size][size];
        stationary = new Stationary(size);
        kernel = new Kernel(size + shocks);
    }

    /** Does all that the shocks' sizes do not affect. False unless each root is 1 or clearly stable. */
    boolean split() {
        for (int i = 0; i < size; i++) {
            int state = motion.lagged[i];
            System.arraycopy(motion.transition[state], 0, transition[i], 0, size);
            System.arraycopy(motion.shockLoading[state], 0, loading[i], 0, shocks);
            constant[i][0] = motion.constant[state];
        }
        boolean wellScaled = Kernel.flush(transition, size, size, 0) < WELL_SCALED;
        unitRoots = 0;
        for (int found = findNullVectors(); found > 0; found = findNullVectors()) {
            for (int k = unitRoots; k < unitRoots + found; k++) {
                divideOut(k, unitRoots + found);
            }
            unitRoots += found;
        }
        if ((unitRoots > 0 && !(wellScaled && normalise())) || !stationary.follow(transition)) {
            return false;
        }
        identityLessTransition();
        boolean solved = kernel.solve(work, constant, size, 1, 0);
        Arrays.setAll(mean, i -> constant[i][0]);
        return solved;
    }

    private void identityLessTransition() {
        for (int i = 0; i < size; i++) {
            Arrays.fill(work[i], 0);
            work[i][i] = 1;
            Kernel.add(work[i], -1, transition[i], 0, size);
        }
    }

    /** Puts the directions that the transition leaves unchanged after those found before, by row echelon form. */
    private int findNullVectors() {
        identityLessTransition();
        int rank = 0;
        int found = 0;
        for (int column = 0; column < size; column++) {
            Kernel.swap(work, rank, Kernel.largestIn(work, column, rank, size));
            double[] lead = work[rank];
            if (Math.abs(lead[column]) <= NULL_PIVOT) {
                double[] direction = diffuse[unitRoots + found++];
                Arrays.fill(direction, 0);
                direction[column] = 1;
                for (int i = rank - 1; i >= 0; i--) {
                    direction[pivotColumns[i]] =
                            -dot(work[i], direction, pivotColumns[i] + 1, column + 1) / work[i][pivotColumns[i]];
                }
            } else {
                pivotColumns[rank++] = column;
                for (int i = rank; i < size; i++) {
                    if (work[i][column] != 0) {
                        Kernel.add(work[i], -work[i][column] / lead[column], lead, column + 1, size);
                    }
                }
            }
        }
        return found;
    }

    /** Measures the other states from the direction's multiple that brings its largest state to zero. */
    private void divideOut(int index, int count) {
        double[] direction = diffuse[index];
        int pivot = 0;
        for (int i = 0; i < size; i++) {
            pivot = Math.abs(direction[i]) > Math.abs(direction[pivot]) ? i : pivot;
        }
        for (int i = 0; i < size; i++) {
            double share = -direction[i] / direction[pivot];
            if (i != pivot && Math.abs(share) > 1e-15) {
                Kernel.add(transition[i], share, transition[pivot], 0, size);
                Kernel.add(loading[i], share, loading[pivot], 0, shocks);
                constant[i][0] += share * constant[pivot][0];
            }
        }
        for (double[] row : transition) {
            row[pivot] = 0;
        }
        Arrays.fill(transition[pivot], 0);
        Arrays.fill(loading[pivot], 0);
        constant[pivot][0] = 0;
        for (int k = index + 1; k < count; k++) {
            Kernel.add(diffuse[k], -diffuse[k][pivot] / direction[pivot], direction, 0, size);
            diffuse[k][pivot] = 0;
        }
    }

    /** The scale of the diffuse directions shifts the likelihood, so it must be the smoother's. */
    private boolean normalise() {
        System.arraycopy(observed, 0, counts, 0, counts.length);
        for (double[] row : motion.transition) {
            for (int j = 0; j < size; j++) {
                counts[j] |= row[j] != 0;
            }
        }
        for (int k = 0; k < unitRoots; k++) {
            double[] direction = diffuse[k];
            System.arraycopy(direction, 0, vector, 0, size);
            for (int i = 0; i < measured.length; i++) {
                direction[i] = counts[i] ? dot(motion.transition[measured[i]], vector, 0, size) : 0;
            }
            double before = Rows.dot(direction, direction);
            for (int pass = 0; pass < 2 * k; pass++) {
                Rows.add(direction, -Rows.dot(direction, diffuse[pass % k]), diffuse[pass % k]);
            }
            double square = Rows.dot(direction, direction);
            if (!(square > 1e-8 * before)) {
                return false;
            }
            double scale = 1 / Math.sqrt(square);
            Arrays.setAll(direction, i -> direction[i] * scale);
        }
        return true;
    }

    /** Fills the covariance. */
    void spread(Sizes sizes) {
        for (int i = 0; i < size; i++) {
            sizes.standardise(loading[i], sizes.shocks, impacts[i]);
        }
        Kernel.transpose(impacts, turned, size, shocks);
        kernel.multiply(impacts, turned, covariance, size, shocks, size);
        stationary.settle(covariance);
    }

    private static double dot(double[] left, double[] right, int from, int to) {
        double sum = 0;
        for (int j = from; j < to; j++) {
            sum += left[j] * right[j];
        }
        return sum;
    }
}
