package io.obriy.forecast.run;

import io.obriy.forecast.kind.Execution;
import io.obriy.forecast.kind.Outcome;
import io.obriy.forecast.kind.Paths;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.series.Databank;
import io.obriy.series.fault.InvalidInputException;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@RestController
@Tag(name = "Runs")
class ReplayRoutes {

    private final Runs runs;
    private final RunRows rows;
    private final StoredRuns stored;
    private final RunDatabanks databanks;
    private final EngineVersion engine;
    private final JsonMapper json;

    ReplayRoutes(
            Runs runs, RunRows rows, StoredRuns stored, RunDatabanks databanks, EngineVersion engine, JsonMapper json) {
        this.runs = runs;
        this.rows = rows;
        this.stored = stored;
        this.databanks = databanks;
        this.engine = engine;
        this.json = json;
    }

    @PostMapping(RunRoutes.PATH + "/{id}/replay")
    @Requires(Role.CONTRIBUTOR)
    @Operation(summary = "Compute a run again from its stored inputs, and check its numbers; nothing is stored")
    ReplayCheck replayRun(@PathVariable UUID id, Caller caller) {
        return check(id, caller, again -> {});
    }

    /** The listener is given the paths as they are now. */
    ReplayCheck check(UUID id, Caller caller, Consumer<Paths> listener) {
        Run run = rows.findById(runs.visible(id, caller).id()).orElseThrow();
        if (run.result == null) {
            throw ProblemException.conflict(
                    "The run has no numbers to check: its status is " + run.status, "Replay a run that succeeded.");
        }
        JsonNode result = json.readTree(run.result);
        var tally = new ReplayCheck.Tally();
        try {
            Outcome again = stored.request(run)
                    .execute(stored.execution(run, Execution.Progress.UNWATCHED).afresh());
            tally.compare("result", result, json.readTree(json.writeValueAsString(again.result())));
            Paths now = Objects.requireNonNullElse(
                    again.paths(), new Paths(Databank.EMPTY, Databank.EMPTY, Databank.EMPTY));
            listener.accept(now);
            databanks.findPaths(id).ifPresent(then -> {
                tally.compare("series", then.centre(), now.centre());
                tally.compare("std", then.std(), now.std());
                tally.compare("std", then.stdOfLog(), now.stdOfLog());
            });
        } catch (InvalidInputException refused) {
            refused.faults().forEach(fault -> tally.mismatch("The run is now refused: " + fault.cause()));
        }
        return tally.of(run, engine.text());
    }
}
