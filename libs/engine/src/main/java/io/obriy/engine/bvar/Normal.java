package io.obriy.engine.bvar;

import io.obriy.engine.dense.Rows;
import java.util.function.DoubleSupplier;

/** A multivariate normal distribution, held by the factor of its precision. */
public final class Normal {

    private final Cholesky factor;
    private final double[] information;

    /** Takes the precision, and its product with the mean. */
    Normal(double[][] precision, double[] information) {
        factor = Cholesky.of(precision);
        this.information = information;
    }

    public double[] mean() {
        return draw(() -> 0);
    }

    /** Takes a source of standard normal numbers. */
    public double[] draw(DoubleSupplier gaussian) {
        double[] point = information.clone();
        factor.draw(point, gaussian);
        return point;
    }

    public double logDensity(double[] point) {
        double[] distance = mean();
        Rows.add(distance, -1, point);
        double sum = -point.length * Math.log(2 * Math.PI) / 2;
        for (int i = 0; i < point.length; i++) {
            double standardised = Rows.dot(factor.row(i), distance);
            sum += Math.log(factor.row(i)[i]) - standardised * standardised / 2;
        }
        return sum;
    }
}
