package io.obriy.forecast.run;

import io.obriy.forecast.kind.Execution;
import io.obriy.forecast.kind.Paths;
import io.obriy.forecast.kind.Replay;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import java.util.Objects;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** What a run that succeeded has left behind, for callers who may see it. */
@Component
public class Results {

    private final Runs runs;
    private final RunRows rows;
    private final RunDatabanks databanks;
    private final StoredRuns stored;

    Results(Runs runs, RunRows rows, RunDatabanks databanks, StoredRuns stored) {
        this.runs = runs;
        this.rows = rows;
        this.databanks = databanks;
        this.stored = stored;
    }

    public Paths paths(UUID id, Caller caller) {
        RunSummary run = succeeded(id, caller);
        return databanks.findPaths(id).orElseThrow(() -> noSeries(run));
    }

    public Replay replay(UUID id, Caller caller) {
        RunSummary summary = succeeded(id, caller);
        Run run = rows.findById(id).orElseThrow();
        return stored.request(run)
                .replay(stored.execution(run, Execution.Progress.UNWATCHED))
                .orElseThrow(() -> noSeries(summary));
    }

    /** That of the engine which computed the run. */
    public String engineVersion(UUID id, Caller caller) {
        return Objects.requireNonNull(rows.findById(succeeded(id, caller).id()).orElseThrow().engineVersion);
    }

    RunSummary succeeded(UUID id, Caller caller) {
        RunSummary run = runs.visible(id, caller);
        if (run.status() != Status.SUCCEEDED) {
            throw ProblemException.conflict(
                    "The run has no result: its status is " + run.status(),
                    run.status().hasEnded()
                            ? "See the run's error, and submit it again."
                            : "Wait for it to end, with Prefer: wait=60 on the run.");
        }
        return run;
    }

    private static ProblemException noSeries(RunSummary run) {
        return ProblemException.notFound("A run of kind " + run.kind() + " has no series", "Read the run's result.");
    }
}
