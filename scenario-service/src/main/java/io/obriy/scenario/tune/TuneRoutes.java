package io.obriy.scenario.tune;

import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.Idempotency;
import io.obriy.kit.web.IdempotencyKey;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.round.Scenarios;
import io.obriy.series.tune.Tune;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/rounds/{round}/scenarios/{scenario}/tunes")
@Tag(name = "Tunes")
@Requires(Role.READER)
class TuneRoutes {

    private final Scenarios scenarios;
    private final Tunes tunes;
    private final Review review;
    private final Idempotency idempotency;

    TuneRoutes(Scenarios scenarios, Tunes tunes, Review review, Idempotency idempotency) {
        this.scenarios = scenarios;
        this.tunes = tunes;
        this.review = review;
        this.idempotency = idempotency;
    }

    @PostMapping
    @Requires(Role.CONTRIBUTOR)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Propose a tune, which is checked against the round's model at once")
    ResponseEntity<TuneReply> proposeTune(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String round,
            @PathVariable String scenario,
            @RequestBody Proposal proposal) {
        ScenarioState state = scenarios.find(caller, round, scenario);
        Tune tune = review.checkProposal(caller, state, proposal);
        String reason = Objects.requireNonNull(proposal.reason());
        TuneReply proposed = idempotency.once(
                key, proposal, TuneReply.class, () -> TuneReply.of(tunes.propose(caller, state, tune, reason)));
        return ResponseEntity.created(state.locate("tunes", proposed.id().toString()))
                .body(proposed);
    }

    @GetMapping
    @Operation(
            summary = "List the scenario's tunes, oldest first; with inherited=true, its ancestors' accepted ones too")
    Paged<TuneReply> listTunes(
            Caller caller,
            @PathVariable String round,
            @PathVariable String scenario,
            @RequestParam(required = false) @Nullable String status,
            @RequestParam(defaultValue = "false") boolean inherited,
            Paging paging) {
        ScenarioState state = scenarios.find(caller, round, scenario);
        Status wanted = status == null ? null : Status.parse(status);
        return paging.slice(tunes.ofLineage(state).stream()
                .filter(tune -> tune.belongsTo(state.scenario()) || (inherited && tune.isAccepted()))
                .filter(tune -> wanted == null || tune.latest().status() == wanted)
                .map(TuneReply::of)
                .toList());
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a tune and its history")
    TuneReply readTune(
            Caller caller, @PathVariable String round, @PathVariable String scenario, @PathVariable String id) {
        return TuneReply.of(tunes.find(scenarios.find(caller, round, scenario), id));
    }

    @PostMapping("/{id}/decision")
    @Requires(Role.FORECASTER)
    @Operation(
            summary = "Accept or reject a tune; a later decision replaces an earlier one, and both stay in its history")
    TuneReply decideTune(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String round,
            @PathVariable String scenario,
            @PathVariable String id,
            @RequestBody Decision decision) {
        ScenarioState state = scenarios.find(caller, round, scenario);
        return idempotency.recall(key, decision, TuneReply.class).orElseGet(() -> {
            if (decision.decision() == Decision.Verdict.ACCEPT) {
                review.checkAcceptable(caller, state, tunes.find(state, id).tune());
            }
            return idempotency.once(
                    key, decision, TuneReply.class, () -> TuneReply.of(review.decide(caller, state, id, decision)));
        });
    }
}
