package io.obriy.scenario.run;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.DatabankQuery;
import io.obriy.kit.web.Idempotency;
import io.obriy.kit.web.IdempotencyKey;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.kit.web.PreferredWait;
import io.obriy.scenario.round.Author;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.round.Scenarios;
import io.obriy.scenario.tune.AppliedTunes;
import io.obriy.scenario.tune.Tunes;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.scenario.upstream.Refusals;
import io.obriy.series.fault.InvalidInputException;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping("/api/v1/rounds/{round}/scenarios/{scenario}")
@Tag(name = "Runs")
@Requires(Role.READER)
class RunRoutes {

    private final Scenarios scenarios;
    private final Tunes tunes;
    private final ScenarioRunRepository runs;
    private final ForecastService forecasts;
    private final Idempotency idempotency;
    private final Clock clock;

    RunRoutes(
            Scenarios scenarios,
            Tunes tunes,
            ScenarioRunRepository runs,
            ForecastService forecasts,
            Idempotency idempotency,
            Clock clock) {
        this.scenarios = scenarios;
        this.tunes = tunes;
        this.runs = runs;
        this.forecasts = forecasts;
        this.idempotency = idempotency;
        this.clock = clock;
    }

    @PostMapping("/runs")
    @Requires(Role.CONTRIBUTOR)
    @Operation(summary = "Run the scenario as it stands, with its own and its inherited accepted tunes")
    @ApiResponse(responseCode = "201", description = "The run, which ended within the preferred wait")
    @ApiResponse(responseCode = "202", description = "The run, which goes on")
    ResponseEntity<JsonNode> runScenario(
            Caller caller,
            IdempotencyKey key,
            PreferredWait wait,
            @PathVariable String round,
            @PathVariable String scenario) {
        ScenarioState state = scenarios.find(caller, round, scenario);
        List<String> request = List.of(round, scenario);
        UUID id = idempotency.recall(key, request, UUID.class).orElseGet(() -> {
            ScenarioRun run = submit(caller, state);
            return idempotency.once(key, request, UUID.class, () -> {
                runs.save(run);
                return run.runId();
            });
        });
        ForecastService.RunState run = wait.until(() -> forecasts.run(caller, id), ForecastService.RunState::hasEnded);
        return ResponseEntity.status(wait.isRequested() && run.hasEnded() ? HttpStatus.CREATED : HttpStatus.ACCEPTED)
                .location(state.locate("runs", id.toString()))
                .body(run.json());
    }

    @GetMapping("/runs")
    @Operation(summary = "List the scenario's runs, latest first, each with the revision and the tunes that it ran")
    Paged<ScenarioRun.Summary> listRuns(
            Caller caller, @PathVariable String round, @PathVariable String scenario, Paging paging) {
        long id = scenarios.find(caller, round, scenario).scenario().id();
        return Paged.of(
                runs.findByScenarioId(id, paging.pageable(ScenarioRunRepository.LATEST_FIRST)), ScenarioRun::summary);
    }

    @GetMapping("/runs/{id}")
    @Operation(summary = "Read one of the scenario's runs, as the forecast service gives it")
    JsonNode readRun(Caller caller, @PathVariable String round, @PathVariable String scenario, @PathVariable UUID id) {
        requireRun(scenarios.find(caller, round, scenario), id);
        return forecasts.run(caller, id).json();
    }

    @GetMapping("/runs/{id}/series")
    @Operation(summary = "Read the databank of one of the scenario's runs")
    ResponseEntity<byte[]> readRunSeries(
            Caller caller,
            @PathVariable String round,
            @PathVariable String scenario,
            @PathVariable UUID id,
            DatabankQuery query,
            @RequestParam(required = false) @Nullable String statistic) {
        requireRun(scenarios.find(caller, round, scenario), id);
        return forecasts.series(caller, id, query, statistic);
    }

    @GetMapping("/series")
    @Operation(summary = "Read the databank of the scenario's latest run")
    ResponseEntity<byte[]> readLatestSeries(
            Caller caller,
            @PathVariable String round,
            @PathVariable String scenario,
            DatabankQuery query,
            @RequestParam(required = false) @Nullable String statistic) {
        ScenarioState state = scenarios.find(caller, round, scenario);
        ScenarioRun latest = runs.findFirstByScenarioId(state.scenario().id(), ScenarioRunRepository.LATEST_FIRST)
                .orElseThrow(() -> ProblemException.notFound(
                        "The scenario '" + scenario + "' has not been run", "POST to " + state.locate("runs") + "."));
        return forecasts.series(caller, latest.runId(), query, statistic);
    }

    private ScenarioRun submit(Caller caller, ScenarioState state) {
        AppliedTunes applied = tunes.applied(state);
        try {
            UUID id = forecasts.submit(caller, state.forecast(applied.tunes()));
            return new ScenarioRun(id, state, applied.ids(), Author.of(caller), clock.instant());
        } catch (ProblemException failure) {
            throw new InvalidInputException(applied.byId(Refusals.faultsOf(failure)));
        }
    }

    private void requireRun(ScenarioState state, UUID id) {
        if (!runs.existsByScenarioIdAndRunId(state.scenario().id(), id)) {
            throw ProblemException.notFound(
                    "The scenario '" + state.scenario().name() + "' has no run " + id,
                    "List its runs at " + state.locate("runs") + ".");
        }
    }
}
