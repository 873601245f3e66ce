package io.obriy.scenario.publication;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.Idempotency;
import io.obriy.kit.web.IdempotencyKey;
import io.obriy.scenario.round.RequestFields;
import io.obriy.scenario.round.Result;
import io.obriy.scenario.round.Revision;
import io.obriy.scenario.round.Round;
import io.obriy.scenario.round.Rounds;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.round.Scenarios;
import io.obriy.scenario.run.Results;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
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
@RequestMapping("/api/v1/rounds/{round}/publication")
@Tag(name = "Rounds")
@Requires(Role.READER)
class PublicationRoutes {

    private final Rounds rounds;
    private final Scenarios scenarios;
    private final Results results;
    private final Publisher publisher;
    private final Idempotency idempotency;

    PublicationRoutes(
            Rounds rounds, Scenarios scenarios, Results results, Publisher publisher, Idempotency idempotency) {
        this.rounds = rounds;
        this.scenarios = scenarios;
        this.results = results;
        this.publisher = publisher;
        this.idempotency = idempotency;
    }

    record PublicationRequest(@Nullable String reason) {
        PublicationRequest {
            var fields = new RequestFields();
            fields.checkRemark("reason", reason);
            fields.throwIfAny();
        }
    }

    record Publication(
            String round,
            int revision,
            Instant publishedAt,
            String author,
            @Nullable String team,
            @Nullable String reason,
            List<PublishedResult> results) {}

    record PublishedResult(String scenario, UUID run, int revision) {}

    @PostMapping
    @Requires(Role.FORECASTER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Freeze the round and open it to readers; each scenario needs a current result that succeeded")
    ResponseEntity<Publication> publishRound(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String round,
            @RequestBody(required = false) @Nullable PublicationRequest body) {
        Round found = rounds.find(caller, round);
        PublicationRequest request = body == null ? new PublicationRequest(null) : body;
        Publication made = idempotency.recall(key, request, Publication.class).orElseGet(() -> {
            Supplier<Revision> lastStep = publisher.prepare(caller, found, request.reason());
            return idempotency.once(key, request, Publication.class, () -> describe(found, lastStep.get()));
        });
        return ResponseEntity.created(Rounds.locate(round, "publication")).body(made);
    }

    @GetMapping
    @Operation(summary = "Read who published the round, when, and with which runs")
    Publication readPublication(Caller caller, @PathVariable String round) {
        Round found = rounds.find(caller, round);
        return describe(
                found,
                rounds.publication(found)
                        .orElseThrow(() -> ProblemException.notFound(
                                "The round '" + round + "' has not been published",
                                "A forecaster publishes it with a POST here.")));
    }

    private Publication describe(Round round, Revision step) {
        List<PublishedResult> published = new ArrayList<>();
        for (ScenarioState state : scenarios.all(round)) {
            Result result = results.requireLatest(state);
            published.add(new PublishedResult(state.scenario().name(), result.run(), result.revision()));
        }
        return new Publication(
                round.name(),
                step.number(),
                step.madeAt(),
                step.author().name(),
                step.author().team(),
                step.comment(),
                published);
    }
}
