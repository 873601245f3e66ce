package io.obriy.scenario.round;

import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.Idempotency;
import io.obriy.kit.web.IdempotencyKey;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/rounds/{round}/scenarios")
@Tag(name = "Scenarios")
@Requires(Role.READER)
class ScenarioRoutes {

    private final Rounds rounds;
    private final Scenarios scenarios;
    private final RoundStore store;
    private final Idempotency idempotency;

    ScenarioRoutes(Rounds rounds, Scenarios scenarios, RoundStore store, Idempotency idempotency) {
        this.rounds = rounds;
        this.scenarios = scenarios;
        this.store = store;
        this.idempotency = idempotency;
    }

    @PostMapping
    @Requires(Role.FORECASTER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Add a scenario, which inherits its parent's parameters and accepted tunes")
    ResponseEntity<ScenarioReply> createScenario(
            Caller caller, IdempotencyKey key, @PathVariable String round, @RequestBody NewScenario request) {
        Round found = rounds.find(caller, round);
        scenarios.check(caller, found, request);
        ScenarioReply created = idempotency.once(
                key, request, ScenarioReply.class, () -> describe(scenarios.create(caller, found, request)));
        return ResponseEntity.created(scenarios.current(found, created.name()).locate())
                .body(created);
    }

    @GetMapping
    @Operation(summary = "List a round's scenarios, oldest first")
    Paged<ScenarioReply> listScenarios(Caller caller, @PathVariable String round, Paging paging) {
        Round found = rounds.find(caller, round);
        return paging.slice(store.scenarios(found, store.lastRevision(found)).stream()
                .map(scenario -> describe(scenarios.current(found, scenario.name())))
                .toList());
    }

    @GetMapping("/{scenario}")
    @Operation(summary = "Read a scenario")
    ScenarioReply readScenario(Caller caller, @PathVariable String round, @PathVariable String scenario) {
        return describe(scenarios.find(caller, round, scenario));
    }

    private ScenarioReply describe(ScenarioState state) {
        Scenario scenario = state.scenario();
        Revision creation = scenario.creation();
        return new ScenarioReply(
                state.round().name(),
                scenario.name(),
                scenario.parent(),
                store.overrides(scenario, state.revision()),
                state.parameters(),
                state.revision(),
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
            int revision,
            String author,
            @Nullable String team,
            Instant createdAt) {}
}
