package io.obriy.engine.solve;

import io.obriy.series.fault.Fault;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;

/**
 * A model's roots, and the count that a unique stable solution needs (Blanchard and Kahn 1980).
 *
 * <p>A variable's load on a root is its participation factor (Pérez-Arriaga, Verghese and Schweppe 1982). That does not
 * depend on units, and leaves out the variables that merely follow those that cause the root.
 */
final class Roots {

    private static final int ROOTS_SHOWN = 5;
    private static final int VARIABLES_SHOWN = 4;
    private static final double SMALLEST_LOAD = 0.1;

    private final double[] real;
    private final double[] imaginary;
    private final boolean[] unit;
    private final boolean[] stable;

    Roots(double[] real, double[] imaginary) {
        this.real = real;
        this.imaginary = imaginary;
        unit = UnitRoots.among(real, imaginary);
        stable = unit.clone();
        for (int i = 0; i < stable.length; i++) {
            stable[i] |= modulus(i) < 1;
        }
    }

    /** Marks the roots on or inside the unit circle, if their number is right. */
    boolean[] requireStable(LinearSystem system, int forwardLooking) {
        long outside = IntStream.range(0, stable.length).filter(i -> !stable[i]).count();
        String count = "it has " + outside + (outside == 1 ? " root" : " roots") + " outside the unit circle and needs "
                + forwardLooking + ", one for each forward-looking state. ";
        Comparator<Integer> bySize = Comparator.comparingDouble(this::modulus);
        if (outside > forwardLooking) {
            throw new RootFailure(
                    Unsolvable.NO_STABLE_SOLUTION,
                    () -> Fault.of(
                            "The model has no stable solution: " + count
                                    + "The smallest outside, with the variables that load on them: "
                                    + show(select(false).sorted(bySize), system),
                            "Look for a process whose lags add up to more than 1, a feedback with the wrong sign, or a lag written as a current value."));
        }
        if (outside < forwardLooking) {
            throw new RootFailure(
                    Unsolvable.INDETERMINATE,
                    () -> Fault.of(
                            "The model is indeterminate, with many stable solutions: " + count
                                    + "The largest of the others, with the variables that load on them: "
                                    + show(select(true).sorted(bySize.reversed()), system),
                            "Check that policy reacts strongly enough to inflation, and that no process is written with a lead in place of a lag."));
        }
        return stable;
    }

    private Stream<Integer> select(boolean inside) {
        return IntStream.range(0, stable.length)
                .filter(i -> stable[i] == inside && !(imaginary[i] < 0))
                .boxed();
    }

    private double modulus(int root) {
        return Math.hypot(real[root], imaginary[root]);
    }

    /** Unit roots are shown as one, or those of a model's trends would crowd out the rest. */
    private String show(Stream<Integer> roots, LinearSystem system) {
        int firstUnit = IntStream.range(0, unit.length)
                .filter(i -> unit[i] && imaginary[i] >= 0)
                .findFirst()
                .orElse(-1);
        return roots.filter(i -> !unit[i] || i == firstUnit)
                .limit(ROOTS_SHOWN)
                .map(i -> describe(i) + loads(i, system))
                .collect(Collectors.joining("; "));
    }

    private String describe(int root) {
        if (unit[root]) {
            long count = IntStream.range(0, unit.length).filter(i -> unit[i]).count();
            return count == 1 ? "a unit root" : count + " unit roots";
        }
        String size = String.format(Locale.ROOT, "%.7g", modulus(root)).replaceFirst("(\\.\\d+?)0+$", "$1");
        return (imaginary[root] > 0 ? "a pair of modulus " : "modulus ") + size;
    }

    /** The eigenvectors come from one step of inverse iteration, with a complex number held as two real ones. */
    private String loads(int root, LinearSystem system) {
        if (!(modulus(root) < 1e8)) {
            return "";
        }
        int n = system.size();
        double x = real[root] + 1e-9;
        double y = imaginary[root];
        var polynomial = new DMatrixRMaj(2 * n, 2 * n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double now = system.current().get(i, j);
                double next = system.led().get(i, j);
                double realPart = system.lagged().get(i, j) + x * now + (x * x - y * y) * next;
                double imaginaryPart = y * now + 2 * x * y * next;
                polynomial.set(i, j, realPart);
                polynomial.set(n + i, n + j, realPart);
                polynomial.set(i, n + j, -imaginaryPart);
                polynomial.set(n + i, j, imaginaryPart);
            }
        }
        List<DMatrixRMaj> start = List.of(RandomMatrices_DDRM.rectangle(2 * n, 1, 1, 2, new Random(1)));
        return Matrices.solve(polynomial, start, 0)
                .flatMap(right -> Matrices.solve(CommonOps_DDRM.transpose(polynomial, null), start, 0)
                        .map(left -> participants(system, right.get(0), left.get(0), Math.hypot(x, y))))
                .orElse("");
    }

    private static String participants(LinearSystem system, DMatrixRMaj right, DMatrixRMaj left, double modulus) {
        int n = system.size();
        DMatrixRMaj leftParts = DMatrixRMaj.wrap(2, n, left.data);
        DMatrixRMaj past = Matrices.multiply(leftParts, system.lagged());
        DMatrixRMaj future = Matrices.multiply(leftParts, system.led());
        Map<String, Double> loads = new HashMap<>();
        for (int j = 0; j < n; j++) {
            double feedback = Math.hypot(past.get(0, j), past.get(1, j))
                    + modulus * modulus * Math.hypot(future.get(0, j), future.get(1, j));
            loads.merge(system.names().get(j), feedback * Math.hypot(right.get(j), right.get(n + j)), Double::sum);
        }
        double largest = loads.values().stream().reduce(0.0, Math::max);
        String names = loads.entrySet().stream()
                .filter(load -> load.getValue() > SMALLEST_LOAD * largest)
                .sorted(Map.Entry.<String, Double>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .limit(VARIABLES_SHOWN)
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? "" : " (" + names + ")";
    }
}
