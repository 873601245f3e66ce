package io.obriy.forecast.run;

import io.obriy.forecast.kind.AwaitedOrigin;
import io.obriy.forecast.kind.Inputs;
import io.obriy.forecast.kind.Origin;
import io.obriy.forecast.kind.Paths;
import io.obriy.forecast.kind.Resolved;
import io.obriy.forecast.kind.RunRequest;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.Completeness;
import io.obriy.series.Databank;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.obriy.series.format.SeriesJson;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Carries runs from one installation to another, which computes them again before it keeps their numbers. */
@RestController
@Tag(name = "Runs")
class RunArchiveRoutes {
    /**
     * A run to import.
     *
     * @param copy tells copies of one run apart; the same run and copy give the same id again
     */
    record RunImport(ArchivedRun run, String copy) {}

    /** Its {@code replay} is null for a run that failed or was cancelled. */
    record ImportedRun(UUID id, boolean sameData, @Nullable ReplayCheck replay) {}

    private final Runs runs;
    private final RunRows rows;
    private final RunDatabanks databanks;
    private final OriginRows origins;
    private final StoredRuns stored;
    private final ReplayRoutes replays;
    private final EntityManager entities;
    private final TransactionTemplate transaction;
    private final JsonMapper json;
    private final Clock clock;

    RunArchiveRoutes(
            Runs runs,
            RunRows rows,
            RunDatabanks databanks,
            OriginRows origins,
            StoredRuns stored,
            ReplayRoutes replays,
            EntityManager entities,
            TransactionTemplate transaction,
            JsonMapper json,
            Clock clock) {
        this.runs = runs;
        this.rows = rows;
        this.databanks = databanks;
        this.origins = origins;
        this.stored = stored;
        this.replays = replays;
        this.entities = entities;
        this.transaction = transaction;
        this.json = json;
        this.clock = clock;
    }

    @GetMapping(RunRoutes.PATH + "/{id}/archive")
    @Requires(Role.READER)
    @Operation(summary = "Read all that is stored of a run that has ended, in the form that an import takes")
    ArchivedRun getRunArchive(@PathVariable UUID id, Caller caller) {
        if (!runs.visible(id, caller).status().hasEnded()) {
            throw ProblemException.conflict("The run " + id + " has not ended", "Wait for it, or cancel it.");
        }
        Paths paths = databanks.findPaths(id).orElse(new Paths(Databank.EMPTY, Databank.EMPTY, Databank.EMPTY));
        return ArchivedRun.of(rows.findById(id).orElseThrow(), databanks.data(id), paths, json);
    }

    @PostMapping("/api/v1/run-imports")
    @Requires(Role.FORECASTER)
    @Operation(summary = "Replay another installation's run, and store it as a restricted run if its numbers hold")
    ImportedRun importRun(
            @RequestBody RunImport request,
            @RequestParam(defaultValue = "false") boolean acceptDifferences,
            Caller caller) {
        ArchivedRun archived = Completeness.check(request).run();
        Resolved resolved = resolve(archived, caller);
        List<Origin> planned =
                resolved.origins().stream().map(AwaitedOrigin::await).toList();
        Databank data = SeriesJson.toDatabank(archived.data());
        boolean sameData = SeriesJson.listOf(data).equals(SeriesJson.listOf(resolved.data()));
        var run = new Run(resolved, caller, clock.instant(), json);
        run.id = UUID.nameUUIDFromBytes(json.writeValueAsBytes(request));
        run.restricted = true;
        run.imported = json.writeValueAsString(new ArchivedRun.Origin(archived.id(), caller.name(), clock.instant()));
        archived.restore(run, json);
        return Objects.requireNonNull(transaction.execute(status -> {
            storeOnce(run, data, archived.paths(), planned);
            var imported = new ImportedRun(
                    run.id,
                    sameData,
                    run.status == Status.SUCCEEDED
                            ? replays.check(run.id, caller, again -> databanks.restoreSimulations(run.id, again))
                            : null);
            if (!acceptDifferences) {
                refuseDifferences(imported);
            }
            return imported;
        }));
    }

    /** The request passes the same checks and limits as one that is submitted, and must have left nothing open. */
    private Resolved resolve(ArchivedRun run, Caller caller) {
        boolean succeeded = run.status() == Status.SUCCEEDED;
        boolean hasResult = run.result() != null && run.result().isObject();
        if (!run.status().hasEnded() || succeeded != hasResult || !run.request().isObject()) {
            throw incomplete("The run has not ended, or lacks its request or its result");
        }
        RunRequest request;
        try {
            request = json.treeToValue(run.request(), RunRequest.class);
            Completeness.check(
                    json.treeToValue(run.inputs().isObject() ? run.inputs() : json.createObjectNode(), Inputs.class));
        } catch (JacksonException unreadable) {
            throw incomplete("The run's request or inputs cannot be read");
        }
        Resolved resolved = request.resolve(stored.submission(caller));
        if (resolved.request().restsOnDraws()) {
            throw new InvalidInputException(Fault.inField(
                    "run",
                    "An archive holds no draws, so an estimation or a run that draws from one cannot be imported",
                    "Submit its request here instead."));
        }
        JsonNode filledIn = json.valueToTree(resolved.request());
        JsonNode given = json.valueToTree(request);
        if (!given.propertyNames().containsAll(filledIn.propertyNames())
                || (succeeded && run.mean().isEmpty() && request.projects())) {
            throw incomplete("The run's request leaves something open, or its series are missing");
        }
        return resolved;
    }

    /** An archive holds no origins of a backtest: they are planned here, and the replay shows if they are the same. */
    private void storeOnce(Run run, Databank data, Paths paths, List<Origin> planned) {
        entities.createNativeQuery("select 1 from pg_advisory_xact_lock(hashtextextended('run ' || ?1, 0))")
                .setParameter(1, run.id.toString())
                .getSingleResult();
        if (rows.summary(run.id).isEmpty()) {
            entities.persist(run);
            entities.flush();
            databanks.storeData(run.id, data);
            databanks.storePaths(run.id, paths);
            for (Origin origin : planned) {
                origins.reserve(run.id, origin);
                origins.fill(run.id, origin);
            }
        }
    }

    private static void refuseDifferences(ImportedRun run) {
        var faults = new Faults();
        String remedy = "If the two releases differ and that explains it, import with acceptDifferences=true.";
        ReplayCheck replay = run.replay();
        if (replay != null && !replay.matches()) {
            faults.add(Fault.of(
                    "The run does not replay to its numbers: " + Names.list(replay.mismatches())
                            + ". The largest difference is " + replay.largestDifference() + ", between engine "
                            + replay.storedEngineVersion() + " and " + replay.engineVersion(),
                    remedy));
        }
        if (!run.sameData()) {
            faults.add(Fault.inField("data", "The run's data are not those that its request gives here", remedy));
        }
        faults.throwIfAny();
    }

    private static InvalidInputException incomplete(String cause) {
        return new InvalidInputException(Fault.inField("run", cause, "Send the run as it was exported."));
    }
}
