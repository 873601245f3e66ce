package io.obriy.engine.solve;

import io.obriy.engine.solve.Coefficients.Block;
import io.obriy.engine.solve.Coefficients.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The matrices of a {@link Solution}, in the units of a {@link LinearSystem}, and the two ways to find them.
 *
 * <p>With {@code lagged x(t-1) + current x(t) + led x(t+1) + shocks e(t) + constant = 0} and the stable rule for the
 * expected variables, all of them follow from one matrix, {@code impact = current + led transition} (Binder and Pesaran
 * 1995).
 */
record Rule(DMatrixRMaj constant, DMatrixRMaj transition, DMatrixRMaj shockLoading, DMatrixRMaj anticipation) {

    private static final double RESIDUAL_TOLERANCE = 1e-8;

    /** By way of the roots, which decide whether there is one stable solution and say why not. */
    static Rule plainly(LinearSystem system, int[] lagged, int[] led) {
        DMatrixRMaj impact = system.current().copy();
        CommonOps_DDRM.addEquals(
                impact, Matrices.multiply(system.led(), new SaddlePath(system, lagged, led).expectations()));
        List<DMatrixRMaj> parts = solveNegated(impact, List.of(system.lagged(), system.shocks(), system.led()));
        verify(system, parts.get(0));
        CommonOps_DDRM.addEquals(impact, system.led());
        DMatrixRMaj constant = solveNegated(impact, List.of(system.constant())).get(0);
        return new Rule(constant, parts.get(0), parts.get(1), parts.get(2));
    }

    /** By doubling, with no root computed; empty unless that proves the rule to be the one stable solution. */
    static Optional<Rule> quickly(LinearSystem system, int[] lagged, int[] led) {
        int size = system.size();
        int shocks = system.shocks().numCols;
        List<Cell> cells = new ArrayList<>();
        DoubleStream.Builder values = DoubleStream.builder();
        for (Block block : Block.values()) {
            DMatrixRMaj matrix = system.of(block);
            for (int k : LinearSystem.filledCells(matrix)) {
                cells.add(new Cell(block, k / matrix.numCols, k % matrix.numCols, cells.size()));
                values.add(matrix.data[k]);
            }
        }
        var solver = QuickSolver.keepingSmallCoefficients(new Coefficients(size, shocks, lagged, led, cells));
        solver.read(values.build().toArray());
        var motion = new Motion(size, shocks, lagged);
        if (!solver.solve(motion)
                || !Explosion.isRuledOut(Arrays.stream(lagged)
                        .mapToObj(state -> motion.transition[state].clone())
                        .toArray(double[][]::new))) {
            return Optional.empty();
        }
        var shockLoading = new DMatrixRMaj(size, shocks);
        for (int i = 0; i < size; i++) {
            System.arraycopy(motion.shockLoading[i], 0, shockLoading.data, i * shocks, shocks);
        }
        return Optional.of(new Rule(
                DMatrixRMaj.wrap(size, 1, motion.constant),
                onAllStates(motion.transition, lagged),
                shockLoading,
                onAllStates(solver.anticipation(), led)));
    }

    private static DMatrixRMaj onAllStates(double[][] rows, int[] states) {
        var matrix = new DMatrixRMaj(rows.length, rows.length);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < states.length; j++) {
                matrix.unsafe_set(i, states[j], rows[i][j]);
            }
        }
        return matrix;
    }

    /** Changes the matrices to the model's own units. */
    void rescale(double[] units) {
        for (DMatrixRMaj part : List.of(constant, transition, shockLoading, anticipation)) {
            CommonOps_DDRM.multRows(units, part);
            for (double entry : part.data) {
                if (!Double.isFinite(entry)) {
                    throw Solver.inaccurate("its coefficients overflow");
                }
            }
        }
        // The units are powers of two, so their inverses are exact.
        double[] inverses = Arrays.stream(units).map(unit -> 1 / unit).toArray();
        CommonOps_DDRM.multCols(transition, inverses);
        CommonOps_DDRM.multCols(anticipation, inverses);
    }

    private static List<DMatrixRMaj> solveNegated(DMatrixRMaj matrix, List<DMatrixRMaj> rightSides) {
        List<DMatrixRMaj> solutions = Matrices.solve(matrix, rightSides)
                .orElseThrow(() -> Solver.inaccurate("its equations are close to dependent"));
        solutions.forEach(solution -> CommonOps_DDRM.changeSign(solution));
        return solutions;
    }

    private static void verify(LinearSystem system, DMatrixRMaj transition) {
        DMatrixRMaj impact = system.current().copy();
        CommonOps_DDRM.addEquals(impact, Matrices.multiply(system.led(), transition));
        DMatrixRMaj residual = system.lagged().copy();
        CommonOps_DDRM.addEquals(residual, Matrices.multiply(impact, transition));
        double error = CommonOps_DDRM.elementMaxAbs(residual) / Math.max(1, CommonOps_DDRM.elementMaxAbs(transition));
        if (Double.isNaN(error) || error > RESIDUAL_TOLERANCE) {
            throw Solver.inaccurate(String.format(Locale.ROOT, "the solution misses its equations by %.1e", error));
        }
    }
}
