package io.obriy.engine.kalman;

import io.obriy.engine.dense.Rows;
import io.obriy.engine.kalman.Gains.Redundant;
import io.obriy.engine.kalman.Gains.Update;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The filter's standardised prediction errors: those of the data with every diffuse innovation at zero, and how one unit
 * of each diffuse innovation would change them. This is the augmented filter of de Jong (1991).
 */
final class Innovations {

    private static final double RELATIVE_SLACK = 1e-8;

    final double[] ofData;
    final double[][] ofDiffuse;
    final List<Contradiction> contradictions = new ArrayList<>();

    /** Where each diffuse innovation leaves the filter's estimate. With known first steps, it stops at the last update. */
    private final List<double[]> diffuseStates = new ArrayList<>();

    private final int length;

    /** Goes on from the diffuse part of the errors in the first steps, if that is known. */
    Innovations(Gains gains, @Nullable Innovations known) {
        List<Step> steps = gains.system.steps();
        length = steps.size();
        int diffuseCount =
                steps.stream().mapToInt(step -> step.causes.diffuse()).sum();
        ofData = new double[gains.updateCount];
        ofDiffuse = new double[diffuseCount][gains.updateCount];
        if (known != null) {
            if (known.ofDiffuse.length != diffuseCount) {
                throw new IllegalArgumentException("A past must hold all diffuse innovations");
            }
            diffuseStates.addAll(known.diffuseStates);
            Arrays.setAll(ofDiffuse, j -> Arrays.copyOf(known.ofDiffuse[j], gains.updateCount));
        }
        double[] dataState = new double[0];
        int filtered = 0;
        for (int t = 0; t < steps.size(); t++) {
            Step step = steps.get(t);
            double[][] transition = Arrays.copyOf(step.nextByCause, step.causes.states());
            double[] predicted = step.nextByCause[step.causes.constant()].clone();
            Rows.addProduct(predicted, dataState, transition);
            dataState = predicted;
            filterData(gains, t, dataState);
            if (known == null || (t >= known.length && filtered < gains.updateCount)) {
                filterDiffuse(step, transition, gains.updates.get(t));
            }
            filtered += gains.updates.get(t).size();
        }
    }

    private void filterDiffuse(Step step, double[][] transition, List<Update> updates) {
        diffuseStates.replaceAll(state -> {
            double[] moved = new double[step.states()];
            Rows.addProduct(moved, state, transition);
            return moved;
        });
        for (int cause = step.causes.firstDiffuse(); cause < step.causes.constant(); cause++) {
            diffuseStates.add(step.nextByCause[cause].clone());
        }
        for (int j = 0; j < diffuseStates.size(); j++) {
            for (Update update : updates) {
                apply(update, 0, diffuseStates.get(j), ofDiffuse[j]);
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
            Observation observation = gains.system.observations().get(t).get(redundant.position());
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
