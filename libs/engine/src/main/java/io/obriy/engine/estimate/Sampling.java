package io.obriy.engine.estimate;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;

/**
 * How long to search and to sample. The number of threads changes no result.
 *
 * @param draws how many each chain keeps; zero where only the mode is sought
 * @param warmUp the steps that each chain takes first, while the proposal adapts
 * @param thin the steps between two kept draws
 * @param starts from how many points the mode is sought
 */
public record Sampling(int chains, int draws, int warmUp, int thin, int starts, long seed, int threads) {

    private static final int MOST_STEPS = 2_000_000;

    public Sampling {
        var faults = new Faults();
        check(faults, "chains", chains, 1, 32);
        check(faults, "draws", draws, 0, MOST_STEPS);
        check(faults, "warmUp", warmUp, 0, MOST_STEPS);
        check(faults, "thin", thin, 1, 1000);
        check(faults, "starts", starts, 1, 100);
        check(faults, "threads", threads, 1, 4096);
        faults.throwIfAny();
    }

    public static Sampling of(int chains, int draws, long seed) {
        int warmUp = Math.min(MOST_STEPS, Math.max(draws / 2, 2000));
        return new Sampling(
                chains, draws, warmUp, 1, 4, seed, Runtime.getRuntime().availableProcessors());
    }

    private static void check(Faults faults, String field, int value, int least, int most) {
        if (value < least || value > most) {
            faults.add(Fault.inField(
                    field, "'" + field + "' cannot be " + value, "Give a number from " + least + " to " + most + "."));
        }
    }

    /** The steps of all chains together. */
    long steps() {
        return chains * (warmUp + (long) draws * thin);
    }
}
