package io.obriy.engine.kalman;

import io.obriy.engine.dense.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * A made-up history without constants or diffuse innovations, and the filter's errors in predicting it. What the smoother
 * misses of such a history is distributed as what it misses of the real one (Durbin and Koopman 2002).
 */
final class SimulatedError {

    final List<double[]> outputs = new ArrayList<>();
    /** Standardised, as {@link Innovations#ofData}. */
    final double[] predictionErrors;

    SimulatedError(Gains gains, DoubleSupplier normals) {
        predictionErrors = new double[gains.updateCount];
        double[] state = new double[0];
        double[] missed = new double[0];
        for (int t = 0; t < gains.updates.size(); t++) {
            Step step = gains.system.steps().get(t);
            double[] causes = Arrays.copyOf(state, step.causes.count());
            for (int cause = step.causes.states(); cause < step.causes.firstDiffuse(); cause++) {
                causes[cause] = normals.getAsDouble();
            }
            outputs.add(product(causes, step.outputsByCause, step.outputs.length));
            state = product(causes, step.nextByCause, step.states());
            System.arraycopy(missed, 0, causes, 0, missed.length);
            missed = product(causes, step.nextByCause, step.states());
            for (Gains.Update update : gains.updates.get(t)) {
                double error = update.observation.read(missed)
                        + Math.sqrt(update.observation.errorVariance) * normals.getAsDouble();
                Rows.add(missed, -error, update.gain);
                predictionErrors[update.index] = error / Math.sqrt(update.variance);
            }
        }
    }

    private static double[] product(double[] causes, double[][] byCause, int size) {
        double[] product = new double[size];
        Rows.addProduct(product, causes, byCause);
        return product;
    }
}
