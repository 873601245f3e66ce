package io.obriy.engine.solve;

import io.obriy.engine.dense.Lapack;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.jspecify.annotations.Nullable;
import org.netlib.util.doubleW;
import org.netlib.util.intW;

/** The real QZ decomposition of {@code now v = root next v}, by LAPACK's dgges and dtgsen. */
final class GeneralizedSchur {

    private static final int MOST_RETRIES = 4;

    static {
        // Some routines fill static fields on first use, so that use happens here, on one thread.
        var now = new DMatrixRMaj(new double[][] {{3, 1, 2, 1}, {1, 0.2, -0.9, 2}, {0, 0.9, 0.2, 1}, {0.1, 0, 1, -2}});
        var warmUp = new GeneralizedSchur(now, CommonOps_DDRM.diag(1, 2, 3, 4));
        warmUp.subspace(new boolean[] {false, false, false, true});
    }

    private final int order;
    private final double[] now;
    private final double[] next;
    private final double[] realNumerators;
    private final double[] imaginaryNumerators;
    private final double[] denominators;
    private final double[] vectors;
    private final double[] work;
    private @Nullable DMatrixRMaj rotation;

    GeneralizedSchur(DMatrixRMaj now, DMatrixRMaj next) {
        order = now.numRows;
        this.now = new double[order * order];
        this.next = new double[order * order];
        realNumerators = new double[order];
        imaginaryNumerators = new double[order];
        denominators = new double[order];
        vectors = new double[order * order];
        work = new double[72 * order + 16];
        // The iteration can cycle on a pencil as regular as that of x = x(-4). Other coordinates break the symmetry.
        var random = new Random(order);
        for (int attempt = 0; !converges(now, next); attempt++) {
            if (attempt == MOST_RETRIES) {
                throw Solver.inaccurate("the search for its roots did not converge");
            }
            rotation = RandomMatrices_DDRM.orthogonal(order, order, random);
        }
    }

    private boolean converges(DMatrixRMaj nowMatrix, DMatrixRMaj nextMatrix) {
        copyByColumns(nowMatrix, now);
        copyByColumns(nextMatrix, next);
        var status = new intW(0);
        Lapack.ROUTINES.dgges(
                "N",
                "V",
                "N",
                new Object(),
                order,
                now,
                order,
                next,
                order,
                new intW(0),
                realNumerators,
                imaginaryNumerators,
                denominators,
                new double[order * order],
                order,
                vectors,
                order,
                work,
                work.length,
                new boolean[order],
                status);
        return status.val == 0 && IntStream.range(0, order).noneMatch(this::isBrokenPair);
    }

    /** For a purely imaginary pair of roots, the iteration can report success and leave zero over zero as the second. */
    private boolean isBrokenPair(int first) {
        return imaginaryNumerators[first] > 0 && !(imaginaryNumerators[first + 1] < 0);
    }

    private void copyByColumns(DMatrixRMaj matrix, double[] target) {
        CommonOps_DDRM.transpose(
                rotation == null ? matrix : CommonOps_DDRM.mult(matrix, rotation, null),
                DMatrixRMaj.wrap(order, order, target));
    }

    double[] realParts() {
        return IntStream.range(0, order)
                .mapToDouble(i -> denominators[i] == 0 ? Double.POSITIVE_INFINITY : realNumerators[i] / denominators[i])
                .toArray();
    }

    double[] imaginaryParts() {
        return IntStream.range(0, order)
                .mapToDouble(i -> denominators[i] == 0 ? 0 : imaginaryNumerators[i] / denominators[i])
                .toArray();
    }

    /** Moves the chosen roots to the front, and gives an orthonormal basis whose first rows span their subspace. */
    DMatrixRMaj subspace(boolean[] chosen) {
        var status = new intW(0);
        Lapack.ROUTINES.dtgsen(
                0,
                false,
                true,
                chosen,
                order,
                now,
                order,
                next,
                order,
                realNumerators,
                imaginaryNumerators,
                denominators,
                new double[order * order],
                order,
                vectors,
                order,
                new intW(0),
                new doubleW(0),
                new doubleW(0),
                new double[2],
                work,
                work.length,
                new int[order + 6],
                order + 6,
                status);
        if (status.val != 0) {
            throw Solver.inaccurate("its stable and explosive roots are too close to tell apart");
        }
        DMatrixRMaj basis = DMatrixRMaj.wrap(order, order, vectors);
        return rotation == null ? basis : CommonOps_DDRM.multTransB(basis, rotation, null);
    }
}
