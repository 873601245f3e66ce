package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonCreator;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The estimation that a run draws its parameters from. Its id alone will do.
 *
 * @param draws how many to take
 */
record PosteriorChoice(@Nullable UUID run, @Nullable Integer draws) {

    private static final int USUAL_DRAWS = 500;
    private static final int MOST_DRAWS = 20_000;
    private static final int MOST_QUICK_DRAWS = 1000;
    private static final long MOST_NUMBERS = 20_000_000;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static PosteriorChoice of(String run) {
        try {
            return new PosteriorChoice(UUID.fromString(run), null);
        } catch (IllegalArgumentException malformed) {
            throw new InvalidInputException(
                    Fault.of("'" + run + "' is not the id of a run", "Copy it from the estimation."));
        }
    }

    int count() {
        return Objects.requireNonNullElse(draws, USUAL_DRAWS);
    }

    boolean takesLong() {
        return count() > MOST_QUICK_DRAWS;
    }

    /** The estimation, which has draws. */
    EarlierRun find(EarlierRuns runs) {
        Faults faults = new Faults();
        if (count() < 2 || count() > MOST_DRAWS) {
            faults.add(Fault.inField(
                    "posterior.draws", "A run cannot take " + count() + " draws", "Ask for 2 to " + MOST_DRAWS + "."));
        }
        try {
            EarlierRun estimation = sampled(runs);
            if (faults.isEmpty()) {
                return estimation;
            }
        } catch (InvalidInputException unfit) {
            unfit.faults().forEach(fault -> faults.add(fault.under("posterior.run")));
        }
        throw new InvalidInputException(faults.list());
    }

    void checkSize(int series, int periods) {
        long each = (long) series * periods;
        if (each * count() > MOST_NUMBERS) {
            throw new InvalidInputException(Fault.inField(
                    "posterior.draws",
                    count() + " draws of " + series + " series over " + periods + " periods are more than "
                            + MOST_NUMBERS + " numbers",
                    "Name the series that you need in 'variables', or ask for at most " + MOST_NUMBERS / each
                            + " draws."));
        }
    }

    private EarlierRun sampled(EarlierRuns runs) {
        if (run == null) {
            throw new InvalidInputException(Fault.of("The posterior names no run", "Give the id of an estimation."));
        }
        EarlierRun earlier = runs.get(run);
        if (earlier.draws().isEmpty()) {
            throw new InvalidInputException(Fault.of(
                    "The run " + run + " has no draws of a posterior",
                    "Name an estimation with 'draws' above 0. A mode is used by saving it as a parameter set."));
        }
        return earlier;
    }
}
