package io.obriy.engine.likelihood;

import io.obriy.engine.dense.Kernel;
import io.obriy.engine.dense.Rows;
import java.util.Arrays;

/**
 * The Kalman filter's likelihood alone, with no allocation. Each period forms the joint covariance of the uncertain slots
 * and the readings, and eliminates the readings one at a time (Koopman and Durbin 2000). Those whose variance cannot
 * change are eliminated once for all like periods. Once the covariance repeats to rounding, the gains are kept until something else is read.
 */
final class Filter {

    private static final double LOG_TWO_PI = StrictMath.log(2 * Math.PI);
    private static final double REPEATS = 2e-15;
    /** A reading with less than this share of its largest variance left may be implied by the others. */
    private static final double CLEAR_SHARE = 1e-9;
    /** So many further like periods repay the preparation of a {@link LookBack}. */
    private static final int LONG_STAGE = 3;

    private final Schedule schedule;
    private final Dynamics dynamics;
    private final Stage stage;
    private final DiffusePart diffuse;
    private final Prediction prediction;
    private final LookBack lookBack;
    private final Kernel kernel;
    private final double[] slotMean;
    private final double[] mean;
    private final double[] errors;
    private final double[][] covariance;
    private final double[][] joint;
    private final double[] precision;
    private final double[] largestVariance;
    private final boolean[] taken;
    /** The covariance of the stage's noise, given the readings that are eliminated once. */
    private final double[][] remainingNoise;

    private final LogProduct unchangingVariances = new LogProduct();
    private final LogProduct variances = new LogProduct();
    private final LogProduct allVariances = new LogProduct();
    private boolean looksBack;

    Filter(Schedule schedule, Dynamics dynamics) {
        this.schedule = schedule;
        this.dynamics = dynamics;
        stage = new Stage(schedule, dynamics);
        diffuse = new DiffusePart(schedule, stage, dynamics);
        int slots = schedule.slots.size();
        int most = stage.rows.length;
        kernel = new Kernel(slots + most);
        prediction = new Prediction(stage, slots);
        lookBack = new LookBack(stage);
        errors = new double[most];
        slotMean = new double[slots];
        mean = new double[most];
        covariance = new double[slots][slots];
        joint = new double[most][most];
        remainingNoise = new double[most][most];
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
        boolean wasOrdinary = false;
        for (int t = 0; t < schedule.patterns.length; t++) {
            Schedule.Pattern pattern = schedule.patterns[t];
            alike = t > 0 && pattern == schedule.patterns[t - 1] ? alike + 1 : 0;
            if (t == 0 || (alike == 0 && !pattern.shockSizes.equals(schedule.patterns[t - 1].shockSizes))) {
                dynamics.resize(sizes, pattern.shockSizes);
            }
            boolean ordinary = diffuse.count == 0 && schedule.levers.get(t).isEmpty();
            // The second period of a pattern differs from the first in what was uncertain before it.
            boolean restaged = alike < 2 || ordinary != wasOrdinary;
            wasOrdinary = ordinary;
            if (restaged) {
                stage.advance(pattern, sizes, ordinary);
                looksBack = ordinary && alike > 0 && schedule.lasts(t, LONG_STAGE) && prepareLookBack();
                if (!looksBack && !preparePrediction()) {
                    return Double.NaN;
                }
            }
            predictMean(schedule.shockMeans[t]);
            if (!converged || restaged) {
                if (!updateCovariance(t, ordinary)) {
                    return Double.NaN;
                }
                converged = alike > 0 && ordinary && repeats();
                keepCovariance();
            }
            double squares = updateMean(schedule.values[t]);
            if (t >= schedule.presample) {
                total += schedule.values[t].length * LOG_TWO_PI + squares;
                allVariances.times(unchangingVariances);
                allVariances.times(variances);
            }
        }
        return -(total + allVariances.log()) / 2;
    }

    private void begin(Start start) {
        stage.reset();
        allVariances.startAt(0);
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

    private boolean prepareLookBack() {
        if (!stage.isNarrow() || !eliminateFromNoise(stage.uncertain)) {
            return false;
        }
        lookBack.restage(joint);
        return true;
    }

    private boolean preparePrediction() {
        prediction.restage();
        return eliminateFromNoise(stage.changing);
    }

    /** Eliminates the readings from a row on. */
    private boolean eliminateFromNoise(int from) {
        for (int i = 0; i < stage.size; i++) {
            System.arraycopy(stage.noise[i], 0, joint[i], 0, i + 1);
            noteVariance(i, joint[i][i]);
        }
        Arrays.fill(taken, false);
        if (!eliminate(from, stage.size)) {
            return false;
        }
        unchangingVariances.startAt(0);
        for (int i = stage.changing; i < stage.size; i++) {
            unchangingVariances.times(joint[i][i]);
        }
        for (int i = 0; i < from; i++) {
            System.arraycopy(joint[i], 0, remainingNoise[i], 0, i + 1);
        }
        return true;
    }

    private void noteVariance(int row, double variance) {
        if (variance > largestVariance[stage.rows[row]]) {
            largestVariance[stage.rows[row]] = variance;
        }
    }

    private boolean updateCovariance(int t, boolean ordinary) {
        if (looksBack) {
            looksBack = lookBack.updateCovariance(covariance, remainingNoise, joint, variances);
            if (looksBack || !preparePrediction()) {
                return looksBack;
            }
        }
        int size = stage.changing;
        prediction.predict(covariance, remainingNoise, joint);
        for (int i = stage.uncertain; i < size; i++) {
            noteVariance(i, joint[i][i] + (stage.noise[i][i] - remainingNoise[i][i]));
        }
        double logLoads = ordinary ? 0 : absorbDiffuse(t);
        variances.startAt(logLoads);
        if (Double.isNaN(logLoads) || !eliminate(stage.uncertain, size)) {
            return false;
        }
        for (int i = stage.uncertain; i < size; i++) {
            variances.times(taken[stage.readingAt[i]] ? 1 : joint[i][i]);
        }
        return true;
    }

    private double absorbDiffuse(int t) {
        Arrays.fill(taken, false);
        diffuse.predict();
        for (Schedule.Lever lever : schedule.levers.get(t)) {
            if (!diffuse.free(lever)) {
                return Double.NaN;
            }
        }
        return diffuse.absorb(schedule.values[t], mean, joint, taken);
    }

    /** Leaves the row of each reading in a range as its covariance with the rows above it, given those below it. */
    private boolean eliminate(int from, int to) {
        for (int i = to - 1; i >= 0; i--) {
            for (int j = Math.max(i + 1, from); j < to; j++) {
                kernel.term(-joint[j][i] * precision[j], joint[j]);
            }
            kernel.addTo(joint[i], i + 1);
            precision[i] = 0;
            if (i >= from && !taken[stage.readingAt[i]]) {
                double variance = joint[i][i];
                if (!(variance > CLEAR_SHARE * largestVariance[stage.rows[i]] + 1e-18 && variance < 1e100)) {
                    return false;
                }
                precision[i] = 1 / variance;
            }
        }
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
        for (int row = stage.size - 1; row >= stage.uncertain; row--) {
            int r = stage.readingAt[row];
            double error = values[r] - mean[row];
            double weighted = error * precision[row];
            errors[row] = error;
            squares += looksBack && row < stage.changing ? 0 : error * weighted;
            Kernel.add(mean, weighted, joint[row], 0, row);
            if (stage.settles[r] >= 0) {
                slotMean[stage.settles[r]] = values[r];
            }
        }
        if (looksBack) {
            squares += lookBack.updateMean(errors, mean);
        }
        for (int i = 0; i < stage.uncertain; i++) {
            slotMean[stage.rows[i]] = mean[i];
        }
        return squares;
    }
}
