package io.obriy.engine.solve;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Finds the rule that keeps the forward-looking states from exploding: the stable subspace of the pencil in the lagged
 * and led states, after the static ones are eliminated (Klein 2000; Villemot 2011).
 */
final class SaddlePath {

    /** Above this number of roots, doubling is tried first. */
    private static final int LARGEST_FOR_QZ = 120;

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
        Optional<DMatrixRMaj> quick =
                order > LARGEST_FOR_QZ ? new Doubling(system, lagged, led).rule() : Optional.empty();
        DMatrixRMaj rule = quick.orElseGet(this::ruleByQz);
        for (int i = 0; i < led.length; i++) {
            for (int j = 0; j < lagged.length; j++) {
                expectations.set(led[i], lagged[j], rule.get(i, j));
            }
        }
        return expectations;
    }

    /** The led states (rows) from the lagged ones a period earlier. */
    DMatrixRMaj ruleByQz() {
        int order = lagged.length + led.length;
        GeneralizedSchur schur = decomposePencil(order);
        boolean[] stable = new Roots(schur.realParts(), schur.imaginaryParts()).requireStable(system, led.length);
        if (lagged.length == 0 || led.length == 0) {
            return new DMatrixRMaj(led.length, lagged.length);
        }
        // The transpose of the basis, so that the rule comes from one solve.
        DMatrixRMaj basis = schur.subspace(stable);
        DMatrixRMaj past = CommonOps_DDRM.extract(basis, 0, lagged.length, 0, lagged.length);
        DMatrixRMaj future = CommonOps_DDRM.extract(basis, 0, lagged.length, lagged.length, order);
        return CommonOps_DDRM.transpose(
                Matrices.solve(past, List.of(future))
                        .orElseThrow(() -> new RootFailure(Unsolvable.NO_STABLE_SOLUTION, () -> rankFailure(past)))
                        .get(0),
                null);
    }

    private Fault rankFailure(DMatrixRMaj past) {
        DMatrixRMaj unreached = Matrices.nullSpace(past, 1e-9);
        List<String> names = IntStream.range(0, lagged.length)
                .filter(j -> Matrices.rowExceeds(unreached, j, 1e-4))
                .mapToObj(j -> system.names().get(lagged[j]))
                .distinct()
                .toList();
        return Fault.of(
                "The model has no unique stable solution: it has the right number of explosive roots, but the forward-looking variables cannot offset those of "
                        + Names.list(names) + " (the rank condition fails)",
                "Look for a backward-looking variable that explodes beside a forward-looking one that nothing pins down.");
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

    private static boolean has(int[] sorted, int state) {
        return Arrays.binarySearch(sorted, state) >= 0;
    }
}
