package io.obriy.engine.kalman;

import io.obriy.engine.dense.Rows;
import io.obriy.engine.kalman.Gains.Update;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns prediction errors into the path that they imply, by one pass backwards and one forwards. */
record Passes(Gains gains, Innovations innovations) {

    record Path(List<double[]> states, List<double[]> outputs) {}

    Path responseTo(double[] diffuseValues) {
        return smooth(0, diffuseValues, errors(0, diffuseValues));
    }

    double[] errors(double dataWeight, double[] diffuseValues) {
        double[] errors = Rows.scaled(innovations.ofData, dataWeight);
        Rows.addProduct(errors, diffuseValues, innovations.ofDiffuse);
        return errors;
    }

    Path smooth(double dataWeight, double[] diffuseValues, double[] errors) {
        List<Step> steps = gains.system.steps();
        double[][] causesByStep = new double[steps.size()][];
        double[] score = new double[steps.get(steps.size() - 1).states()];
        int diffuseLeft = diffuseValues.length;
        for (int t = steps.size() - 1; t >= 0; t--) {
            List<Update> updates = gains.updates.get(t);
            for (int i = updates.size() - 1; i >= 0; i--) {
                Update update = updates.get(i);
                double surprise = errors[update.index] / Math.sqrt(update.variance) - Rows.dot(update.gain, score);
                update.observation.addTo(score, surprise);
            }
            Step step = steps.get(t);
            double[] causes = new double[step.causes.count()];
            Rows.addProduct(causes, score, step.next);
            score = Arrays.copyOf(causes, step.causes.states());
            for (int cause = step.causes.constant() - 1; cause >= step.causes.firstDiffuse(); cause--) {
                diffuseLeft--;
                causes[cause] = diffuseValues[diffuseLeft] + gains.diffuseVariance() * causes[cause];
            }
            causes[step.causes.constant()] = dataWeight;
            causesByStep[t] = causes;
        }
        return simulate(steps, new double[0], causesByStep);
    }

    /** The outputs of the steps from {@code first} on, when nothing moves them but the state before. */
    List<double[]> coast(int first, double[] state) {
        List<Step> later =
                gains.system.steps().subList(first, gains.system.steps().size());
        double[][] none = new double[later.size()][];
        Arrays.setAll(none, t -> new double[later.get(t).causes.count()]);
        return simulate(later, state, none).outputs();
    }

    private static Path simulate(List<Step> steps, double[] start, double[][] causesByStep) {
        Path simulated = new Path(new ArrayList<>(), new ArrayList<>());
        double[] state = start;
        for (int t = 0; t < steps.size(); t++) {
            Step step = steps.get(t);
            double[] causes = causesByStep[t];
            System.arraycopy(state, 0, causes, 0, state.length);
            state = new double[step.states()];
            Rows.addProduct(state, causes, step.nextByCause);
            double[] outputs = new double[step.outputs.length];
            Rows.addProduct(outputs, causes, step.outputsByCause);
            simulated.states().add(state);
            simulated.outputs().add(outputs);
        }
        return simulated;
    }
}
