package io.obriy.engine.bvar.forecast;

import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.tune.Tune;
import java.util.List;

/**
 * What to forecast.
 *
 * @param start the first forecast period; data from then on are not used
 * @param paths how many to simulate; rounded up so that each posterior draw gives as many
 */
public record PredictionSpec(Period start, int horizon, List<Tune> tunes, int paths, long seed) {

    private static final int PLAIN_PATHS = 4_000;
    private static final int TILTED_PATHS = 20_000;
    private static final int FEWEST_PATHS = 100;
    private static final int MOST_PATHS = 200_000;
    private static final int LONGEST_HORIZON = 400;

    public PredictionSpec {
        tunes = List.copyOf(tunes);
        Faults faults = new Faults();
        if (horizon < 1 || horizon > LONGEST_HORIZON) {
            faults.add(Fault.inField(
                    "horizon",
                    "A BVAR cannot forecast " + horizon + " periods",
                    "Ask for 1 to " + LONGEST_HORIZON + "."));
        }
        if (paths < FEWEST_PATHS || paths > MOST_PATHS) {
            faults.add(Fault.inField(
                    "paths",
                    "A BVAR cannot simulate " + paths + " paths",
                    "Ask for " + FEWEST_PATHS + " to " + MOST_PATHS + "."));
        }
        faults.throwIfAny();
    }

    /** With the usual number of paths, which is larger where tilting will discount many of them. */
    public static PredictionSpec of(Period start, int horizon, List<Tune> tunes, long seed) {
        boolean tilted = tunes.stream().anyMatch(Tune.Soft.class::isInstance);
        return new PredictionSpec(start, horizon, tunes, tilted ? TILTED_PATHS : PLAIN_PATHS, seed);
    }

    public Period last() {
        return start.plus(horizon - 1);
    }
}
