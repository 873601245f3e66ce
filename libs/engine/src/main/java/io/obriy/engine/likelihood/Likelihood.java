package io.obriy.engine.likelihood;

import io.obriy.engine.condition.Evidence;
import io.obriy.engine.condition.Observable;
import io.obriy.engine.condition.ProjectionSpec;
import io.obriy.engine.model.Calibration;
import io.obriy.engine.model.Model;
import io.obriy.engine.solve.Motion;
import io.obriy.engine.solve.Solver;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The log likelihood of a model's data, and of the tunes on history that act as observations, as a function of some of
 * its numbers. Along unit roots it is the diffuse likelihood. An instance may be shared between threads.
 */
public final class Likelihood {

    private final Estimated estimated;
    private final PlainEvaluator plain;
    private final int observationCount;
    private final Supplier<Evaluator> evaluators;

    private Likelihood(Model model, Estimated estimated, ProjectionSpec history, int presample) {
        this.estimated = estimated;
        Evidence evidence = Evidence.of(model, history);
        observationCount = evidence.dataCountFrom(presample);
        checkSample(history, presample, observationCount);
        Solver solver = Solver.of(model);
        plain = new PlainEvaluator(model, solver, estimated, history, presample);
        var taped = new TapedModel(model, solver, estimated);
        int variables = model.variables().size();
        int shocks = model.shocks().size();
        Motion shape = solver.newMotion();
        var schedule = new Schedule(evidence, presample, shape.lagged, variables, shape.constant.length, shocks);
        int[] observables = history.observables().stream()
                .mapToInt(observable -> model.variableNames().indexOf(observable.variable()))
                .toArray();
        evaluators = () -> new FastEvaluator(
                plain, estimated, taped, schedule, solver.newMotion(), new Sizes(shocks, variables), observables);
    }

    /**
     * Prepares a likelihood.
     *
     * @param names what is estimated, named as in overrides
     * @param history the data, tunes and shock sizes of a run with no horizon
     * @param presample the number of first periods on which the likelihood is conditional
     * @throws io.obriy.series.fault.InvalidInputException for a fault that no point could mend
     */
    public static Likelihood of(
            Model model, Map<String, Double> overrides, List<String> names, ProjectionSpec history, int presample) {
        List<Observable> observables = history.observables().stream()
                .map(given -> names.contains(Calibration.SHOCK_SIZE_PREFIX + given.variable())
                                && !model.parameterNames().contains(Calibration.SHOCK_SIZE_PREFIX + given.variable())
                        ? new Observable(given.variable(), 0)
                        : given)
                .toList();
        var sample = new ProjectionSpec(
                history.from(),
                history.start(),
                0,
                history.data(),
                observables,
                history.pairedShocks(),
                history.tunes(),
                history.shockSizes());
        return new Likelihood(model, new Estimated(model, overrides, names), sample, presample);
    }

    private static void checkSample(ProjectionSpec history, int presample, int observationCount) {
        var faults = new Faults();
        if (presample < 0 || (presample > 0 && presample >= history.historyLength())) {
            faults.add(Fault.inField(
                    "presample",
                    "A presample of " + presample + " periods does not fit a sample of " + history.historyLength(),
                    "Give zero or more periods, and fewer than the sample has."));
        } else if (observationCount == 0) {
            faults.add(Fault.inField(
                    "data",
                    "No observable has a value between " + history.from().plus(presample) + " and "
                            + history.start().plus(-1),
                    "Give data under the names of the model's observables, for those periods."));
        }
        faults.throwIfAny();
    }

    public List<String> names() {
        return estimated.names;
    }

    /** The estimated numbers as the model and the overrides give them; NaN for a parameter that has no value. */
    public double[] calibrated() {
        return estimated.calibrated.clone();
    }

    /** The number of values in the data after the presample. */
    public int observationCount() {
        return observationCount;
    }

    /** The overrides under which the model is at a point. */
    public Map<String, Double> overridesAt(double[] point) {
        return estimated.overridesAt(point);
    }

    /** Why a point is rejected, in a user's terms; empty if it is not. This is slow. */
    public List<Fault> explain(double[] point) {
        return plain.explain(point);
    }

    /** A new evaluator, for one thread. */
    public Evaluator evaluator() {
        return evaluators.get();
    }

    /** The slow evaluator that {@link #evaluator} must agree with. */
    public Evaluator plainEvaluator() {
        return plain;
    }
}
