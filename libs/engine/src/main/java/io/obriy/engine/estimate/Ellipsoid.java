package io.obriy.engine.estimate;

import io.obriy.engine.dense.Rows;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** A centre and a covariance, held as its lower Cholesky factor. "Standard" coordinates make it the unit ball. */
final class Ellipsoid {

    private final double[] centre;
    private final double[][] factor;

    private Ellipsoid(double[] centre, double[][] factor) {
        this.centre = centre;
        this.factor = factor;
    }

    /** Empty unless the covariance is positive definite. */
    static Optional<Ellipsoid> of(double[] centre, double[][] covariance) {
        var cholesky = DecompositionFactory_DDRM.chol(true);
        return cholesky.decompose(new DMatrixRMaj(covariance))
                ? Optional.of(new Ellipsoid(centre, Rows.of(cholesky.getT(null))))
                        .filter(shape -> Double.isFinite(shape.logVolume()))
                : Optional.empty();
    }

    static double[] mean(double[][] points) {
        double[] mean = new double[points[0].length];
        for (double[] point : points) {
            Rows.add(mean, 1.0 / points.length, point);
        }
        return mean;
    }

    static double[][] covariance(double[][] points, double[] mean) {
        double[][] covariance = new double[mean.length][mean.length];
        for (double[] point : points) {
            double[] deviation = point.clone();
            Rows.add(deviation, -1, mean);
            for (int i = 0; i < mean.length; i++) {
                Rows.add(covariance[i], deviation[i] / points.length, deviation);
            }
        }
        return covariance;
    }

    /** The ellipsoid that is {@code inner} in this one's standard coordinates. */
    Ellipsoid around(Ellipsoid inner) {
        return new Ellipsoid(fromStandard(inner.centre), Rows.multiply(factor, inner.factor, centre.length));
    }

    double[] fromStandard(double[] standard) {
        double[] point = new double[centre.length];
        Arrays.setAll(point, i -> centre[i] + Rows.dot(factor[i], standard));
        return point;
    }

    double[] toStandard(double[] point) {
        double[] standard = new double[centre.length];
        for (int i = 0; i < centre.length; i++) {
            standard[i] = (point[i] - centre[i] - Rows.dot(factor[i], standard)) / factor[i][i];
        }
        return standard;
    }

    double[] stds() {
        return Arrays.stream(factor)
                .mapToDouble(row -> Math.sqrt(Rows.dot(row, row)))
                .toArray();
    }

    /** Minus the log density, at its centre, of the normal distribution of this shape. */
    double logVolume() {
        double sum = centre.length * Math.log(2 * Math.PI) / 2;
        for (int i = 0; i < centre.length; i++) {
            sum += Math.log(factor[i][i]);
        }
        return sum;
    }
}
