package io.obriy.engine.likelihood;

import static io.obriy.engine.dense.Eights.WIDTH;

import io.obriy.engine.dense.Eights;
import java.util.Arrays;

/**
 * A cheaper period for a stage with few uncertain slots, in which every reading has noise of its own. All readings are
 * then eliminated from the noise once for all like periods. What remains of each is an independent, noisy reading of
 * last period's slots, so only their covariance is updated, and then carried forward (Anderson and Moore 1979, on
 * correlated noise).
 */
final class LookBack {

    /** The digits lost to rounding grow with the ratio of a reading's variance to that of its own noise. */
    private static final double MOST_VARIANCE = 1e4;

    private final Stage stage;
    /** Each row on last period's slots, given the readings below it. The rows lie end to end, as do the gains. */
    private final double[] transition;

    private final double[] gains;
    private final double[] ownVariance;
    private final double[] precision;
    private final double[] earlier = new double[WIDTH * WIDTH];
    private final double[] revision = new double[WIDTH];

    LookBack(Stage stage) {
        this.stage = stage;
        int most = stage.rows.length;
        transition = new double[most * WIDTH];
        gains = new double[most * WIDTH];
        ownVariance = new double[most];
        precision = new double[most];
    }

    /** Takes the stage's noise, with every reading eliminated from it. */
    void restage(double[][] eliminated) {
        Arrays.fill(transition, 0);
        Arrays.fill(earlier, 0);
        Eights.flatten(stage.transition, stage.changing, stage.before, transition);
        for (int row = stage.changing - 1; row >= stage.uncertain; row--) {
            ownVariance[row] = eliminated[row][row];
            for (int i = 0; i < row; i++) {
                Eights.add(transition, i, -eliminated[row][i] / ownVariance[row], transition, row);
            }
        }
    }

    /** Sets the slots' part of the joint covariance; false, and sets nothing, if that would lose digits. */
    boolean updateCovariance(double[][] covariance, double[][] noise, double[][] joint, LogProduct variances) {
        Eights.flatten(covariance, stage.before, stage.before, earlier);
        variances.startAt(0);
        for (int row = stage.changing - 1; row >= stage.uncertain; row--) {
            double variance = Eights.condition(earlier, transition, row, ownVariance[row], gains);
            if (!(variance < MOST_VARIANCE * ownVariance[row] && variance > ownVariance[row] / 2)) {
                return false;
            }
            variances.times(variance);
            precision[row] = 1 / variance;
        }
        Eights.sandwich(transition, earlier, noise, joint, stage.uncertain);
        return true;
    }

    /**
     * Adds to the slots' mean what the readings reveal of last period, and gives their squared standardised errors.
     *
     * @param errors by row, as they would be if last period's slots were known
     */
    double updateMean(double[] errors, double[] mean) {
        Arrays.fill(revision, 0);
        double squares = 0;
        for (int row = stage.changing - 1; row >= stage.uncertain; row--) {
            double error = errors[row] - Eights.dot(transition, row, revision, 0);
            squares += error * error * precision[row];
            Eights.add(revision, 0, error * precision[row], gains, row);
        }
        for (int i = 0; i < stage.uncertain; i++) {
            mean[i] += Eights.dot(transition, i, revision, 0);
        }
        return squares;
    }
}
