package io.obriy.engine.moments;

import io.obriy.engine.dense.CovarianceFactor;
import io.obriy.engine.dense.Rows;
import io.obriy.engine.kalman.RootSplit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The motion {@code z(t) = z(t-1) step + impact} of a row of states, with their unit roots projected out. Covariances
 * are held as spreads, which are rows whose outer products sum to them, and found by doubling (Smith 1968). One shock's
 * spread has few rows, so a decomposition costs little more than the total.
 */
final class StableMotion {

    private static final int MOST_DOUBLINGS = 60;
    private static final double NEGLIGIBLE_POWER = 1e-15;

    private final int size;
    private final double[][] unitRoots;
    /** The step to the powers 1, 2, 4 and so on, until it has died out. */
    private final List<double[][]> powers = new ArrayList<>();

    StableMotion(double[][] transition) {
        size = transition.length;
        unitRoots = RootSplit.of(transition).unitRootBasis();
        double[][] power = project(Rows.transpose(transition, size));
        do {
            powers.add(power);
            power = Rows.multiply(power, power, size);
        } while (powers.size() < MOST_DOUBLINGS && !isNegligible(power));
    }

    /** Orthonormal directions in which the states have no stationary distribution. */
    double[][] unitRoots() {
        return unitRoots;
    }

    double[][] advance(double[][] states) {
        return Rows.multiply(states, powers.get(0), size);
    }

    double[] mean(double[] constant) {
        double[] mean = project(new double[][] {constant})[0];
        powers.forEach(power -> Rows.addProduct(mean, mean.clone(), power));
        return mean;
    }

    /** The stationary spread under independent innovations of unit variance that have these impacts. */
    double[][] spread(double[][] impacts) {
        double[][] spread = project(impacts);
        for (double[][] power : powers) {
            spread = stack(spread, Rows.multiply(spread, power, size));
            if (spread.length > size) {
                spread = CovarianceFactor.of(Rows.multiply(Rows.transpose(spread, size), spread, size));
            }
        }
        return spread;
    }

    static double[][] stack(double[][] upper, double[][] lower) {
        return Stream.concat(Arrays.stream(upper), Arrays.stream(lower)).toArray(double[][]::new);
    }

    private double[][] project(double[][] states) {
        double[][] projected = Rows.copy(states);
        for (double[] state : projected) {
            for (double[] direction : unitRoots) {
                Rows.add(state, -Rows.dot(state, direction), direction);
            }
        }
        return projected;
    }

    private static boolean isNegligible(double[][] power) {
        return Arrays.stream(power)
                .flatMapToDouble(Arrays::stream)
                .allMatch(entry -> Math.abs(entry) < NEGLIGIBLE_POWER);
    }
}
