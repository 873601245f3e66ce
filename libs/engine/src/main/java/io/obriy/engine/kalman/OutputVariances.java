package io.obriy.engine.kalman;

import io.obriy.engine.dense.Rows;
import io.obriy.engine.kalman.Gains.Update;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** The outputs' smoothed variances for known diffuse innovations (Durbin and Koopman 2012, section 4.4.3). */
final class OutputVariances {

    /** What is left below this share of the variance before smoothing is cancellation. */
    static final double NEGLIGIBLE_SHARE = 1e-11;

    private OutputVariances() {}

    static List<double[]> of(Gains gains) {
        List<Step> steps = gains.system.steps();
        double[][] variances = new double[steps.size()][];
        backwards(
                gains,
                (information, t) -> variances[t] =
                        variances(steps.get(t), gains.priorCovariance.get(t), gains.diffuseVariance(), information));
        return List.of(variances);
    }

    /** Visits each step, from the last, with what its own and later observations tell of its state. */
    static void backwards(Gains gains, ObjIntConsumer<double[][]> visitor) {
        List<Step> steps = gains.system.steps();
        int last = steps.get(steps.size() - 1).states();
        double[][] information = new double[last][last];
        for (int t = steps.size() - 1; t >= 0; t--) {
            List<Update> updates = gains.updates.get(t);
            for (int i = updates.size() - 1; i >= 0; i--) {
                absorb(updates.get(i), information);
            }
            Step step = steps.get(t);
            visitor.accept(information, t);
            int states = step.causes.states();
            double[][] transition = Arrays.copyOf(step.nextByCause, states);
            double[][] half = Rows.transpose(Rows.multiply(transition, information, step.states()), step.states());
            information = Rows.multiply(transition, half, states);
            Rows.symmetrise(information);
        }
    }

    private static void absorb(Update update, double[][] information) {
        double[] weighted = new double[information.length];
        Rows.addProduct(weighted, update.gain, information);
        double[] correction = Rows.scaled(weighted, -1);
        update.observation.addTo(correction, (Rows.dot(update.gain, weighted) + 1 / update.variance) / 2);
        update.observation.addSymmetricallyTo(information, correction);
    }

    private static double[] variances(Step step, double[][] prior, double diffuseVariance, double[][] information) {
        double[] variances = new double[step.outputs.length];
        for (int i = 0; i < variances.length; i++) {
            double[] output = step.outputs[i];
            double[] withCauses = withCauses(output, step, prior, diffuseVariance);
            double[] withState = new double[step.states()];
            Rows.addProduct(withState, withCauses, step.nextByCause);
            double[] weighted = new double[step.states()];
            Rows.addProduct(weighted, withState, information);
            variances[i] = left(Rows.dot(withCauses, output), Rows.dot(weighted, withState));
        }
        return variances;
    }

    static double left(double before, double explained) {
        double after = before - explained;
        return after > NEGLIGIBLE_SHARE * Math.abs(before) ? after : 0;
    }

    static void addSquares(double[] sums, double[] values) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += values[i] * values[i];
        }
    }

    /** An output's covariance with each of its step's causes, given the observations before the step. */
    static double[] withCauses(double[] output, Step step, double[][] prior, double diffuseVariance) {
        Step.Causes causes = step.causes;
        double[] withPrior = new double[causes.states()];
        Rows.addProduct(withPrior, output, prior);
        double[] withCauses = Arrays.copyOf(withPrior, causes.count());
        for (int cause = causes.states(); cause < causes.constant(); cause++) {
            withCauses[cause] = output[cause] * (cause < causes.firstDiffuse() ? 1 : diffuseVariance);
        }
        return withCauses;
    }
}
