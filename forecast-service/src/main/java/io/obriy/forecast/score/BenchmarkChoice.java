package io.obriy.forecast.score;

import io.obriy.engine.evaluate.Benchmark;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields {@code benchmark} and {@code benchmarkLags} of a request. */
public final class BenchmarkChoice {

    public static final String RANDOM_WALK = "random-walk";
    public static final String AR = "ar";
    private static final int MOST_LAGS = 24;

    private BenchmarkChoice() {}

    /** By default a random walk, and for an autoregression one lag. */
    public static Benchmark of(@Nullable String benchmark, @Nullable Integer lags) {
        if (AR.equals(benchmark)) {
            if (lags != null && (lags < 1 || lags > MOST_LAGS)) {
                throw new InvalidInputException(Fault.inField(
                        "benchmarkLags",
                        "The benchmark cannot have " + lags + " lags",
                        "Give 1 to " + MOST_LAGS + "."));
            }
            return Benchmark.autoregression(lags == null ? 1 : lags);
        }
        if (benchmark != null && !benchmark.equals(RANDOM_WALK)) {
            throw new InvalidInputException(Fault.inField(
                    "benchmark",
                    "There is no benchmark '" + benchmark + "'",
                    Names.suggest(benchmark, List.of(RANDOM_WALK, AR))));
        }
        if (lags != null) {
            throw new InvalidInputException(Fault.inField(
                    "benchmarkLags", "A random walk has no lags", "Set benchmark to ar, or leave the field out."));
        }
        return Benchmark.randomWalk();
    }
}
