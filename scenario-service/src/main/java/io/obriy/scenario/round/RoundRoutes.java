package io.obriy.scenario.round;

import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.Idempotency;
import io.obriy.kit.web.IdempotencyKey;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.scenario.upstream.ForecastSpec;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URI;
import java.time.Instant;
import java.util.List;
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
import org.springframework.web.util.UriComponentsBuilder;

@RestController
@RequestMapping("/api/v1/rounds")
@Tag(name = "Rounds")
@Requires(Role.READER)
class RoundRoutes {

    private final Rounds rounds;
    private final RoundStore store;
    private final Idempotency idempotency;

    RoundRoutes(Rounds rounds, RoundStore store, Idempotency idempotency) {
        this.rounds = rounds;
        this.store = store;
        this.idempotency = idempotency;
    }

    static URI locate(String round) {
        return UriComponentsBuilder.fromPath("/api/v1/rounds")
                .pathSegment(round)
                .encode()
                .build()
                .toUri();
    }

    @PostMapping
    @Requires(Role.FORECASTER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Open a round: pin the model version and the data, and create the scenario 'baseline'")
    ResponseEntity<RoundReply> createRound(Caller caller, IdempotencyKey key, @RequestBody NewRound request) {
        RoundReply created = idempotency.recall(key, request, RoundReply.class).orElseGet(() -> {
            ForecastSpec pinned = rounds.resolve(caller, request);
            return idempotency.once(
                    key,
                    request,
                    RoundReply.class,
                    () -> rounds.describe(rounds.create(caller, request.name(), pinned)));
        });
        return ResponseEntity.created(locate(created.name())).body(created);
    }

    @GetMapping
    @Operation(summary = "List the rounds, newest first")
    Paged<RoundReply> listRounds(Caller caller, Paging paging) {
        Paged<String> names = paging.slice(rounds.visibleTo(caller));
        List<RoundReply> page =
                names.items().stream().map(name -> readRound(caller, name)).toList();
        return new Paged<>(page, names.page(), names.size(), names.total());
    }

    @GetMapping("/{round}")
    @Operation(summary = "Read a round and what it pins")
    RoundReply readRound(Caller caller, @PathVariable String round) {
        return rounds.describe(rounds.find(caller, round));
    }

    @GetMapping("/{round}/revisions")
    @Operation(summary = "List the changes to a round, oldest first")
    Paged<RevisionReply> listRevisions(Caller caller, @PathVariable String round, Paging paging) {
        return paging.slice(store.revisions(rounds.find(caller, round)).stream()
                .map(RevisionReply::of)
                .toList());
    }

    record RevisionReply(
            int revision,
            Action action,
            @Nullable String scenario,
            String author,
            @Nullable String team,
            Instant at,
            @Nullable String comment) {

        static RevisionReply of(Revision revision) {
            Author author = revision.author();
            return new RevisionReply(
                    revision.number(),
                    revision.action(),
                    revision.scenario(),
                    author.name(),
                    author.team(),
                    revision.madeAt(),
                    revision.comment());
        }
    }
}
