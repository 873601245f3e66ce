package io.obriy.engine.dense;

import dev.ludovic.netlib.lapack.JavaLAPACK;
import dev.ludovic.netlib.lapack.LAPACK;

/** LAPACK in pure Java, so that results do not depend on the machine's native libraries. */
public final class Lapack {

    public static final LAPACK ROUTINES = JavaLAPACK.getInstance();

    static {
        // The port finds the machine's constants on first use, which is not safe on two threads at once.
        ROUTINES.dlamch("E");
    }

    private Lapack() {}
}
