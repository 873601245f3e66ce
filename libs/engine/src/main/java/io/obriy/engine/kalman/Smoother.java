package io.obriy.engine.kalman;

import io.obriy.engine.dense.Rows;
import io.obriy.engine.kalman.Gains.Update;
import io.obriy.engine.kalman.Passes.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A state space's expected path given all its observations, with an exact diffuse start.
 *
 * <p>It smooths the innovations backwards and then simulates forwards (Durbin and Koopman 2012, sections 4.6.2, 5.7 and
 * 6.4), so the path satisfies the model's equations exactly.
 */
public final class Smoother {

    /** A response below this to a unit move in an unidentified direction is rounding. */
    private static final double NEGLIGIBLE_RESPONSE = 1e-7;

    private final List<Step> steps;
    private final @Nullable Past past;
    private final Gains gains;
    private final Innovations innovations;
    private final Passes passes;
    private final DiffuseFit diffuse;
    private final Path path;
    private final List<Path> unidentifiedPaths;
    private final double logLikelihood;

    /**
     * @param past the work on first steps that differ from the system's only in constants and observed values, and that
     *     hold all its diffuse innovations
     */
    public Smoother(StateSpace system, @Nullable Past past) {
        this.past = past;
        steps = system.steps();
        gains = new Gains(system, past == null ? null : past.gains);
        innovations = new Innovations(gains, past == null ? null : past.innovations);
        passes = new Passes(gains, innovations);
        diffuse = new DiffuseFit(innovations, system.typicalShock());
        double[] errors = passes.errors(1, diffuse.estimate);
        path = passes.smooth(1, diffuse.estimate, errors);
        unidentifiedPaths =
                diffuse.unidentified.stream().map(passes::responseTo).toList();
        double logVariances = 0;
        for (List<Update> updates : gains.updates) {
            for (Update update : updates) {
                logVariances += Math.log(2 * Math.PI * update.variance);
            }
        }
        logLikelihood = -(logVariances + Rows.dot(errors, errors) + diffuse.logInformation) / 2;
    }

    /** The diffuse log likelihood (Durbin and Koopman 2012, section 7.2.3). */
    public double logLikelihood() {
        return logLikelihood;
    }

    /** The same for the observations of the first steps alone. */
    public double logLikelihoodOfFirst(int count) {
        StateSpace system = gains.system;
        var first =
                new StateSpace(steps.subList(0, count), system.observations().subList(0, count), system.typicalShock());
        return new Smoother(first, null).logLikelihood;
    }

    /** The observations that could not be met; the results leave them out. */
    public List<Contradiction> contradictions() {
        return List.copyOf(innovations.contradictions);
    }

    public double state(int step, int index) {
        return path.states().get(step)[index];
    }

    public double output(int step, int index) {
        return path.outputs().get(step)[index];
    }

    /** False for an output that depends on a diffuse direction on which the observations are silent. */
    public boolean isIdentified(int step, int output) {
        for (int j = 0; j < unidentifiedPaths.size(); j++) {
            if (!(Math.abs(unidentifiedPaths.get(j).outputs().get(step)[output]) < NEGLIGIBLE_RESPONSE)) {
                return false;
            }
        }
        return true;
    }

    /** Each step's outputs' standard deviations, NaN where unidentified. The first use of a past costs the most. */
    public List<double[]> outputStd() {
        List<double[]> variances = past != null && LaterVariances.pays(gains, past)
                ? LaterVariances.of(passes, past, diffuse.spread)
                : plainVariances();
        for (int t = 0; t < steps.size(); t++) {
            double[] variance = variances.get(t);
            for (int i = 0; i < variance.length; i++) {
                variance[i] = isIdentified(t, i) ? Math.sqrt(variance[i]) : Double.NaN;
            }
        }
        return variances;
    }

    private List<double[]> plainVariances() {
        List<double[]> variances = OutputVariances.of(gains);
        for (double[] direction : diffuse.spread) {
            List<double[]> response = passes.responseTo(direction).outputs();
            for (int t = 0; t < steps.size(); t++) {
                OutputVariances.addSquares(variances.get(t), response.get(t));
            }
        }
        return variances;
    }

    /** The standard deviation of each sum, NaN where unidentified. A change can have one though its level has none. */
    public double[] stdOf(List<Combination> sums) {
        double[] variances = CombinationVariances.of(gains, sums);
        for (double[] direction : diffuse.spread) {
            List<double[]> response = passes.responseTo(direction).outputs();
            Arrays.setAll(variances, i -> variances[i] + Math.pow(sums.get(i).of(response), 2));
        }
        Arrays.setAll(variances, i -> isIdentified(sums.get(i)) ? Math.sqrt(variances[i]) : Double.NaN);
        return variances;
    }

    /** Each step's outputs, drawn from their joint distribution given the observations; NaN where unidentified. */
    public List<double[]> drawOutputs(DoubleSupplier normals) {
        var madeUp = new SimulatedError(gains, normals);
        double[] errors = madeUp.predictionErrors;
        double[] score = new double[diffuse.estimate.length];
        Arrays.setAll(score, j -> Rows.dot(innovations.ofDiffuse[j], errors));
        double[] diffuseValues = new double[score.length];
        diffuse.spread.forEach(direction -> Rows.add(diffuseValues, -Rows.dot(direction, score), direction));
        Rows.addProduct(errors, diffuseValues, innovations.ofDiffuse);
        List<double[]> found = passes.smooth(0, diffuseValues, errors).outputs();
        for (int t = 0; t < steps.size(); t++) {
            double[] drawn = madeUp.outputs.get(t);
            for (int i = 0; i < drawn.length; i++) {
                drawn[i] = isIdentified(t, i) ? output(t, i) + (drawn[i] - found.get(t)[i]) : Double.NaN;
            }
        }
        return madeUp.outputs;
    }

    private boolean isIdentified(Combination sum) {
        return unidentifiedPaths.stream()
                .allMatch(response -> Math.abs(sum.of(response.outputs())) < NEGLIGIBLE_RESPONSE);
    }
}
