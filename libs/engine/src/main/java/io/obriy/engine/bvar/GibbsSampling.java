package io.obriy.engine.bvar;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;

/**
 * How long to sample. The number of threads changes no result.
 *
 * @param draws how many each chain keeps
 * @param warmUp the sweeps that each chain discards first
 * @param thin the sweeps between two kept draws
 * @param stableOnly whether explosive coefficients are rejected
 */
public record GibbsSampling(int chains, int draws, int warmUp, int thin, long seed, int threads, boolean stableOnly) {

    private static final int MOST_SWEEPS = 1_000_000;

    /** The most numbers kept, which take 480 MB. They are held once, so a heap of 1 GB has room for them. */
    static final long MOST_VALUES = 60_000_000;

    public GibbsSampling {
        var check = new SpecCheck();
        check.inRange("chains", "'chains'", chains, 1, 32);
        check.inRange("draws", "'draws'", draws, 1, MOST_SWEEPS);
        check.inRange("warmUp", "'warmUp'", warmUp, 0, MOST_SWEEPS);
        check.inRange("thin", "'thin'", thin, 1, 1000);
        check.inRange("threads", "'threads'", threads, 1, 4096);
        check.throwIfAny();
    }

    public static GibbsSampling of(int chains, int draws, long seed) {
        int warmUp = Math.min(MOST_SWEEPS, Math.max(draws / 5, 500));
        return new GibbsSampling(
                chains, draws, warmUp, 1, seed, Runtime.getRuntime().availableProcessors(), false);
    }

    public GibbsSampling withStableOnly(boolean rejecting) {
        return new GibbsSampling(chains, draws, warmUp, thin, seed, threads, rejecting);
    }

    /** Refuses more draws than can be held and summarised, so that a caller may check before it queues. */
    public void checkSize(BvarSpec spec) {
        int width = BvarDraws.width(spec.size(), spec.lags(), spec.regimes().size());
        long most = Math.min(MOST_SWEEPS, MOST_VALUES / width) / chains;
        if (draws > most) {
            throw new InvalidInputException(Fault.inField(
                    "draws",
                    chains + " chains cannot each keep " + draws + " draws of " + width + " parameters",
                    "Keep at most " + most + ", as a run holds up to " + MOST_SWEEPS + " draws and " + MOST_VALUES
                            + " numbers, and thin them for a longer run."));
        }
    }
}
