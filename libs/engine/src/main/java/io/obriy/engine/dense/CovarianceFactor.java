package io.obriy.engine.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Factors a covariance matrix that may be singular, by Cholesky with diagonal pivoting (Higham 2002, section 10.3). */
public final class CovarianceFactor {

    private static final double NEGLIGIBLE_SHARE = 1e-14;

    private CovarianceFactor() {}

    /** Vectors whose outer products sum to the covariance; there are as many as its rank. */
    public static double[][] of(double[][] covariance) {
        double[][] rest = Rows.copy(covariance);
        int size = rest.length;
        List<double[]> vectors = new ArrayList<>();
        while (vectors.size() < size) {
            int pivot = -1;
            for (int i = 0; i < size; i++) {
                boolean unexplained = rest[i][i] > NEGLIGIBLE_SHARE * Math.abs(covariance[i][i]);
                if (unexplained && (pivot < 0 || rest[i][i] > rest[pivot][pivot])) {
                    pivot = i;
                }
            }
            if (pivot < 0) {
                break;
            }
            double[] vector = Rows.scaled(rest[pivot], 1 / Math.sqrt(rest[pivot][pivot]));
            for (int i = 0; i < size; i++) {
                Rows.add(rest[i], -vector[i], vector);
                rest[i][pivot] = 0;
            }
            Arrays.fill(rest[pivot], 0);
            vectors.add(vector);
        }
        return vectors.toArray(double[][]::new);
    }
}
