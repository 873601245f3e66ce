package io.obriy.scenario.run;

import io.obriy.kit.openapi.Answers;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.Idempotency;
import io.obriy.kit.web.IdempotencyKey;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.kit.web.PreferredWait;
import io.obriy.scenario.round.Author;
import io.obriy.scenario.round.Journal;
import io.obriy.scenario.round.RequestFields;
import io.obriy.scenario.round.Result;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.round.Scenarios;
import io.obriy.scenario.tune.AppliedTunes;
import io.obriy.scenario.tune.Tunes;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.scenario.upstream.Refusals;
import io.obriy.series.fault.InvalidInputException;
import io.swagger.v3.oas.annotations.Operation;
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
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping("/api/v1/rounds/{round}/scenarios/{scenario}")
@Tag(name = "Runs")
@Requires(Role.READER)
class RunRoutes {

    /** What this service adds to a run of the forecast service. */
    record RunPlace(String round, String scenario, int revision, boolean stale) {}

    private final Scenarios scenarios;
    private final Journal journal;
    private final Results results;
    private final Tunes tunes;
    private final ScenarioRunRepository runs;
    private final ForecastService forecasts;
    private final Idempotency idempotency;
    private final Clock clock;

    RunRoutes(
            Scenarios scenarios,
            Journal journal,
            Results results,
            Tunes tunes,
            ScenarioRunRepository runs,
            ForecastService forecasts,
            Idempotency idempotency,
            Clock clock) {
        this.scenarios = scenarios;
        this.journal = journal;
        this.results = results;
        this.tunes = tunes;
        this.runs = runs;
        this.forecasts = forecasts;
        this.idempotency = idempotency;
        this.clock = clock;
    }

    @PostMapping("/runs")
    @Requires(Role.CONTRIBUTOR)
    @Operation(
            summary =
                    "Run the scenario as it stands, or as it stood at a revision, with its own and its inherited accepted tunes")
    @Answers(
            status = {201, 202},
            json = RunPlace.class)
    ResponseEntity<JsonNode> runScenario(
            Caller caller,
            IdempotencyKey key,
            PreferredWait wait,
            @PathVariable String round,
            @PathVariable String scenario,
            @RequestParam(required = false) @Nullable Integer revision,
            @RequestParam(required = false) @Nullable String reason) {
        ScenarioState state = scenarios.find(caller, round, scenario, revision);
        var fields = new RequestFields();
        fields.checkRemark("reason", reason);
        fields.throwIfAny();
        List<String> request = List.of(round, scenario, String.valueOf(revision));
        UUID id = idempotency.recall(key, request, UUID.class).orElseGet(() -> {
            journal.requireOpen(state.round());
            ScenarioRun run = submit(caller, state, reason);
            return idempotency.once(key, request, UUID.class, () -> {
                scenarios.hold(state);
                runs.save(run);
                return run.runId();
            });
        });
        ForecastService.RunState run = await(caller, id, wait);
        return ResponseEntity.status(wait.isRequested() && run.hasEnded() ? HttpStatus.CREATED : HttpStatus.ACCEPTED)
                .location(state.locate("runs", id.toString()))
                .body(describe(state, id, run));
    }

    @GetMapping("/runs")
    @Operation(summary = "List the scenario's runs, latest first, each with the revision and the tunes that it ran")
    Paged<ScenarioRun.Summary> listRuns(
            Caller caller, @PathVariable String round, @PathVariable String scenario, Paging paging) {
        ScenarioState state = scenarios.find(caller, round, scenario);
        return Paged.of(
                runs.findByScenarioId(state.scenario().id(), paging.pageable(ScenarioRunRepository.LATEST_FIRST)),
                run -> run.summary(results.resultOf(state, run).stale()));
    }

    @GetMapping("/runs/{id}")
    @Operation(summary = "Read a run as the forecast service gives it, with its revision and whether it is stale")
    @Answers(json = RunPlace.class)
    JsonNode readRun(
            Caller caller,
            PreferredWait wait,
            @PathVariable String round,
            @PathVariable String scenario,
            @PathVariable UUID id) {
        ScenarioState state = scenarios.find(caller, round, scenario);
        return describe(state, id, await(caller, results.find(state, id).run(), wait));
    }

    private ForecastService.RunState await(Caller caller, UUID id, PreferredWait wait) {
        return wait.until(() -> forecasts.run(caller, id), ForecastService.RunState::hasEnded);
    }

    /** The scenario is read again, as it may have changed during the wait. */
    private JsonNode describe(ScenarioState state, UUID id, ForecastService.RunState run) {
        String name = state.scenario().name();
        Result result = results.find(scenarios.current(state.round(), name), id);
        var place = new RunPlace(state.round().name(), name, result.revision(), result.stale());
        return ((ObjectNode) run.json()).setAll(JsonMapper.shared().<ObjectNode>valueToTree(place));
    }

    private ScenarioRun submit(Caller caller, ScenarioState state, @Nullable String reason) {
        AppliedTunes applied = tunes.applied(state);
        try {
            UUID id = forecasts.submit(caller, state.forecast(applied.tunes()), applied.labels());
            return new ScenarioRun(id, state, applied.ids(), Author.of(caller), clock.instant(), reason);
        } catch (ProblemException failure) {
            throw new InvalidInputException(applied.byId(Refusals.faultsOf(failure)));
        }
    }
}
