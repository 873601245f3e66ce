package io.obriy.engine.likelihood;

import io.obriy.engine.solve.Attempt;
import io.obriy.engine.solve.Motion;
import io.obriy.engine.solve.QuickSolver;
import io.obriy.engine.solve.Solution;
import io.obriy.engine.solve.Unsolvable;
import org.jspecify.annotations.Nullable;

/**
 * Takes the fast way through each stage, and the plain way where that is in doubt. So every rejection is the plain
 * evaluator's. A solution is kept only while its coefficients are the same, so no outcome depends on earlier points.
 */
final class FastEvaluator implements Evaluator {

    private final PlainEvaluator plain;
    private final Estimated estimated;
    private final TapedModel taped;
    private final double[] registers;
    private final @Nullable QuickSolver solver;
    private final Motion motion;
    private final Sizes sizes;
    private final Start start;
    private final Dynamics dynamics;
    private final Filter filter;
    private boolean solved;

    FastEvaluator(
            PlainEvaluator plain,
            Estimated estimated,
            TapedModel taped,
            Schedule schedule,
            Motion motion,
            Sizes sizes,
            int[] observables) {
        this.plain = plain;
        this.estimated = estimated;
        this.taped = taped;
        this.motion = motion;
        this.sizes = sizes;
        registers = taped.tape.newRegisters();
        solver = taped.coefficients.map(QuickSolver::new).orElse(null);
        start = new Start(motion, observables, sizes.shocks.length);
        dynamics = new Dynamics(schedule, sizes.shocks.length);
        filter = new Filter(schedule, dynamics);
    }

    @Override
    public Outcome evaluate(double[] point) {
        double value = quickly(point);
        if (Double.isFinite(value)) {
            return new Outcome.Value(value);
        }
        Attempt attempt = plain.solve(point);
        if (!(attempt instanceof Solution solution)) {
            return Rejection.of((Unsolvable) attempt);
        }
        solved = false;
        motion.copy(solution);
        sizes.copy(solution);
        value = prepare() ? filter() : Double.NaN;
        return Double.isFinite(value) ? new Outcome.Value(value) : plain.filter(solution);
    }

    /** The log likelihood with no help from the plain way, or NaN. */
    double quickly(double[] point) {
        estimated.requireLength(point);
        if (solver == null || !taped.run(point, registers, sizes)) {
            return Double.NaN;
        }
        if (solver.read(registers) || !solved) {
            solved = solver.solve(motion) && prepare();
        }
        return solved ? filter() : Double.NaN;
    }

    private boolean prepare() {
        dynamics.follow(motion);
        return start.split();
    }

    private double filter() {
        start.spread(sizes);
        return filter.logLikelihood(start, sizes);
    }
}
