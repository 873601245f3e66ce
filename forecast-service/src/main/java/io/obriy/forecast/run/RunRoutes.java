package io.obriy.forecast.run;

import io.obriy.forecast.kind.Distribution;
import io.obriy.forecast.kind.Paths;
import io.obriy.forecast.kind.Resolved;
import io.obriy.forecast.kind.RunRequest;
import io.obriy.kit.openapi.Answers;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.DatabankQuery;
import io.obriy.kit.web.Idempotency;
import io.obriy.kit.web.IdempotencyKey;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.kit.web.PreferredWait;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URI;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(RunRoutes.PATH)
@Requires(Role.READER)
@Tag(name = "Runs")
class RunRoutes {

    static final String PATH = "/api/v1/runs";
    private static final PreferredWait USUAL_WAIT = new PreferredWait(Duration.ofSeconds(60));

    private final Runs runs;
    private final Results results;
    private final RunRows rows;
    private final StoredRuns stored;
    private final Comparisons comparisons;
    private final Idempotency idempotency;

    RunRoutes(
            Runs runs,
            Results results,
            RunRows rows,
            StoredRuns stored,
            Comparisons comparisons,
            Idempotency idempotency) {
        this.runs = runs;
        this.results = results;
        this.rows = rows;
        this.stored = stored;
        this.comparisons = comparisons;
        this.idempotency = idempotency;
    }

    @PostMapping
    @Requires(Role.CONTRIBUTOR)
    @Operation(summary = "Submit a run: 202, or 201 if it ends within the preferred wait")
    @Answers(status = {201, 202})
    ResponseEntity<RunView> submitRun(
            @RequestBody RunRequest request, IdempotencyKey key, PreferredWait wait, Caller caller) {
        UUID id = idempotency.recall(key, request, UUID.class).orElseGet(() -> {
            // Before the transaction, so that no connection is held while the data service works.
            Resolved resolved = request.resolve(stored.submission(caller));
            return idempotency.once(key, request, UUID.class, () -> runs.submit(resolved, caller));
        });
        RunView run = runs.await(id, caller, wait);
        boolean waitedOut = wait.isRequested() && run.summary().status().hasEnded();
        return ResponseEntity.status(waitedOut ? HttpStatus.CREATED : HttpStatus.ACCEPTED)
                .location(URI.create(PATH + "/" + id))
                .body(run);
    }

    @GetMapping
    @Operation(summary = "List runs, the newest first")
    Paged<RunSummary> listRuns(
            @RequestParam(required = false) @Nullable String model,
            @RequestParam(required = false) @Nullable String kind,
            @RequestParam(required = false) @Nullable String status,
            Paging paging,
            Caller caller) {
        Status wanted = status == null ? null : Status.parse(status);
        return Paged.of(
                rows.list(Run.seesRestricted(caller), model, kind, wanted, paging.pageable()), Function.identity());
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a run, after waiting for its end if that is preferred")
    RunView getRun(@PathVariable UUID id, PreferredWait wait, Caller caller) {
        return runs.await(id, caller, wait);
    }

    @PostMapping("/{id}/cancellation")
    @Requires(Role.CONTRIBUTOR)
    @Operation(summary = "Cancel one's own run; a forecaster may cancel any")
    RunView cancelRun(@PathVariable UUID id, Caller caller) {
        return runs.cancel(id, caller);
    }

    @PostMapping("/{id}/release")
    @Requires(Role.FORECASTER)
    @Operation(summary = "Open a restricted run to readers")
    RunView releaseRun(@PathVariable UUID id, Caller caller) {
        return runs.release(id, caller);
    }

    @GetMapping("/{id}/series")
    @Operation(summary = "Read every variable and shock: the mean, the std, or a percentile such as p05")
    ResponseEntity<Object> getRunSeries(
            @PathVariable UUID id,
            @RequestParam(defaultValue = "mean") String statistic,
            DatabankQuery query,
            Caller caller) {
        ToDoubleFunction<Distribution> wanted = Statistic.parse(statistic);
        Paths paths = results.paths(id, caller);
        // Simulated paths are costly to read, so only those that are needed are.
        Paths named = paths.centre().names().containsAll(query.names())
                ? paths.select(query.names().stream().distinct().toList())
                : paths;
        return query.reply(
                "run-" + id + "-" + statistic, statistic.equals("mean") ? paths.centre() : named.tabulate(wanted));
    }

    @GetMapping("/{id}/change")
    @Operation(summary = "Read why a forecast differs from another: their comparison, which is made if there is none")
    @Answers(status = {200, 202})
    ResponseEntity<RunView> getRunChange(
            @PathVariable UUID id, @RequestParam UUID from, PreferredWait wait, Caller caller) {
        runs.visible(id, caller);
        runs.visible(from, caller);
        UUID comparison = comparisons
                .find(from, id, caller)
                .orElseGet(
                        () -> runs.submit(RunRequest.comparing(from, id).resolve(stored.submission(caller)), caller));
        RunView run = runs.await(comparison, caller, wait.isRequested() ? wait : USUAL_WAIT);
        return ResponseEntity.status(run.summary().status().hasEnded() ? HttpStatus.OK : HttpStatus.ACCEPTED)
                .body(run);
    }

    @GetMapping("/{id}/data")
    @Operation(summary = "Read the observations that a run used")
    ResponseEntity<Object> getRunData(@PathVariable UUID id, DatabankQuery query, Caller caller) {
        return query.reply("run-" + id + "-data", runs.data(id, caller));
    }
}
