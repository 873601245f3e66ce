package io.obriy.engine.kalman;

import io.obriy.engine.dense.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The diffuse innovations' posterior, by least squares on the prediction errors. Directions on which the data are silent
 * stay at zero, which is the limit of a prior whose variance grows without bound.
 */
final class DiffuseFit {

    /** A direction is unidentified when its standard deviation exceeds an ordinary shock by this factor. */
    private static final double LARGEST_SPREAD = 1e7;

    final double[] estimate;
    /** Vectors whose outer products sum to the covariance of the identified part. */
    final List<double[]> spread = new ArrayList<>();
    /** Orthonormal directions that the data do not identify. */
    final List<double[]> unidentified = new ArrayList<>();

    final double logInformation;

    DiffuseFit(Innovations innovations, double typicalShock) {
        int count = innovations.ofDiffuse.length;
        estimate = new double[count];
        if (count == 0) {
            logInformation = 0;
            return;
        }
        DMatrixRMaj triangle = triangularise(innovations);
        DMatrixRMaj design = new DMatrixRMaj(count, count);
        Arrays.setAll(design.data, at -> triangle.get(at / count, at % count));
        var svd = DecompositionFactory_DDRM.svd(count, count, true, true, true);
        if (!svd.decompose(design)) {
            throw new ArithmeticException("The singular values of the diffuse regression did not converge");
        }
        double[][] left = Rows.of(svd.getU(null, true));
        double[][] right = Rows.of(svd.getV(null, true));
        double[] target = new double[count];
        Arrays.setAll(target, i -> triangle.get(i, count));
        double logDeterminant = 0;
        for (int j = 0; j < count; j++) {
            double strength = svd.getSingularValues()[j];
            if (strength * typicalShock * LARGEST_SPREAD < 1) {
                unidentified.add(right[j]);
            } else {
                Rows.add(estimate, -Rows.dot(left[j], target) / strength, right[j]);
                spread.add(Rows.scaled(right[j], 1 / strength));
                logDeterminant += 2 * Math.log(strength);
            }
        }
        logInformation = logDeterminant;
    }

    /** The R of a QR decomposition of the regressors and then the data, by modified Gram-Schmidt (Björck 1967). */
    private static DMatrixRMaj triangularise(Innovations innovations) {
        int count = innovations.ofDiffuse.length;
        double[][] columns = Arrays.copyOf(Rows.copy(innovations.ofDiffuse), count + 1);
        columns[count] = innovations.ofData.clone();
        DMatrixRMaj triangle = new DMatrixRMaj(count, count + 1);
        for (int i = 0; i < count; i++) {
            double norm = Math.sqrt(Rows.dot(columns[i], columns[i]));
            if (norm < 1e-150) {
                continue;
            }
            double[] unit = Rows.scaled(columns[i], 1 / norm);
            triangle.set(i, i, norm);
            for (int j = i + 1; j <= count; j++) {
                triangle.set(i, j, Rows.dot(unit, columns[j]));
                Rows.add(columns[j], -triangle.get(i, j), unit);
            }
        }
        return triangle;
    }
}
