package io.obriy.engine.kalman;

import io.obriy.engine.dense.CovarianceFactor;
import io.obriy.engine.dense.Rows;
import java.util.Arrays;

/**
 * What is known of {@code x(t) = constant + transition x(t-1) + loading e(t)} before any data: nothing along its unit
 * roots, and the stationary distribution across them. The Lyapunov equation is solved by doubling (Smith 1968).
 */
public final class Unconditional {

    private static final int MOST_DOUBLINGS = 60;

    private final double[] mean;
    private final double[][] spread;
    private final double[][] unitRootDirections;

    /** Each of {@code impacts} is the state's response to one independent innovation of unit variance. */
    public Unconditional(double[] constant, double[][] transition, double[][] impacts) {
        int size = constant.length;
        RootSplit split = RootSplit.of(transition);
        double[][] stable = split.stableBasis();
        int rank = stable.length;
        double[][] toStable = Rows.transpose(stable, size);
        double[][] power = Rows.multiply(Rows.multiply(stable, transition, size), toStable, rank);
        double[][] stableImpacts = Rows.multiply(impacts, toStable, rank);
        double[][] covariance = Rows.multiply(Rows.transpose(stableImpacts, rank), stableImpacts, rank);
        double[] stableMean = new double[rank];
        Rows.addProduct(stableMean, constant, toStable);
        for (int doubling = 0; doubling < MOST_DOUBLINGS && !isNegligible(power); doubling++) {
            double[][] transposed = Rows.transpose(power, rank);
            Rows.addProduct(stableMean, stableMean.clone(), transposed);
            double[][] half = Rows.multiply(power, covariance, rank);
            for (int i = 0; i < rank; i++) {
                Rows.addProduct(covariance[i], half[i], transposed);
            }
            power = Rows.multiply(power, power, rank);
        }
        Rows.symmetrise(covariance);
        mean = new double[size];
        Rows.addProduct(mean, stableMean, stable);
        spread = Rows.multiply(CovarianceFactor.of(covariance), stable, size);
        unitRootDirections = split.unitRootBasis();
    }

    /** The mean, with no component along the unit roots. */
    public double[] mean() {
        return mean.clone();
    }

    /** Vectors whose outer products sum to the stationary part's covariance. */
    public double[][] spread() {
        return Rows.copy(spread);
    }

    /** Orthonormal vectors along which the variance is infinite. */
    public double[][] unitRootDirections() {
        return Rows.copy(unitRootDirections);
    }

    /** The step that draws this distribution from nothing. */
    public Step asFirstStep() {
        int innovations = spread.length;
        double[][] causes = Arrays.copyOf(spread, innovations + unitRootDirections.length + 1);
        System.arraycopy(unitRootDirections, 0, causes, innovations, unitRootDirections.length);
        causes[causes.length - 1] = mean;
        double[][] next = Rows.transpose(causes, mean.length);
        return new Step(new Step.Causes(0, innovations, unitRootDirections.length), next, new double[0][]);
    }

    private static boolean isNegligible(double[][] power) {
        return Arrays.stream(power).flatMapToDouble(Arrays::stream).allMatch(entry -> Math.abs(entry) < 1e-17);
    }
}
