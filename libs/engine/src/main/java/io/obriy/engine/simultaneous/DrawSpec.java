package io.obriy.engine.simultaneous;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;

/** How to draw the residuals of a stochastic simulation. The number of threads has no bearing on the result. */
public record DrawSpec(int count, long seed, Residuals residuals, int threads) {

    /** Where the residuals come from. */
    public enum Residuals {
        NORMAL,
        /** Whole periods of history's centred residuals, which keeps their correlation. */
        BOOTSTRAP
    }

    public DrawSpec {
        if (count < 2) {
            throw new InvalidInputException(
                    Fault.inField("paths", "Bands cannot be made from " + count + " draws", "Ask for two or more."));
        }
    }
}
