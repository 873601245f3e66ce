package io.obriy.engine.likelihood;

import io.obriy.engine.dense.Kernel;
import io.obriy.engine.dense.Rows;
import java.util.Arrays;

/**
 * The Kalman filter's likelihood alone, with no allocation. Each period forms the joint covariance of the uncertain slots
 * and the readings, and eliminates the readings one at a time (Koopman and Durbin 2000). Once the covariance repeats to
 * rounding, the gains are kept until something else is read.
 */
final class Filter {

    private static final double LOG_TWO_PI = StrictMath.log(2 * Math.PI);
    private static final double REPEATS = 2e-15;
    /** A reading with less than this share of its largest variance left may be implied by the others. */
    private static final double CLEAR_SHARE = 1e-9;

    private final Schedule schedule;
    private final Dynamics dynamics;
    private final Stage stage;
    private final DiffusePart diffuse;
    private final Kernel kernel;
    private final double[] slotMean;
    private final double[] mean;
    private final double[][] covariance;
    private final double[][] half;
    private final double[][] turned;
    private final double[][] joint;
    private final double[] precision;
    private final double[] largestVariance;
    private final boolean[] taken;
    private double logVariances;

    Filter(Schedule schedule, Dynamics dynamics) {
        this.schedule = schedule;
        this.dynamics = dynamics;
        stage = new Stage(schedule, dynamics);
        diffuse = new DiffusePart(schedule, stage, dynamics);
        int slots = schedule.slots.size();
        int most = stage.rows.length;
        kernel = new Kernel(slots + most);
        slotMean = new double[slots];
        mean = new double[most];
        covariance = new double[slots][slots];
        half = new double[most][slots];
        turned = new double[slots][most];
        joint = new double[most][most];
        precision = new double[most];
        largestVariance = new double[dynamics.constant.length];
        taken = new boolean[schedule.mostReadings];
    }

    /** NaN if the observations are, or nearly are, implied by each other. */
    double logLikelihood(Start start, Sizes sizes) {
        begin(start);
        double total = 0;
        int alike = 0;
        boolean converged = false;
        for (int t = 0; t < schedule.patterns.length; t++) {
            Schedule.Pattern pattern = schedule.patterns[t];
            alike = t > 0 && pattern == schedule.patterns[t - 1] ? alike + 1 : 0;
            if (t == 0 || (alike == 0 && !pattern.shockSizes.equals(schedule.patterns[t - 1].shockSizes))) {
                dynamics.resize(sizes, pattern.shockSizes);
            }
            // The second period of a pattern differs from the first in what was uncertain before it.
            if (alike < 2) {
                stage.advance(pattern, sizes);
            }
            predictMean(schedule.shockMeans[t]);
            boolean ordinary = diffuse.count == 0 && schedule.levers.get(t).isEmpty();
            if (!converged || alike < 2 || !ordinary) {
                if (!updateCovariance(t, ordinary)) {
                    return Double.NaN;
                }
                converged = alike > 0 && ordinary && repeats();
                keepCovariance();
            }
            double squares = updateMean(schedule.values[t]);
            if (t >= schedule.presample) {
                total -= (schedule.values[t].length * LOG_TWO_PI + logVariances + squares) / 2;
            }
        }
        return total;
    }

    private void begin(Start start) {
        stage.reset();
        diffuse.begin(start);
        int lagged = start.mean.length;
        Arrays.fill(slotMean, 0);
        Arrays.fill(largestVariance, 0);
        for (int i = 0; i < stage.uncertain; i++) {
            int slot = stage.rows[i];
            slotMean[slot] = slot < lagged ? start.mean[slot] : 0;
            for (int j = 0; j < stage.uncertain; j++) {
                covariance[i][j] = slot < lagged && stage.rows[j] < lagged ? start.covariance[slot][stage.rows[j]] : 0;
            }
        }
    }

    private void predictMean(double[] shockMeans) {
        System.arraycopy(stage.constant, 0, mean, 0, stage.size);
        kernel.addProduct(mean, stage.size, slotMean, stage.bySlot, slotMean.length);
        for (int i = 0; shockMeans.length > 0 && i < stage.size; i++) {
            mean[i] += Rows.dot(dynamics.loading[stage.rows[i]], shockMeans);
        }
    }

    private boolean updateCovariance(int t, boolean ordinary) {
        int size = stage.size;
        kernel.multiply(stage.transition, covariance, half, size, stage.before, stage.before);
        Kernel.transpose(half, turned, size, stage.before);
        for (int i = 0; i < size; i++) {
            System.arraycopy(stage.noise[i], 0, joint[i], 0, i + 1);
            kernel.addProduct(joint[i], i + 1, stage.transition[i], turned, stage.before);
            if (joint[i][i] > largestVariance[stage.rows[i]]) {
                largestVariance[stage.rows[i]] = joint[i][i];
            }
        }
        Arrays.fill(taken, false);
        logVariances = 0;
        if (!ordinary) {
            diffuse.predict();
            for (Schedule.Lever lever : schedule.levers.get(t)) {
                if (!diffuse.free(lever)) {
                    return false;
                }
            }
            logVariances = diffuse.absorb(schedule.values[t], mean, joint, taken);
        }
        return !Double.isNaN(logVariances) && eliminate();
    }

    /** Leaves each reading's row as its covariance with the rows above it, given the readings before it. */
    private boolean eliminate() {
        double product = 1;
        for (int i = stage.size - 1; i >= 0; i--) {
            for (int j = Math.max(i + 1, stage.uncertain); j < stage.size; j++) {
                kernel.term(-joint[j][i] * precision[j], joint[j]);
            }
            kernel.addTo(joint[i], i + 1);
            precision[i] = 0;
            if (i >= stage.uncertain && !taken[stage.size - 1 - i]) {
                double variance = joint[i][i];
                if (!(variance > CLEAR_SHARE * largestVariance[stage.rows[i]] + 1e-18 && variance < 1e100)) {
                    return false;
                }
                precision[i] = 1 / variance;
                product *= variance;
                if (product < 1e-150 || product > 1e150) {
                    logVariances += StrictMath.log(product);
                    product = 1;
                }
            }
        }
        logVariances += StrictMath.log(product);
        return true;
    }

    private boolean repeats() {
        for (int i = 0; i < stage.uncertain; i++) {
            for (int j = i; j >= 0; j--) {
                double change = joint[i][j] - covariance[i][j];
                double scale = (joint[i][i] + stage.noise[i][i]) * (joint[j][j] + stage.noise[j][j]);
                if (!(change * change <= REPEATS * REPEATS * Math.abs(scale))) {
                    return false;
                }
            }
        }
        return true;
    }

    private void keepCovariance() {
        for (int i = 0; i < stage.uncertain; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = joint[i][j];
                covariance[j][i] = joint[i][j];
            }
        }
    }

    /** Gives the sum of the squares of the standardised prediction errors. */
    private double updateMean(double[] values) {
        double squares = 0;
        for (int r = 0; r < values.length; r++) {
            int row = stage.rowOfReading(r);
            double error = values[r] - mean[row];
            double weighted = error * precision[row];
            squares += error * weighted;
            Kernel.add(mean, weighted, joint[row], 0, row);
            if (stage.settles[r] >= 0) {
                slotMean[stage.settles[r]] = values[r];
            }
        }
        for (int i = 0; i < stage.uncertain; i++) {
            slotMean[stage.rows[i]] = mean[i];
        }
        return squares;
    }
}
