package io.obriy.engine.solve;

import io.obriy.engine.dense.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** The decompositions that the solver needs, with its tests of rank. Arguments are left as they are. */
final class Matrices {

    private static final double SMALLEST_PIVOT = 1e-12;
    private static final double NEGLIGIBLE = 1e-140;
    private static final int LARGEST_FOR_SVD = 150;

    private Matrices() {}

    /** Solves a well-scaled square system for each right side; empty if it is singular to working precision. */
    static Optional<List<DMatrixRMaj>> solve(DMatrixRMaj matrix, List<DMatrixRMaj> rightSides) {
        return solve(matrix, rightSides, SMALLEST_PIVOT);
    }

    /** Gaussian elimination by whole rows. Unlike a library's it skips zeros, and a large model is mostly zeros. */
    static Optional<List<DMatrixRMaj>> solve(DMatrixRMaj matrix, List<DMatrixRMaj> rightSides, double smallestPivot) {
        int n = matrix.numRows;
        double[][] rows = Rows.of(matrix);
        List<double[][]> sides = rightSides.stream().map(Rows::of).toList();
        for (int k = 0; k < n; k++) {
            int pivot = k;
            for (int i = k + 1; i < n; i++) {
                pivot = Math.abs(rows[i][k]) > Math.abs(rows[pivot][k]) ? i : pivot;
            }
            if (!(Math.abs(rows[pivot][k]) > smallestPivot)) {
                return Optional.empty();
            }
            Collections.swap(Arrays.asList(rows), k, pivot);
            for (double[][] side : sides) {
                Collections.swap(Arrays.asList(side), k, pivot);
            }
            for (int i = k + 1; i < n; i++) {
                rows[i][k] /= rows[k][k];
                addFrom(k + 1, rows[i], -rows[i][k], rows[k]);
            }
        }
        List<DMatrixRMaj> solutions = new ArrayList<>();
        for (int s = 0; s < sides.size(); s++) {
            substitute(rows, sides.get(s));
            solutions.add(matrix(sides.get(s), rightSides.get(s).numCols));
        }
        return Optional.of(solutions);
    }

    private static void substitute(double[][] factors, double[][] side) {
        for (int i = 0; i < side.length; i++) {
            for (int k = 0; k < i; k++) {
                addFrom(0, side[i], -factors[i][k], side[k]);
            }
        }
        for (int i = side.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < side.length; k++) {
                addFrom(0, side[i], -factors[i][k], side[k]);
            }
            for (int j = 0; j < side[i].length; j++) {
                side[i][j] /= factors[i][i];
            }
        }
    }

    /** Terms too small to matter are skipped too: their products underflow, which is very slow. */
    private static void addFrom(int first, double[] target, double factor, double[] source) {
        if (!(Math.abs(factor) < NEGLIGIBLE)) {
            for (int j = first; j < target.length; j++) {
                target[j] += factor * source[j];
            }
        }
    }

    /** The product, at a cost in proportion to the entries on the left that are not zero. */
    static DMatrixRMaj multiply(DMatrixRMaj left, DMatrixRMaj right) {
        double[][] rows = Rows.of(right);
        double[][] product = new double[left.numRows][right.numCols];
        for (int i = 0; i < product.length; i++) {
            for (int k = 0; k < rows.length; k++) {
                addFrom(0, product[i], left.unsafe_get(i, k), rows[k]);
            }
        }
        return matrix(product, right.numCols);
    }

    private static DMatrixRMaj matrix(double[][] rows, int width) {
        var matrix = new DMatrixRMaj(rows.length, width);
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(rows[i], 0, matrix.data, i * width, width);
        }
        return matrix;
    }

    static DMatrixRMaj part(DMatrixRMaj matrix, int[] rows, int[] columns) {
        return CommonOps_DDRM.extract(matrix, rows, rows.length, columns, columns.length, null);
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
        if (n > LARGEST_FOR_SVD) {
            return beyondRows(Rows.of(matrix), tolerance);
        }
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

    /** The null space by Householder reflections of the longest remaining row (Businger and Golub 1965). */
    private static DMatrixRMaj beyondRows(double[][] rows, double tolerance) {
        int n = rows.length;
        double[] squares = new double[n];
        Arrays.setAll(squares, i -> dotFrom(0, rows[i], rows[i]));
        int rank = 0;
        for (; rank < n; rank++) {
            int longest = rank;
            for (int i = rank + 1; i < n; i++) {
                longest = squares[i] > squares[longest] ? i : longest;
            }
            double length = Math.sqrt(squares[longest]);
            if (length < tolerance) {
                break;
            }
            Collections.swap(Arrays.asList(rows), rank, longest);
            double[] mirror = rows[rank];
            mirror[rank] += Math.copySign(length, mirror[rank]);
            double norm = Math.sqrt(dotFrom(rank, mirror, mirror));
            Arrays.setAll(mirror, j -> mirror[j] / norm);
            for (int i = rank + 1; i < n; i++) {
                addFrom(rank, rows[i], -2 * dotFrom(rank, rows[i], mirror), mirror);
                squares[i] = dotFrom(rank + 1, rows[i], rows[i]);
            }
        }
        double[][] basis = new double[n - rank][n];
        for (int j = 0; j < basis.length; j++) {
            basis[j][rank + j] = 1;
            for (int k = rank - 1; k >= 0; k--) {
                addFrom(k, basis[j], -2 * dotFrom(k, basis[j], rows[k]), rows[k]);
            }
        }
        return CommonOps_DDRM.transpose(matrix(basis, n), null);
    }

    private static double dotFrom(int first, double[] one, double[] other) {
        double sum = 0;
        for (int j = first; j < one.length; j++) {
            sum += one[j] * other[j];
        }
        return sum;
    }

    static boolean rowExceeds(DMatrixRMaj matrix, int row, double tolerance) {
        return IntStream.range(0, matrix.numCols).anyMatch(column -> Math.abs(matrix.get(row, column)) > tolerance);
    }
}
