package io.obriy.engine.likelihood;

import io.obriy.engine.dense.CovarianceFactor;
import io.obriy.engine.solve.Solution;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The sizes of the shocks and of the measurement errors at one point. */
final class Sizes {

    final double[] shocks;

    /** By declared variable. */
    final double[] errors;

    /** Vectors whose outer products sum to the shocks' correlation matrix; null if they are independent. */
    private double @Nullable [][] factor;

    Sizes(int shockCount, int variableCount) {
        shocks = new double[shockCount];
        errors = new double[variableCount];
    }

    void copy(Solution solution) {
        var covariance = solution.shockCovariance();
        Arrays.setAll(shocks, s -> Math.sqrt(covariance.get(s, s)));
        Arrays.setAll(
                errors,
                v -> solution.measurementErrors()
                        .getOrDefault(solution.variables().get(v), 0.0));
        double[][] correlation = new double[shocks.length][shocks.length];
        for (int i = 0; i < shocks.length; i++) {
            for (int j = 0; j < shocks.length; j++) {
                double link = covariance.get(i, j);
                correlation[i][j] = i == j ? 1 : link == 0 ? 0 : link / (shocks[i] * shocks[j]);
            }
        }
        correlate(correlation);
    }

    /** Tells whether the matrix is positive definite. */
    boolean correlate(double[][] correlation) {
        double[][] vectors = CovarianceFactor.of(correlation);
        factor = vectors;
        return vectors.length == shocks.length;
    }

    void makeIndependent() {
        factor = null;
    }

    /** Turns a row's loading on the shocks, at some sizes, into that on independent innovations of unit variance. */
    void standardise(double[] loading, double[] sizes, double[] impacts) {
        double[][] vectors = factor;
        for (int j = 0; j < shocks.length; j++) {
            impacts[j] = vectors == null ? loading[j] * sizes[j] : 0;
            if (vectors != null && j < vectors.length) {
                for (int s = 0; s < shocks.length; s++) {
                    impacts[j] += loading[s] * sizes[s] * vectors[j][s];
                }
            }
        }
    }
}
