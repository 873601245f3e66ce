package io.obriy.engine.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The equations {@code lagged x(t-1) + current x(t) + led x(t+1) + shocks e(t) + constant = 0}.
 *
 * @param scale a column: each state times its entry here is that state in the model's own units
 * @param names for each state, the variable or shock that it carries
 */
record LinearSystem(
        DMatrixRMaj lagged,
        DMatrixRMaj current,
        DMatrixRMaj led,
        DMatrixRMaj shocks,
        DMatrixRMaj constant,
        DMatrixRMaj scale,
        List<String> names) {

    static LinearSystem zero(List<String> names, int shocks) {
        int states = names.size();
        var scale = new DMatrixRMaj(states, 1);
        CommonOps_DDRM.fill(scale, 1);
        return new LinearSystem(
                new DMatrixRMaj(states, states),
                new DMatrixRMaj(states, states),
                new DMatrixRMaj(states, states),
                new DMatrixRMaj(states, shocks),
                new DMatrixRMaj(states, 1),
                scale,
                names);
    }

    int size() {
        return current.numRows;
    }

    double[] units() {
        return scale.data;
    }

    /** The coefficients of the states at a shift of -1, 0 or 1. */
    DMatrixRMaj at(int shift) {
        return switch (shift) {
            case -1 -> lagged;
            case 0 -> current;
            default -> led;
        };
    }

    DMatrixRMaj of(Coefficients.Block block) {
        return switch (block) {
            case LAGGED -> lagged;
            case CURRENT -> current;
            case LED -> led;
            case SHOCK -> shocks;
            case CONSTANT -> constant;
        };
    }

    /** Measures each state in units near a size of its own, as a start for {@link #equilibrate}. */
    void measureIn(double[] sizes) {
        double[] columns = Arrays.stream(sizes)
                .map(size -> Math.scalb(1.0, Math.getExponent(size)))
                .toArray();
        List.of(lagged, current, led).forEach(block -> CommonOps_DDRM.multCols(block, columns));
        CommonOps_DDRM.multRows(columns, scale);
        double[] rows = new double[size()];
        for (DMatrixRMaj block : List.of(lagged, current, led)) {
            for (int k = 0; k < block.data.length; k++) {
                rows[k / size()] = Math.max(rows[k / size()], Math.abs(block.data[k]));
            }
        }
        Arrays.setAll(rows, i -> inverseRoot(rows[i] * rows[i]));
        List.of(lagged, current, led, shocks, constant).forEach(block -> CommonOps_DDRM.multRows(rows, block));
    }

    /**
     * Brings the largest coefficient of each equation and each state near 1, so that tests of rank do not depend on
     * units (Ruiz 2001). The factors are powers of two, which lose no digits.
     */
    void equilibrate() {
        int n = size();
        List<DMatrixRMaj> blocks = List.of(lagged, current, led);
        List<int[]> filled = blocks.stream().map(LinearSystem::filledCells).toList();
        boolean changed = true;
        for (int sweep = 0; sweep < 12 && changed; sweep++) {
            double[] rows = new double[n];
            double[] columns = new double[n];
            for (int b = 0; b < blocks.size(); b++) {
                for (int cell : filled.get(b)) {
                    double size = Math.abs(blocks.get(b).data[cell]);
                    rows[cell / n] = Math.max(rows[cell / n], size);
                    columns[cell % n] = Math.max(columns[cell % n], size);
                }
            }
            changed = false;
            for (int i = 0; i < n; i++) {
                rows[i] = inverseRoot(rows[i]);
                columns[i] = inverseRoot(columns[i]);
                changed |= rows[i] != 1 || columns[i] != 1;
            }
            for (int b = 0; b < blocks.size(); b++) {
                double[] data = blocks.get(b).data;
                for (int cell : filled.get(b)) {
                    data[cell] = data[cell] * rows[cell / n] * columns[cell % n];
                }
            }
            List.of(shocks, constant).forEach(block -> CommonOps_DDRM.multRows(rows, block));
            CommonOps_DDRM.multRows(columns, scale);
        }
    }

    /** Where in a matrix's data the entries are not zero. */
    static int[] filledCells(DMatrixRMaj matrix) {
        IntStream.Builder cells = IntStream.builder();
        double[] data = matrix.data;
        for (int k = 0; k < data.length; k++) {
            if (data[k] != 0) {
                cells.add(k);
            }
        }
        return cells.build().toArray();
    }

    private static double inverseRoot(double size) {
        return size == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(size) / 2);
    }
}
