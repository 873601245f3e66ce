package io.obriy.forecast.kind;

import io.obriy.engine.change.Forecast;
import io.obriy.kit.problem.ProblemException;
import io.obriy.series.Databank;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;

/** One request, as its model's family computes it. What a family cannot do is refused by default. */
interface Method {

    /** Checks the request, and fills in its open fields. */
    Resolved fillIn(Submission submission);

    Outcome execute(Execution execution);

    /** A forecast whose distribution is given as paths, which a combination can pool with those of other models. */
    default Outcome simulate(Execution execution) {
        return execute(execution);
    }

    /** Reports every fault of a forecast that shows without data. */
    default void checkWithoutData() {
        throw new InvalidInputException(
                Fault.inField("model", "This model's tunes cannot be checked without data", "Run a forecast."));
    }

    /** The solved model behind a projection, by which its path is explained. */
    default Replay replay(Execution execution) {
        throw ProblemException.conflict(
                "Only the path of a structural model can be split into shocks or the terms of an equation",
                "See what moves this model in runs of kind irf and moments, and what moved a forecast in a comparison.");
    }

    /** A forecast as one end of a comparison. */
    default Forecast forComparison(Execution execution, Databank stored) {
        throw new InvalidInputException(
                Fault.of("This model's forecasts cannot be compared", "Read the series of both runs."));
    }
}
