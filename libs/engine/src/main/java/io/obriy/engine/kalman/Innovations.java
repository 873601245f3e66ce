package io.obriy.engine.kalman;

import io.obriy.engine.dense.Rows;
import io.obriy.engine.kalman.Gains.Redundant;
import io.obriy.engine.kalman.Gains.Update;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The filter's standardised prediction errors: those of the data with every diffuse innovation at zero, and how one unit
 * of each diffuse innovation would change them. This is the augmented filter of de Jong (1991).
 */
final class Innovations {

    private static final double RELATIVE_SLACK = 1e-8;

    final double[] ofData;
    final double[][] ofDiffuse;
    final List<Contradiction> contradictions = new ArrayList<>();

    Innovations(Gains gains) {
        List<Step> steps = gains.system.steps();
        int diffuseCount =
                steps.stream().mapToInt(step -> step.causes.diffuse()).sum();
        ofData = new double[gains.updateCount];
        ofDiffuse = new double[diffuseCount][gains.updateCount];
        double[] dataState = new double[0];
        List<double[]> diffuseStates = new ArrayList<>();
        for (int t = 0; t < steps.size(); t++) {
            Step step = steps.get(t);
            double[][] transition = Arrays.copyOf(step.nextByCause, step.causes.states());
            double[] predicted = step.nextByCause[step.causes.constant()].clone();
            Rows.addProduct(predicted, dataState, transition);
            dataState = predicted;
            filterData(gains, t, dataState);
            diffuseStates.replaceAll(state -> {
                double[] moved = new double[step.states()];
                Rows.addProduct(moved, state, transition);
                return moved;
            });
            for (int cause = step.causes.firstDiffuse(); cause < step.causes.constant(); cause++) {
                diffuseStates.add(step.nextByCause[cause].clone());
            }
            for (int j = 0; j < diffuseStates.size(); j++) {
                for (Update update : gains.updates.get(t)) {
                    apply(update, 0, diffuseStates.get(j), ofDiffuse[j]);
                }
            }
        }
    }

    private void filterData(Gains gains, int t, double[] state) {
        List<Update> updates = gains.updates.get(t);
        int done = 0;
        for (Redundant redundant : gains.redundant.get(t)) {
            for (; done < redundant.after(); done++) {
                apply(updates.get(done), updates.get(done).observation.value, state, ofData);
            }
            Observation observation = redundant.observation();
            double implied = observation.read(state);
            double slack = redundant.slack() + RELATIVE_SLACK * Math.max(1, Math.abs(observation.value));
            if (Math.abs(observation.value - implied) > slack) {
                contradictions.add(new Contradiction(observation, implied));
            }
        }
        for (Update update : updates.subList(done, updates.size())) {
            apply(update, update.observation.value, state, ofData);
        }
    }

    private static void apply(Update update, double value, double[] state, double[] standardised) {
        double error = value - update.observation.read(state);
        Rows.add(state, error, update.gain);
        standardised[update.index] = error / Math.sqrt(update.variance);
    }
}
