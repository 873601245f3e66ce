package io.obriy.benchmarks.bvar;

import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The result of work that is too long for JMH to repeat often, with its time on the clock. */
record Timed<T>(T value, double seconds) {

    private static final int WARM_UPS = 3;
    private static final int REPEATS = 5;

    static <T> Timed<T> once(Supplier<T> work) {
        long start = System.nanoTime();
        T value = work.get();
        return new Timed<>(value, (System.nanoTime() - start) / 1e9);
    }

    /** The median of five runs, after three that warm the JIT. */
    static <T> Timed<T> warm(Supplier<T> work) {
        for (int run = 0; run < WARM_UPS; run++) {
            once(work);
        }
        return Stream.generate(() -> once(work))
                .limit(REPEATS)
                .sorted(Comparator.comparingDouble(Timed::seconds))
                .toList()
                .get(REPEATS / 2);
    }
}
