package io.obriy.engine.dense;

import java.util.concurrent.atomic.LongAdder;

/**
 * Counts the multiplications and additions of {@link Kernel} and {@link Eights}, for the benchmarks. Unless the JVM
 * starts with the {@link #SWITCH} property set to true, nothing is counted and the JIT removes the calls.
 */
public final class Operations {

    public static final String SWITCH = "obriy.count-operations";

    private static final boolean COUNTED = Boolean.getBoolean(SWITCH);
    private static final LongAdder TOTAL = new LongAdder();

    private Operations() {}

    /** Terms that are each multiplied and added over a length. */
    static void count(int terms, int length) {
        if (COUNTED) {
            TOTAL.add(2L * terms * length);
        }
    }

    /** Since the last call. */
    public static long take() {
        return TOTAL.sumThenReset();
    }
}
