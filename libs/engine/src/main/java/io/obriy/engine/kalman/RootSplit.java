package io.obriy.engine.kalman;

import io.obriy.engine.dense.Lapack;
import io.obriy.engine.solve.UnitRoots;
import java.util.Arrays;
import org.netlib.util.doubleW;
import org.netlib.util.intW;

/** An orthonormal basis that parts a transition matrix's unit roots from its stable ones, by the ordered Schur form. */
public final class RootSplit {

    private final double[][] basis;
    private final int unitRoots;

    private RootSplit(double[][] basis, int unitRoots) {
        this.basis = basis;
        this.unitRoots = unitRoots;
    }

    /** Rows that span the directions in which the state has no stationary distribution. */
    public double[][] unitRootBasis() {
        return Arrays.copyOfRange(basis, 0, unitRoots);
    }

    /** Rows that give the state's stationary combinations. */
    double[][] stableBasis() {
        return Arrays.copyOfRange(basis, unitRoots, basis.length);
    }

    // The translated Fortran keeps state in static fields.
    public static synchronized RootSplit of(double[][] transition) {
        int size = transition.length;
        if (size == 0) {
            return new RootSplit(new double[0][], 0);
        }
        double[] schur = new double[size * size];
        Arrays.setAll(schur, at -> transition[at % size][at / size]);
        double[] vectors = new double[size * size];
        double[] real = new double[size];
        double[] imaginary = new double[size];
        double[] work = new double[16 * size + 64];
        boolean[] selected = new boolean[size];
        intW count = new intW(0);
        intW status = new intW(0);
        Lapack.ROUTINES.dgees(
                "V",
                "N",
                new Object(),
                size,
                schur,
                size,
                count,
                real,
                imaginary,
                vectors,
                size,
                work,
                work.length,
                selected,
                status);
        requireSuccess(status);
        boolean[] unit = UnitRoots.among(real, imaginary);
        doubleW unused = new doubleW(0);
        Lapack.ROUTINES.dtrsen(
                "N",
                "V",
                unit,
                size,
                schur,
                size,
                vectors,
                size,
                real,
                imaginary,
                count,
                unused,
                unused,
                work,
                work.length,
                new int[1],
                1,
                status);
        requireSuccess(status);
        double[][] basis = new double[size][];
        Arrays.setAll(basis, i -> Arrays.copyOfRange(vectors, i * size, (i + 1) * size));
        return new RootSplit(basis, count.val);
    }

    private static void requireSuccess(intW status) {
        if (status.val != 0) {
            throw new ArithmeticException("The Schur decomposition of the transition matrix failed: " + status.val);
        }
    }
}
