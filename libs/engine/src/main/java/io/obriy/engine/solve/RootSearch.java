package io.obriy.engine.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * Moves a block of equations to a root by Newton's method, with three ways to shorten a step that does not help (Nocedal
 * and Wright 2006, chapters 10 and 11). Where the Jacobian is singular the step is the shortest that does best, so that
 * what a unit root leaves open stays near its guess.
 */
final class RootSearch {

    enum Method {
        /** Powell's trust region on the equations as written, which is Dynare's default. */
        DOGLEG,
        /** Halved steps, on equations scaled to one size. */
        LINE_SEARCH,
        /** Levenberg and Marquardt's damping, on equations scaled to one size. */
        DAMPED
    }

    private static final int MOST_STEPS = 200;
    private static final int MOST_SLOW_STEPS = 12;
    private static final double ROUNDING = 1e-15;
    private static final double LEAST_DAMPING = 1e-13;
    private static final double SMALLEST_PIVOT = 1e-10;

    /** Counted in operations, not seconds, so that the outcome is the same on every machine. */
    private double allowance = 1e10;

    private double radius;
    private double damping;

    boolean isSpent() {
        return allowance <= 0;
    }

    /** Leaves the block at the best point reached, and tells whether that is a root. */
    boolean solve(SteadyBlock block, Method method) {
        radius = Double.NaN;
        damping = 1e-2;
        int slow = 0;
        for (int step = 0; step < MOST_STEPS && slow < MOST_SLOW_STEPS && !isSpent(); step++) {
            double miss = block.miss();
            if (miss == 0 || Double.isInfinite(miss) || (step > 1 && miss < ROUNDING)) {
                break;
            }
            allowance -= block.stepCost();
            double left = step(block, method, miss <= SteadyBlock.TOLERANCE);
            if (!(left < 1)) {
                break;
            }
            slow = left > 0.995 ? slow + 1 : 0;
        }
        return block.isSolved();
    }

    /** Takes one step, and gives the share of the residuals' norm that is left. */
    private double step(SteadyBlock block, Method method, boolean polishing) {
        double[] sizes = block.typicalSizes();
        double[] scales = Arrays.stream(block.scales())
                .map(scale -> scale > 0 ? scale : 1)
                .toArray();
        DMatrixRMaj jacobian = block.jacobian();
        if (sizes.length == 0 || !Arrays.stream(jacobian.data).allMatch(Double::isFinite)) {
            return 1;
        }
        CommonOps_DDRM.multCols(jacobian, sizes);
        DMatrixRMaj residuals = new DMatrixRMaj(block.residuals());
        DMatrixRMaj scaledJacobian = jacobian.copy();
        DMatrixRMaj scaledResiduals = residuals.copy();
        CommonOps_DDRM.divideRows(scales, scaledJacobian);
        CommonOps_DDRM.divideRows(scales, scaledResiduals);
        var trial = new Trial(block, block.point(), sizes, scales);
        if (method == Method.DAMPED && !polishing) {
            return trial.shorten(NormOps_DDRM.normF(scaledResiduals), 12, share -> {
                allowance -= block.stepCost();
                damping *= share < 1 ? 10 : 0.1;
                damping = Math.max(damping, LEAST_DAMPING);
                return dampedStep(scaledJacobian, scaledResiduals, damping);
            });
        }
        DMatrixRMaj newton = newtonStep(scaledJacobian, scaledResiduals);
        if (method == Method.DOGLEG && !polishing) {
            Arrays.fill(scales, 1);
            return dogleg(trial, jacobian, residuals, newton);
        }
        return trial.shorten(NormOps_DDRM.normF(scaledResiduals), polishing ? 1 : 30, share -> times(share, newton));
    }

    private double dogleg(Trial trial, DMatrixRMaj jacobian, DMatrixRMaj residuals, DMatrixRMaj newton) {
        // The region is round in units in which each unknown has the same effect.
        double[] effects = new double[jacobian.numCols];
        Arrays.setAll(effects, j -> NormOps_DDRM.normF(CommonOps_DDRM.extractColumn(jacobian, j, null)));
        Arrays.setAll(effects, j -> effects[j] > 0 ? effects[j] : 1);
        CommonOps_DDRM.divideCols(jacobian, effects);
        CommonOps_DDRM.multRows(effects, newton);
        if (Double.isNaN(radius)) {
            double[] start = new double[effects.length];
            Arrays.setAll(start, j -> effects[j] * trial.from[j] / trial.sizes[j]);
            radius = Math.max(1, NormOps_DDRM.normF(new DMatrixRMaj(start)));
        }
        DMatrixRMaj gradient = CommonOps_DDRM.multTransA(jacobian, residuals, null);
        double ratio = NormOps_DDRM.normF(gradient) / NormOps_DDRM.normF(CommonOps_DDRM.mult(jacobian, gradient, null));
        DMatrixRMaj descent = times(-ratio * ratio, gradient);
        double before = NormOps_DDRM.normF(residuals);
        for (int attempt = 0; attempt < 40; attempt++) {
            DMatrixRMaj step = withinRadius(descent, newton);
            double length = NormOps_DDRM.normF(step);
            DMatrixRMaj predicted = residuals.copy();
            CommonOps_DDRM.multAdd(jacobian, step, predicted);
            CommonOps_DDRM.divideRows(effects, step);
            double after = trial.normAfter(step);
            double gain = (before - after) / (before - NormOps_DDRM.normF(predicted));
            radius = gain > 0.1 ? Math.max(radius, gain > 0.5 ? 2 * length : 0) : length / 2;
            if (after < before) {
                return after / before;
            }
        }
        trial.block.moveTo(trial.from);
        return 1;
    }

    private DMatrixRMaj withinRadius(DMatrixRMaj descent, DMatrixRMaj newton) {
        double near = NormOps_DDRM.normF(descent);
        if (NormOps_DDRM.normF(newton) <= radius) {
            return newton.copy();
        }
        if (near >= radius) {
            return times(radius / near, descent);
        }
        DMatrixRMaj leg = CommonOps_DDRM.subtract(newton, descent, null);
        double square = CommonOps_DDRM.dot(leg, leg);
        double along = CommonOps_DDRM.dot(descent, leg);
        double share = (Math.sqrt(along * along + square * (radius * radius - near * near)) - along) / square;
        return CommonOps_DDRM.add(descent, share, leg, null);
    }

    private static DMatrixRMaj newtonStep(DMatrixRMaj jacobian, DMatrixRMaj residuals) {
        Optional<List<DMatrixRMaj>> exact = jacobian.numRows == jacobian.numCols
                ? Matrices.solve(jacobian, List.of(residuals), SMALLEST_PIVOT)
                : Optional.empty();
        return exact.map(steps -> times(-1, steps.get(0)))
                .orElseGet(() -> dampedStep(jacobian, residuals, LEAST_DAMPING));
    }

    /** A combination of the Jacobian's rows, so it has no part in the directions that the equations leave open. */
    private static DMatrixRMaj dampedStep(DMatrixRMaj jacobian, DMatrixRMaj residuals, double damping) {
        DMatrixRMaj gram = Matrices.multiply(jacobian, CommonOps_DDRM.transpose(jacobian, null));
        for (int i = 0; i < gram.numRows; i++) {
            gram.add(i, i, damping);
        }
        DMatrixRMaj weights = Matrices.solve(gram, List.of(residuals), 0)
                .map(found -> found.get(0))
                .orElseGet(residuals::createLike);
        return times(-1, CommonOps_DDRM.multTransA(jacobian, weights, null));
    }

    private static DMatrixRMaj times(double factor, DMatrixRMaj vector) {
        DMatrixRMaj product = vector.copy();
        CommonOps_DDRM.scale(factor, product);
        return product;
    }

    /** Steps from one point, in units of the unknowns' typical sizes. */
    private static final class Trial {
        final SteadyBlock block;
        final double[] from;
        final double[] sizes;
        private final double[] scales;

        Trial(SteadyBlock block, double[] from, double[] sizes, double[] scales) {
            this.block = block;
            this.from = from;
            this.sizes = sizes;
            this.scales = scales;
        }

        double normAfter(DMatrixRMaj step) {
            double[] point = new double[from.length];
            Arrays.setAll(point, j -> from[j] + sizes[j] * step.get(j));
            block.moveTo(point);
            double[] residuals = block.residuals();
            Arrays.setAll(residuals, i -> residuals[i] / scales[i]);
            return Arrays.stream(residuals).allMatch(Double::isFinite)
                    ? NormOps_DDRM.normF(new DMatrixRMaj(residuals))
                    : Double.POSITIVE_INFINITY;
        }

        /** Takes the first of ever shorter steps that helps, or else stays. */
        double shorten(double before, int attempts, DoubleFunction<DMatrixRMaj> stepOfShare) {
            for (int attempt = 0; attempt < attempts; attempt++) {
                double after = normAfter(stepOfShare.apply(Math.scalb(1.0, -attempt)));
                if (after < before) {
                    return after / before;
                }
            }
            block.moveTo(from);
            return 1;
        }
    }
}
