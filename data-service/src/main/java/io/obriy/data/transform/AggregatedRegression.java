package io.obriy.data.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;

/**
 * Generalised least squares for a path with AR(1) errors, of which only weighted sums are seen. The errors' covariance
 * is applied by recursion, so the only matrix has a row for each sum.
 */
final class AggregatedRegression {

    private static final double LEAST_INDEPENDENCE = 1e-10;

    /** The weighted path sums to {@code value} over these positions, both included. */
    record Total(int from, int to, double value) {

        Total less(double[] path) {
            return new Total(from, to, value - Arrays.stream(path, from, to + 1).sum());
        }
    }

    /** The likelihood is concentrated, and lacks its constant. */
    @SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
    record Fit(double[] path, List<Double> coefficients, double logLikelihood) {}

    private final List<Total> totals;
    private final double[] weights;
    private final List<double[]> regressors;

    AggregatedRegression(List<Total> totals, double[] weights, List<double[]> regressors) {
        this.totals = totals;
        this.weights = weights;
        this.regressors = regressors;
    }

    /** A {@code rho} of 1 is a random walk. Empty if the sums do not determine the coefficients. */
    Optional<Fit> fit(double rho) {
        int count = totals.size();
        var covariance = new DMatrixRMaj(count, count);
        for (int j = 0; j < count; j++) {
            double[] unit = new double[count];
            unit[j] = 1;
            System.arraycopy(aggregate(spread(unit, rho)), 0, covariance.data, j * count, count);
        }
        var cholesky = DecompositionFactory_DDRM.chol(count, true);
        if (!cholesky.decompose(covariance)) {
            return Optional.empty();
        }
        DMatrixRMaj root = cholesky.getT(null);

        var design = new DMatrixRMaj(count, regressors.size());
        double[] norms = new double[regressors.size()];
        for (int k = 0; k < norms.length; k++) {
            double[] column = aggregate(regressors.get(k));
            TriangularSolver_DDRM.solveL(root.data, column, count);
            norms[k] = NormOps_DDRM.normF(DMatrixRMaj.wrap(count, 1, column));
            for (int i = 0; i < count; i++) {
                design.set(i, k, column[i] / norms[k]);
            }
        }
        double[] whitened = totals.stream().mapToDouble(Total::value).toArray();
        TriangularSolver_DDRM.solveL(root.data, whitened, count);
        DMatrixRMaj residuals = DMatrixRMaj.wrap(count, 1, whitened);
        var solver = LinearSolverFactory_DDRM.qr(count, norms.length);
        if (!solver.setA(design.copy()) || !(solver.quality() > LEAST_INDEPENDENCE)) {
            return Optional.empty();
        }
        var scaled = new DMatrixRMaj(norms.length, 1);
        solver.solve(residuals.copy(), scaled);
        CommonOps_DDRM.multAdd(-1, design, scaled, residuals);

        double logLikelihood = -count * StrictMath.log(NormOps_DDRM.normF(residuals));
        for (int i = 0; i < count; i++) {
            logLikelihood -= StrictMath.log(root.get(i, i));
        }
        TriangularSolver_DDRM.solveTranL(root.data, residuals.data, count);
        double[] path = spread(residuals.data, rho);
        List<Double> coefficients = new ArrayList<>();
        for (int k = 0; k < norms.length; k++) {
            double coefficient = scaled.get(k) / norms[k];
            double[] regressor = regressors.get(k);
            Arrays.setAll(path, t -> path[t] + coefficient * regressor[t]);
            coefficients.add(coefficient);
        }
        return Optional.of(new Fit(path, List.copyOf(coefficients), logLikelihood));
    }

    private double[] aggregate(double[] path) {
        double[] sums = new double[totals.size()];
        for (int i = 0; i < sums.length; i++) {
            for (int t = totals.get(i).from(); t <= totals.get(i).to(); t++) {
                sums[i] += weights[t] * path[t];
            }
        }
        return sums;
    }

    /** The covariance of each error with this combination of the sums. */
    private double[] spread(double[] combination, double rho) {
        double[] path = new double[weights.length];
        for (int i = 0; i < combination.length; i++) {
            for (int t = totals.get(i).from(); t <= totals.get(i).to(); t++) {
                path[t] = weights[t] * combination[i];
            }
        }
        for (int t = path.length - 2; t >= 0; t--) {
            path[t] += rho * path[t + 1];
        }
        if (rho < 1) {
            path[0] /= 1 - rho * rho;
        }
        for (int t = 1; t < path.length; t++) {
            path[t] += rho * path[t - 1];
        }
        return path;
    }
}
