package io.obriy.engine.likelihood;

import io.obriy.engine.condition.Projection;
import io.obriy.engine.condition.ProjectionSpec;
import io.obriy.engine.model.Model;
import io.obriy.engine.solve.Attempt;
import io.obriy.engine.solve.Solution;
import io.obriy.engine.solve.Solver;
import io.obriy.engine.solve.Unsolvable;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;

/** The likelihood by the solver and the smoother that a forecast uses. It defines the result, and holds no state. */
final class PlainEvaluator implements Evaluator {

    private final Model model;
    private final Solver solver;
    private final Estimated estimated;
    private final ProjectionSpec history;
    private final int presample;

    PlainEvaluator(Model model, Solver solver, Estimated estimated, ProjectionSpec history, int presample) {
        this.model = model;
        this.solver = solver;
        this.estimated = estimated;
        this.history = history;
        this.presample = presample;
    }

    @Override
    public Outcome evaluate(double[] point) {
        Attempt attempt = solve(point);
        return attempt instanceof Solution solution ? filter(solution) : Rejection.of((Unsolvable) attempt);
    }

    Attempt solve(double[] point) {
        try {
            return solver.attempt(model.values(estimated.overridesAt(point)));
        } catch (InvalidInputException impossible) {
            return Unsolvable.IMPOSSIBLE_VALUE;
        }
    }

    Outcome filter(Solution solution) {
        try {
            double value = Projection.logLikelihood(solution, history, presample);
            return Double.isFinite(value) ? new Outcome.Value(value) : Rejection.SINGULAR;
        } catch (InvalidInputException | ArithmeticException singular) {
            return Rejection.SINGULAR;
        }
    }

    List<Fault> explain(double[] point) {
        try {
            Solution solution = solver.solve(estimated.overridesAt(point));
            if (filter(solution) instanceof Outcome.Value) {
                return List.of();
            }
            Projection.of(solution, history);
            return notFinite();
        } catch (InvalidInputException invalid) {
            return invalid.faults();
        } catch (ArithmeticException overflow) {
            return notFinite();
        }
    }

    private static List<Fault> notFinite() {
        return List.of(Fault.of(
                "The likelihood is not a finite number",
                "Look for shock sizes or data of extreme size, and check the data's units."));
    }
}
