package io.obriy.engine.kalman;

import io.obriy.engine.dense.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The filter's covariance recursion, which does not depend on the observed values. Observations are taken one at a time
 * (Koopman and Durbin 2000).
 *
 * <p>Each diffuse innovation gets an ordinary variance here, besides the infinite one that {@link DiffuseFit} gives it.
 * That changes no result, but it keeps the recursion stable, and an observation then has no variance left only if
 * earlier ones truly imply it.
 */
final class Gains {

    /** A variance below this share of what the same states once had is rounding. */
    private static final double NEGLIGIBLE_SHARE = 1e-12;

    /** How one observation moves the state's estimate. */
    static final class Update {
        final Observation observation;

        /** Among the observations of its step. */
        final int position;

        /** Among all updates. */
        final int index;

        final double variance;
        final double[] gain;

        Update(Observation observation, int position, int index, double variance, double[] gain) {
            this.observation = observation;
            this.position = position;
            this.index = index;
            this.variance = variance;
            this.gain = gain;
        }
    }

    /**
     * An observation that the ones before it determine.
     *
     * @param position among the observations of its step
     * @param after how many of its step's updates come before it
     * @param slack how far it may differ from what they imply, through rounding
     */
    record Redundant(int position, int after, double slack) {}

    final StateSpace system;
    final List<List<Update>> updates = new ArrayList<>();
    final List<List<Redundant>> redundant = new ArrayList<>();
    /** The covariance of the state that each step starts from. */
    final List<double[][]> priorCovariance = new ArrayList<>();

    /** The variances of each step's new state, before its observations. */
    final List<double[]> predictedVariances = new ArrayList<>();

    final int updateCount;

    private final double[][] lastCovariance;
    private final double[] largestVariances;

    /** Goes on from the gains of the system's first steps, if they are known. */
    Gains(StateSpace system, @Nullable Gains known) {
        this.system = system;
        double[][] covariance = new double[0][];
        double[] largest = new double[0];
        int count = 0;
        if (known != null) {
            adopt(known);
            covariance = known.lastCovariance;
            largest = known.largestVariances;
            count = known.updateCount;
        }
        for (int t = updates.size(); t < system.steps().size(); t++) {
            Step step = system.steps().get(t);
            priorCovariance.add(covariance);
            covariance = predict(step, covariance);
            predictedVariances.add(diagonal(covariance));
            largest = largestVariances(step, largest, covariance);
            count += observe(system.observations().get(t), covariance, largest, count);
        }
        updateCount = count;
        lastCovariance = covariance;
        largestVariances = largest;
    }

    private void adopt(Gains known) {
        priorCovariance.addAll(known.priorCovariance);
        predictedVariances.addAll(known.predictedVariances);
        redundant.addAll(known.redundant);
        for (List<Update> theirs : known.updates) {
            List<Observation> observations = system.observations().get(updates.size());
            List<Update> own = new ArrayList<>(theirs.size());
            for (Update update : theirs) {
                own.add(new Update(
                        observations.get(update.position),
                        update.position,
                        update.index,
                        update.variance,
                        update.gain));
            }
            updates.add(own);
        }
    }

    private static double[] diagonal(double[][] matrix) {
        double[] diagonal = new double[matrix.length];
        Arrays.setAll(diagonal, i -> matrix[i][i]);
        return diagonal;
    }

    /** A state that joins late has the rounding of those that it is made from, even if they leave it no variance. */
    private static double[] largestVariances(Step step, double[] before, double[][] predicted) {
        double[] largest = Arrays.copyOf(before, predicted.length);
        for (int i = before.length; i < largest.length; i++) {
            for (int j = 0; j < before.length; j++) {
                largest[i] += step.next[i][j] * step.next[i][j] * before[j];
            }
        }
        for (int i = 0; i < largest.length; i++) {
            largest[i] = Math.max(largest[i], predicted[i][i]);
        }
        return largest;
    }

    double diffuseVariance() {
        return system.typicalShock() * system.typicalShock();
    }

    private double[][] predict(Step step, double[][] covariance) {
        double[][] half = Rows.transpose(Rows.multiply(step.next, covariance, covariance.length), covariance.length);
        double[][] predicted = Rows.copy(step.innovationCovariance);
        for (int i = 0; i < predicted.length; i++) {
            Rows.addProduct(predicted[i], step.next[i], half);
            for (int cause = step.causes.firstDiffuse(); cause < step.causes.constant(); cause++) {
                Rows.add(predicted[i], diffuseVariance() * step.next[i][cause], step.nextByCause[cause]);
            }
        }
        Rows.symmetrise(predicted);
        return predicted;
    }

    private int observe(List<Observation> observations, double[][] covariance, double[] largestVariance, int first) {
        List<Update> informative = new ArrayList<>();
        List<Redundant> implied = new ArrayList<>();
        for (int position = 0; position < observations.size(); position++) {
            Observation observation = observations.get(position);
            double[] withState = observation.read(covariance);
            double stateVariance = observation.read(withState);
            // The second term is the square of the rounding in a solution's coefficients.
            double negligible =
                    NEGLIGIBLE_SHARE * observation.varianceFrom(largestVariance) + 1e-24 * diffuseVariance();
            if (stateVariance <= negligible) {
                if (observation.errorVariance == 0) {
                    implied.add(new Redundant(position, informative.size(), 10 * Math.sqrt(negligible)));
                    continue;
                }
                stateVariance = 0;
                Arrays.fill(withState, 0);
            }
            double variance = stateVariance + observation.errorVariance;
            double[] gain = Rows.scaled(withState, 1 / variance);
            for (int i = 0; i < covariance.length; i++) {
                Rows.add(covariance[i], -gain[i], withState);
            }
            informative.add(new Update(observation, position, first + informative.size(), variance, gain));
        }
        updates.add(informative);
        redundant.add(implied);
        return informative.size();
    }
}
