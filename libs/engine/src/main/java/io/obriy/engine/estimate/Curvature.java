package io.obriy.engine.estimate;

import io.obriy.engine.dense.Rows;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The normal approximation to a density at its peak.
 *
 * @param repaired whether the Hessian was not positive definite. Along a direction that is flat or bends upwards, the
 *     approximation is then no wider than the prior.
 */
record Curvature(Ellipsoid shape, Surface surface, boolean repaired) {

    /** In units of the prior's curvature; below it, a direction is flat but for rounding. */
    private static final double FLAT = 1e-3;

    /** Keeps the covariance far enough from singular to be factored. */
    private static final double WORST_CONDITION = 1e-13;

    static Curvature at(
            double[] peak,
            double[] priorWidths,
            Problem problem,
            Function<Kernel, ToDoubleFunction<double[]>> density) {
        int size = peak.length;
        Workers workers = problem.workers();
        Surface surface = workers.map(1, only -> new Surface(density.apply(problem.newKernel()), peak, priorWidths))
                .get(0);
        List<double[]> rows = workers.map(size, row -> surface.curvatures(density.apply(problem.newKernel()), row));
        double[] widths = surface.widths();
        var scaled = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                scaled.set(i, j, rows.get(i)[j] * widths[i] * widths[j]);
                scaled.set(j, i, scaled.get(i, j));
            }
        }
        var eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(scaled)) {
            throw new IllegalStateException("The Hessian's eigenvalues did not converge");
        }
        double[][] covariance = new double[size][size];
        boolean repaired = false;
        for (int k = 0; k < size; k++) {
            double[] direction = eigen.getEigenVector(k).data.clone();
            double priorBend = 0;
            for (int i = 0; i < size; i++) {
                direction[i] *= widths[i];
                priorBend += Math.pow(direction[i] / priorWidths[i], 2);
            }
            double bend = eigen.getEigenvalue(k).real;
            if (!(bend > Math.max(FLAT * priorBend, WORST_CONDITION))) {
                repaired = true;
                bend = Math.max(Math.abs(bend), Math.max(priorBend, WORST_CONDITION));
            }
            for (int i = 0; i < size; i++) {
                Rows.add(covariance[i], direction[i] / bend, direction);
            }
        }
        var shape = Ellipsoid.of(peak, covariance);
        return new Curvature(shape.orElseGet(() -> alongAxes(peak, widths)), surface, repaired || shape.isEmpty());
    }

    private static Ellipsoid alongAxes(double[] peak, double[] widths) {
        double[][] covariance = new double[peak.length][peak.length];
        for (int i = 0; i < peak.length; i++) {
            covariance[i][i] = widths[i] * widths[i];
        }
        return Ellipsoid.of(peak, covariance).orElseThrow();
    }
}
