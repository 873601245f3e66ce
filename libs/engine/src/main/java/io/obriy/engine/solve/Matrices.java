package io.obriy.engine.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;

/** The decompositions that the solver needs, with its tests of rank. Arguments are left as they are. */
final class Matrices {

    private static final double SMALLEST_PIVOT = 1e-12;

    private Matrices() {}

    /** Solves a well-scaled square system for each right side; empty if it is singular to working precision. */
    static Optional<List<DMatrixRMaj>> solve(DMatrixRMaj matrix, List<DMatrixRMaj> rightSides) {
        var factors = new LUDecompositionAlt_DDRM();
        var solver = new LinearSolverLu_DDRM(factors);
        if (!solver.setA(matrix)
                || !IntStream.range(0, matrix.numRows)
                        .allMatch(i -> Math.abs(factors.getLU().get(i, i)) > SMALLEST_PIVOT)) {
            return Optional.empty();
        }
        List<DMatrixRMaj> solutions = new ArrayList<>();
        for (DMatrixRMaj rightSide : rightSides) {
            DMatrixRMaj solution = rightSide.createLike();
            solver.solve(rightSide, solution);
            solutions.add(solution);
        }
        return Optional.of(solutions);
    }

    /** Orthonormal rows that are orthogonal to the columns of a tall matrix of full rank. */
    static DMatrixRMaj annihilator(DMatrixRMaj tall) {
        var qr = DecompositionFactory_DDRM.qr(tall.numRows, tall.numCols);
        if (!qr.decompose(tall.copy())) {
            throw Solver.inaccurate("its static variables are not determined");
        }
        DMatrixRMaj complement =
                CommonOps_DDRM.extract(qr.getQ(null, false), 0, tall.numRows, tall.numCols, tall.numRows);
        return CommonOps_DDRM.transpose(complement, null);
    }

    /** Orthonormal columns that a square matrix shrinks to less than the tolerance. */
    static DMatrixRMaj nullSpace(DMatrixRMaj matrix, double tolerance) {
        int n = matrix.numRows;
        var svd = DecompositionFactory_DDRM.svd(n, n, false, true, false);
        if (!svd.decompose(matrix.copy())) {
            throw Solver.inaccurate("a test of rank did not converge");
        }
        int[] small = IntStream.range(0, n)
                .filter(i -> svd.getSingularValues()[i] < tolerance)
                .toArray();
        return CommonOps_DDRM.extract(
                svd.getV(null, false), IntStream.range(0, n).toArray(), n, small, small.length, null);
    }

    static boolean rowExceeds(DMatrixRMaj matrix, int row, double tolerance) {
        return IntStream.range(0, matrix.numCols).anyMatch(column -> Math.abs(matrix.get(row, column)) > tolerance);
    }
}
