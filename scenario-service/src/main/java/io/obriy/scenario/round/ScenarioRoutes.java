package io.obriy.scenario.round;

import io.obriy.kit.openapi.Answers;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.problem.ProblemType;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.Idempotency;
import io.obriy.kit.web.IdempotencyKey;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.scenario.upstream.AssumedPaths;
import io.obriy.scenario.upstream.ForecastSpec;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/rounds/{round}/scenarios")
@Tag(name = "Scenarios")
@Requires(Role.READER)
class ScenarioRoutes {

    private final Rounds rounds;
    private final Scenarios scenarios;
    private final Editing editing;
    private final Journal journal;
    private final LatestResults results;
    private final Idempotency idempotency;

    ScenarioRoutes(
            Rounds rounds,
            Scenarios scenarios,
            Editing editing,
            Journal journal,
            LatestResults results,
            Idempotency idempotency) {
        this.rounds = rounds;
        this.scenarios = scenarios;
        this.editing = editing;
        this.journal = journal;
        this.results = results;
        this.idempotency = idempotency;
    }

    @PostMapping
    @Requires(Role.FORECASTER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Add a scenario, which inherits its parent's parameters, assumptions and accepted tunes")
    @Answers(headers = HttpHeaders.ETAG)
    ResponseEntity<ScenarioReply> createScenario(
            Caller caller, IdempotencyKey key, @PathVariable String round, @RequestBody NewScenario request) {
        Round found = rounds.find(caller, round);
        ScenarioReply created = once(key, request, () -> editing.adding(caller, found, request));
        return ResponseEntity.created(Rounds.locate(round, "scenarios", created.name()))
                .eTag(created.tag())
                .body(created);
    }

    @PatchMapping("/{scenario}")
    @Requires(Role.FORECASTER)
    @Operation(summary = "Change a scenario's own parameters or assumptions, as a new revision")
    @Answers(headers = HttpHeaders.ETAG)
    ResponseEntity<ScenarioReply> editScenario(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String round,
            @PathVariable String scenario,
            @RequestHeader(name = HttpHeaders.IF_MATCH, defaultValue = "") String ifMatch,
            @RequestBody ScenarioEdit edit) {
        ScenarioState state = scenarios.find(caller, round, scenario);
        ScenarioReply edited = once(key, edit, () -> {
            journal.requireOpen(state.round());
            if (ifMatch.isBlank()) {
                throw new ProblemException(
                        ProblemType.PRECONDITION_REQUIRED,
                        "The edit does not say which revision it changes",
                        "Read the scenario, and send its ETag in If-Match.");
            }
            IfMatch.check(ifMatch, state.revision());
            return editing.editing(caller, state, edit);
        });
        return ResponseEntity.ok().eTag(edited.tag()).body(edited);
    }

    @GetMapping
    @Operation(summary = "List a round's scenarios, oldest first")
    Paged<ScenarioReply> listScenarios(Caller caller, @PathVariable String round, Paging paging) {
        Paged<ScenarioState> page = paging.slice(scenarios.all(rounds.find(caller, round)));
        return new Paged<>(page.items().stream().map(this::describe).toList(), page.page(), page.size(), page.total());
    }

    @GetMapping("/{scenario}")
    @Operation(summary = "Read a scenario, now or at a revision of its round")
    ResponseEntity<ScenarioReply> readScenario(
            Caller caller,
            @PathVariable String round,
            @PathVariable String scenario,
            @RequestParam(required = false) @Nullable Integer revision) {
        ScenarioReply reply = describe(scenarios.find(caller, round, scenario, revision));
        return ResponseEntity.ok().eTag(reply.tag()).body(reply);
    }

    /** Makes a change, unless the key has made it already. Its check gives the step that runs in the transaction. */
    private ScenarioReply once(IdempotencyKey key, Object request, Supplier<Supplier<ScenarioState>> check) {
        return idempotency.recall(key, request, ScenarioReply.class).orElseGet(() -> {
            Supplier<ScenarioState> change = check.get();
            return idempotency.once(key, request, ScenarioReply.class, () -> describe(change.get()));
        });
    }

    private ScenarioReply describe(ScenarioState state) {
        Scenario scenario = state.scenario();
        Revision creation = scenario.creation();
        ForecastSpec effective = state.forecast(List.of());
        return new ScenarioReply(
                state.round().name(),
                scenario.name(),
                scenario.parent(),
                state.own().parameters(),
                effective.parameters(),
                state.own().assumptions(),
                effective.assumptions(),
                state.revision(),
                results.latest(state).orElse(null),
                creation.author().name(),
                creation.author().team(),
                creation.madeAt());
    }

    record ScenarioReply(
            String round,
            String name,
            @Nullable String parent,
            Map<String, Double> parameters,
            Map<String, Double> effectiveParameters,
            @Nullable Assumptions assumptions,
            @Nullable AssumedPaths effectiveAssumptions,
            int revision,
            @Nullable Result result,
            String author,
            @Nullable String team,
            Instant createdAt) {

        String tag() {
            return result == null ? IfMatch.tag(revision) : IfMatch.tag(revision, result.run());
        }
    }
}
