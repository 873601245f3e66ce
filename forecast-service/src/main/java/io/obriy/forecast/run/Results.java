package io.obriy.forecast.run;

import io.obriy.forecast.kind.Draws;
import io.obriy.forecast.kind.Execution;
import io.obriy.forecast.kind.Paths;
import io.obriy.forecast.kind.Replay;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import java.util.Objects;
import java.util.UUID;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** What a run that succeeded has left behind, for callers who may see it. */
@Component
public class Results {

    private final Runs runs;
    private final RunRows rows;
    private final RunDatabanks databanks;
    private final RunDraws draws;
    private final StoredRuns stored;
    private final JsonMapper json;

    Results(Runs runs, RunRows rows, RunDatabanks databanks, RunDraws draws, StoredRuns stored, JsonMapper json) {
        this.runs = runs;
        this.rows = rows;
        this.databanks = databanks;
        this.draws = draws;
        this.stored = stored;
        this.json = json;
    }

    public FinishedRun finished(UUID id, Caller caller) {
        Run run = rows.findById(succeeded(id, caller).id()).orElseThrow();
        return new FinishedRun(
                id, run.kind, run.model, run.modelVersion, json.readTree(run.request), json.readTree(run.result));
    }

    public Draws draws(UUID id, Caller caller) {
        return draws.find(succeeded(id, caller).id())
                .orElseThrow(() -> ProblemException.notFound(
                        "The run has no draws of a posterior", "Only an estimation with 'draws' above 0 has them."));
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
