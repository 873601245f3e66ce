package io.obriy.forecast.run;

import io.obriy.forecast.data.DataSupply;
import io.obriy.forecast.kind.EarlierRun;
import io.obriy.forecast.kind.EarlierRuns;
import io.obriy.forecast.kind.Execution;
import io.obriy.forecast.kind.Inputs;
import io.obriy.forecast.kind.Paths;
import io.obriy.forecast.kind.Resolved;
import io.obriy.forecast.kind.RunRequest;
import io.obriy.forecast.kind.Submission;
import io.obriy.forecast.model.Models;
import io.obriy.forecast.outside.OutsideForecasts;
import io.obriy.kit.security.Caller;
import io.obriy.series.Databank;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.UUID;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.json.JsonMapper;

/** Turns stored runs back into what they were computed from. */
@Component
class StoredRuns {

    private final RunRows rows;
    private final RunDatabanks databanks;
    private final RunDraws draws;
    private final OriginRows origins;
    private final Models models;
    private final DataSupply data;
    private final KeptPosteriors posteriors;
    private final OutsideForecasts outside;
    private final JsonMapper json;

    StoredRuns(
            RunRows rows,
            RunDatabanks databanks,
            RunDraws draws,
            OriginRows origins,
            Models models,
            DataSupply data,
            KeptPosteriors posteriors,
            OutsideForecasts outside,
            JsonMapper json) {
        this.rows = rows;
        this.databanks = databanks;
        this.draws = draws;
        this.origins = origins;
        this.models = models;
        this.data = data;
        this.posteriors = posteriors;
        this.outside = outside;
        this.json = json;
    }

    /** A request may name only the runs that its caller can see. */
    Submission submission(Caller caller) {
        return new Submission(caller, models, data, earlierRuns(Run.seesRestricted(caller)));
    }

    RunRequest request(Run run) {
        return json.readValue(run.request, RunRequest.class);
    }

    Execution execution(Run run, Execution.Progress progress) {
        return new Execution(
                models,
                json.readValue(run.inputs, Inputs.class),
                databanks.data(run.id),
                earlierRuns(true),
                posteriors,
                progress,
                SingletonSupplier.of(() -> origins.all(run.id))::obtain);
    }

    /** For a request that is computed without being stored. */
    Execution execution(Resolved resolved) {
        return new Execution(
                models,
                resolved.inputs(),
                resolved.data(),
                earlierRuns(true),
                posteriors,
                Execution.Progress.UNWATCHED);
    }

    private EarlierRuns earlierRuns(boolean restrictedToo) {
        return new EarlierRuns() {
            @Override
            public EarlierRun get(UUID id) {
                return earlier(id, restrictedToo);
            }

            @Override
            public OutsideForecasts outside() {
                return outside;
            }
        };
    }

    private EarlierRun earlier(UUID id, boolean restrictedToo) {
        Run run = rows.findById(id)
                .filter(found -> restrictedToo || !found.restricted)
                .orElseThrow(() -> new InvalidInputException(
                        Fault.of("There is no run " + id, "Runs are listed at /api/v1/runs.")));
        if (run.status != Status.SUCCEEDED) {
            throw new InvalidInputException(Fault.of(
                    "The run " + id + " has no result: its status is " + run.status,
                    run.status.hasEnded() ? "Name a run that succeeded." : "Wait for it to end."));
        }
        return new EarlierRun(
                request(run),
                execution(run, Execution.Progress.UNWATCHED),
                databanks.findPaths(id).orElse(new Paths(Databank.EMPTY, Databank.EMPTY, Databank.EMPTY)),
                draws.find(id));
    }
}
