package io.obriy.engine.bvar;

import io.obriy.engine.dense.Kernel;
import io.obriy.engine.dense.Rows;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Draws covariance matrices by Bartlett's decomposition. */
public final class Wishart {

    private Wishart() {}

    /** A draw of the inverse Wishart whose mean is the scale over (degrees of freedom - size - 1). */
    public static double[][] drawInverse(double[][] scale, double degreesOfFreedom, UniformRandomProvider random) {
        int size = scale.length;
        Cholesky factor = Cholesky.of(scale);
        var gaussian = ZigguratSampler.NormalizedGaussian.of(random);
        double[][] root = new double[size][];
        double[][] covariance = new double[size][size];
        for (int i = 0; i < size; i++) {
            double[] row = factor.row(i).clone();
            for (int j = 0; j < i; j++) {
                Kernel.add(row, gaussian.sample(), root[j], 0, j + 1);
            }
            double chiSquare = AhrensDieterMarsagliaTsangGammaSampler.of(random, (degreesOfFreedom - i) / 2, 2)
                    .sample();
            root[i] = Rows.scaled(row, 1 / Math.sqrt(chiSquare));
            for (int j = 0; j <= i; j++) {
                Kernel.add(covariance[j], root[i][j], root[i], 0, i + 1);
            }
        }
        return covariance;
    }
}
