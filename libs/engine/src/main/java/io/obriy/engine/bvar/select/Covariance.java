package io.obriy.engine.bvar.select;

import io.obriy.engine.dense.Rows;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** A positive definite matrix, as a density needs it. */
@SuppressWarnings("ArrayRecordComponent")
record Covariance(double[][] precision, double logDeterminant) {

    static Covariance of(double[][] matrix) {
        double logDeterminant = logDeterminant(matrix);
        var inverse = new DMatrixRMaj(matrix.length, matrix.length);
        CommonOps_DDRM.invertSPD(new DMatrixRMaj(matrix), inverse);
        return new Covariance(Rows.of(inverse), logDeterminant);
    }

    static double logDeterminant(double[][] matrix) {
        var cholesky = new CholeskyDecompositionInner_DDRM(true);
        if (!cholesky.decompose(new DMatrixRMaj(matrix))) {
            throw new InvalidInputException(Fault.inField(
                    "data", "The residuals' covariance is singular", "Use fewer lags, or a longer sample."));
        }
        double sum = 0;
        for (int i = 0; i < matrix.length; i++) {
            sum += 2 * Math.log(cholesky.getT().get(i, i));
        }
        return sum;
    }

    /** The trace of the precision times a symmetric matrix. */
    double weigh(double[][] products) {
        double sum = 0;
        for (int i = 0; i < precision.length; i++) {
            sum += Rows.dot(precision[i], products[i]);
        }
        return sum;
    }
}
