package io.obriy.engine.solve;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Tells which computed roots lie on the unit circle.
 *
 * <p>Rounding splits a root that is repeated k times into a ring whose radius is the k-th root of the error: 1e-8 for a
 * twice-integrated level, 1e-5 for three times. But the ring's power sums stay exact to rounding. So a group of roots
 * counts as one repeated unit root if its mean is on the circle and its squared distances from the mean, as complex
 * numbers, add up to nothing. Distinct roots on either side of the circle fail the second test.
 */
public final class UnitRoots {

    private static final double WIDEST_RING = 5e-3;
    private static final double SQUARES_TOLERANCE = 1e-9;

    private UnitRoots() {}

    /** Marks the unit roots among all the roots of one matrix or pencil. */
    public static boolean[] among(double[] real, double[] imaginary) {
        boolean[] unit = new boolean[real.length];
        for (int i = 0; i < unit.length; i++) {
            double distance = Math.abs(Math.hypot(real[i], imaginary[i]) - 1);
            unit[i] = distance <= Solution.UNIT_ROOT_TOLERANCE
                    || (distance < WIDEST_RING && isInRing(i, real, imaginary));
        }
        return unit;
    }

    private static boolean isInRing(int root, double[] real, double[] imaginary) {
        double modulus = Math.hypot(real[root], imaginary[root]);
        // A ring that touches the real axis is centred on it.
        boolean onAxis = Math.abs(imaginary[root]) < WIDEST_RING;
        double centreReal = onAxis ? Math.signum(real[root]) : real[root] / modulus;
        double centreImaginary = onAxis ? 0 : imaginary[root] / modulus;
        ToDoubleFunction<Integer> distance = i -> Math.hypot(real[i] - centreReal, imaginary[i] - centreImaginary);
        List<Integer> nearestFirst = IntStream.range(0, real.length)
                .boxed()
                .filter(i -> distance.applyAsDouble(i) < 2 * WIDEST_RING)
                .sorted(Comparator.comparingDouble(distance))
                .toList();
        for (int size = nearestFirst.indexOf(root) + 1; size <= nearestFirst.size(); size++) {
            if (isOneRoot(nearestFirst.subList(0, size), real, imaginary)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOneRoot(List<Integer> group, double[] real, double[] imaginary) {
        double meanReal = group.stream().mapToDouble(i -> real[i]).average().orElse(0);
        double meanImaginary =
                group.stream().mapToDouble(i -> imaginary[i]).average().orElse(0);
        double squaresReal = 0;
        double squaresImaginary = 0;
        for (int i : group) {
            double x = real[i] - meanReal;
            double y = imaginary[i] - meanImaginary;
            squaresReal += x * x - y * y;
            squaresImaginary += 2 * x * y;
        }
        return !group.isEmpty()
                && group.size() * Math.abs(Math.hypot(meanReal, meanImaginary) - 1) <= Solution.UNIT_ROOT_TOLERANCE
                && Math.hypot(squaresReal, squaresImaginary) <= SQUARES_TOLERANCE;
    }
}
