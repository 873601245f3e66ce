package io.obriy.engine.solve;

import dev.ludovic.netlib.lapack.JavaLAPACK;
import dev.ludovic.netlib.lapack.LAPACK;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.netlib.util.doubleW;
import org.netlib.util.intW;

/** The real QZ decomposition of {@code now v = root next v}, by LAPACK's dgges and dtgsen. */
final class GeneralizedSchur {

    private static final LAPACK ROUTINES = JavaLAPACK.getInstance();

    static {
        // LAPACK's Java port finds the machine's constants on first use, which is not safe on two threads at once.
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

    GeneralizedSchur(DMatrixRMaj now, DMatrixRMaj next) {
        order = now.numRows;
        this.now = CommonOps_DDRM.transpose(now, null).data;
        this.next = CommonOps_DDRM.transpose(next, null).data;
        realNumerators = new double[order];
        imaginaryNumerators = new double[order];
        denominators = new double[order];
        vectors = new double[order * order];
        work = new double[72 * order + 16];
        var status = new intW(0);
        ROUTINES.dgges("N", "V", "N", new Object(), order, this.now, order, this.next, order, new intW(0),
                realNumerators, imaginaryNumerators, denominators, new double[order * order], order, vectors, order, work, work.length, new boolean[order], status);
        if (status.val != 0) {
            throw Solver.inaccurate("the search for its roots did not converge");
        }
    }

    double[] realParts() {
        return IntStream.range(0, order).mapToDouble(i -> denominators[i] == 0 ? Double.POSITIVE_INFINITY : realNumerators[i] / denominators[i]).toArray();
    }

    double[] imaginaryParts() {
        return IntStream.range(0, order).mapToDouble(i -> denominators[i] == 0 ? 0 : imaginaryNumerators[i] / denominators[i]).toArray();
    }

    /** Moves the chosen roots to the front, and gives an orthonormal basis whose first rows span their subspace. */
    DMatrixRMaj subspace(boolean[] chosen) {
        var status = new intW(0);
        ROUTINES.dtgsen(0, false, true, chosen, order, now, order, next, order, realNumerators, imaginaryNumerators, denominators,
                new double[order * order], order, vectors, order, new intW(0), new doubleW(0), new doubleW(0), new double[2],
                work, work.length, new int[order + 6], order + 6, status);
        if (status.val != 0) {
            throw Solver.inaccurate("its stable and explosive roots are too close to tell apart");
        }
        return DMatrixRMaj.wrap(order, order, vectors);
    }
}
