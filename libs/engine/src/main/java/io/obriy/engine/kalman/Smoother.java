package io.obriy.engine.kalman;

import io.obriy.engine.dense.Rows;
import io.obriy.engine.kalman.Gains.Update;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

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
    private final Gains gains;
    private final Innovations innovations;
    private final DiffuseFit diffuse;
    private final Path path;
    private final List<Path> unidentifiedPaths;
    private final double logLikelihood;

    private record Path(List<double[]> states, List<double[]> outputs) {}

    public Smoother(StateSpace system) {
        steps = system.steps();
        gains = new Gains(system);
        innovations = new Innovations(gains);
        diffuse = new DiffuseFit(innovations, system.typicalShock());
        double[] errors = errors(1, diffuse.estimate);
        path = smooth(1, diffuse.estimate, errors);
        unidentifiedPaths = diffuse.unidentified.stream().map(this::responseTo).toList();
        double logVariances = gains.updates.stream()
                .flatMap(List::stream)
                .mapToDouble(update -> Math.log(2 * Math.PI * update.variance))
                .sum();
        logLikelihood = -(logVariances + Rows.dot(errors, errors) + diffuse.logInformation) / 2;
    }

    /** The diffuse log likelihood (Durbin and Koopman 2012, section 7.2.3). */
    public double logLikelihood() {
        return logLikelihood;
    }

    /** The same for the observations of the first steps alone. */
    public double logLikelihoodOfFirst(int count) {
        StateSpace system = gains.system;
        return new Smoother(new StateSpace(
                        steps.subList(0, count), system.observations().subList(0, count), system.typicalShock()))
                .logLikelihood;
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
        return unidentifiedPaths.stream()
                .allMatch(response -> Math.abs(response.outputs().get(step)[output]) < NEGLIGIBLE_RESPONSE);
    }

    /** Each step's outputs' standard deviations, NaN where unidentified. This costs more than all the rest. */
    public List<double[]> outputStd() {
        List<double[]> variances = OutputVariances.of(gains);
        for (double[] direction : diffuse.spread) {
            List<double[]> response = responseTo(direction).outputs();
            for (int t = 0; t < steps.size(); t++) {
                double[] variance = variances.get(t);
                double[] move = response.get(t);
                Arrays.setAll(variance, i -> variance[i] + move[i] * move[i]);
            }
        }
        for (int t = 0; t < steps.size(); t++) {
            int step = t;
            double[] variance = variances.get(t);
            Arrays.setAll(variance, i -> isIdentified(step, i) ? Math.sqrt(variance[i]) : Double.NaN);
        }
        return variances;
    }

    /** The standard deviation of each sum, NaN where unidentified. A change can have one though its level has none. */
    public double[] stdOf(List<Combination> sums) {
        double[] variances = CombinationVariances.of(gains, sums);
        for (double[] direction : diffuse.spread) {
            List<double[]> response = responseTo(direction).outputs();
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
        List<double[]> found = smooth(0, diffuseValues, errors).outputs();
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

    private Path responseTo(double[] diffuseValues) {
        return smooth(0, diffuseValues, errors(0, diffuseValues));
    }

    private double[] errors(double dataWeight, double[] diffuseValues) {
        double[] errors = Rows.scaled(innovations.ofData, dataWeight);
        Rows.addProduct(errors, diffuseValues, innovations.ofDiffuse);
        return errors;
    }

    private Path smooth(double dataWeight, double[] diffuseValues, double[] errors) {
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
        return simulate(causesByStep);
    }

    private Path simulate(double[][] causesByStep) {
        Path simulated = new Path(new ArrayList<>(), new ArrayList<>());
        double[] state = new double[0];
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
