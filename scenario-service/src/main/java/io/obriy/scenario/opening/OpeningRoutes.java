package io.obriy.scenario.opening;

import io.obriy.kit.openapi.Answers;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.Idempotency;
import io.obriy.kit.web.IdempotencyKey;
import io.obriy.scenario.round.IfMatch;
import io.obriy.scenario.round.NewRound;
import io.obriy.scenario.round.Rounds;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Rounds")
class OpeningRoutes {

    private final Opening opening;
    private final Idempotency idempotency;

    OpeningRoutes(Opening opening, Idempotency idempotency) {
        this.opening = opening;
        this.idempotency = idempotency;
    }

    @PostMapping("/api/v1/rounds")
    @Requires(Role.FORECASTER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Open a round with the scenario 'baseline', or with the scenarios and tunes of an earlier round")
    @Answers(headers = HttpHeaders.ETAG)
    ResponseEntity<Opening.Opened> createRound(Caller caller, IdempotencyKey key, @RequestBody NewRound request) {
        Opening.Opened opened = idempotency
                .recall(key, request, Opening.Opened.class)
                .orElseGet(() -> idempotency.once(key, request, Opening.Opened.class, opening.plan(caller, request)));
        return ResponseEntity.created(Rounds.locate(request.name()))
                .eTag(IfMatch.tag(opened.round().revision()))
                .body(opened);
    }
}
