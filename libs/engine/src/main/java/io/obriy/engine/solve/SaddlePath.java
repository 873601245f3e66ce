package io.obriy.engine.solve;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Finds the rule that keeps the forward-looking states from exploding: the stable subspace of the pencil in the lagged
 * and led states, after the static ones are eliminated (Klein 2000; Villemot 2011).
 */
final class SaddlePath {

    private static final int ROOTS_SHOWN = 6;

    private final LinearSystem system;
    private final int[] lagged;
    private final int[] led;

    SaddlePath(LinearSystem system, int[] lagged, int[] led) {
        this.system = system;
        this.lagged = lagged;
        this.led = led;
    }

    /** Next period's expected states from this period's. Only the rows of the led states are filled. */
    DMatrixRMaj expectations() {
        var expectations = new DMatrixRMaj(system.size(), system.size());
        int order = lagged.length + led.length;
        if (order == 0) {
            return expectations;
        }
        GeneralizedSchur schur = decomposePencil(order);
        boolean[] stable = stableRoots(schur);
        if (lagged.length == 0 || led.length == 0) {
            return expectations;
        }
        // The transpose of the basis, so that the rule comes from one solve.
        DMatrixRMaj basis = schur.subspace(stable);
        DMatrixRMaj past = CommonOps_DDRM.extract(basis, 0, lagged.length, 0, lagged.length);
        DMatrixRMaj future = CommonOps_DDRM.extract(basis, 0, lagged.length, lagged.length, order);
        DMatrixRMaj rule = Matrices.solve(past, List.of(future))
                .orElseThrow(
                        () -> new InvalidInputException(
                                Fault.of(
                                        "The model has no unique stable solution: it has the right number of explosive roots, but the forward-looking variables cannot offset them (the rank condition fails)",
                                        "Look for a backward-looking variable that explodes beside a forward-looking one that nothing pins down.")))
                .get(0);
        for (int i = 0; i < led.length; i++) {
            for (int j = 0; j < lagged.length; j++) {
                expectations.set(led[i], lagged[j], rule.get(j, i));
            }
        }
        return expectations;
    }

    /** The pencil {@code next z(t+1) = now z(t)}, where z(t) is the lagged states at t-1 and then the led ones at t. */
    private GeneralizedSchur decomposePencil(int order) {
        int n = system.size();
        int[] statics = IntStream.range(0, n)
                .filter(state -> !has(lagged, state) && !has(led, state))
                .toArray();
        var now = new DMatrixRMaj(n, order);
        var next = new DMatrixRMaj(n, order);
        for (int row = 0; row < n; row++) {
            for (int j = 0; j < lagged.length; j++) {
                now.set(row, j, -system.lagged().get(row, lagged[j]));
                next.set(row, j, system.current().get(row, lagged[j]));
            }
            for (int j = 0; j < led.length; j++) {
                now.set(
                        row,
                        lagged.length + j,
                        has(lagged, led[j]) ? 0 : -system.current().get(row, led[j]));
                next.set(row, lagged.length + j, system.led().get(row, led[j]));
            }
        }
        if (statics.length > 0) {
            DMatrixRMaj dynamicEquations = Matrices.annihilator(CommonOps_DDRM.extract(
                    system.current(), IntStream.range(0, n).toArray(), n, statics, statics.length, null));
            now = CommonOps_DDRM.mult(dynamicEquations, now, null);
            next = CommonOps_DDRM.mult(dynamicEquations, next, null);
        }
        // A state that is both lagged and led is in z twice, and one more row ties the two together.
        int row = now.numRows;
        now.reshape(order, order, true);
        next.reshape(order, order, true);
        for (int j = 0; j < led.length; j++) {
            if (has(lagged, led[j])) {
                now.set(row, lagged.length + j, 1);
                next.set(row++, Arrays.binarySearch(lagged, led[j]), 1);
            }
        }
        return new GeneralizedSchur(now, next);
    }

    /** Marks the roots on or inside the unit circle, and checks their number (Blanchard and Kahn 1980). */
    private boolean[] stableRoots(GeneralizedSchur schur) {
        double[] real = schur.realParts();
        double[] imaginary = schur.imaginaryParts();
        boolean[] stable = UnitRoots.among(real, imaginary);
        List<Double> inside = new ArrayList<>();
        List<Double> outside = new ArrayList<>();
        for (int i = 0; i < stable.length; i++) {
            double modulus = Math.hypot(real[i], imaginary[i]);
            stable[i] |= modulus < 1;
            (stable[i] ? inside : outside).add(modulus);
        }
        String count = "it has " + outside.size() + " roots outside the unit circle and needs " + led.length
                + ", one for each forward-looking state. ";
        if (outside.size() > led.length) {
            throw new InvalidInputException(
                    Fault.of(
                            "The model has no stable solution: " + count + "The smallest outside have modulus "
                                    + show(outside.stream().sorted()),
                            "Look for a process whose lags add up to more than 1, a feedback with the wrong sign, or a lag written as a current value."));
        }
        if (outside.size() < led.length) {
            throw new InvalidInputException(
                    Fault.of(
                            "The model is indeterminate, with many stable solutions: " + count
                                    + "The largest of the others have modulus "
                                    + show(inside.stream().sorted(Comparator.reverseOrder())),
                            "Check that policy reacts strongly enough to inflation, and that no process is written with a lead in place of a lag."));
        }
        return stable;
    }

    private static String show(Stream<Double> moduli) {
        return moduli.limit(ROOTS_SHOWN)
                .map(modulus -> String.format(Locale.ROOT, "%.7g", modulus))
                .collect(Collectors.joining(", "));
    }

    private static boolean has(int[] sorted, int state) {
        return Arrays.binarySearch(sorted, state) >= 0;
    }
}
