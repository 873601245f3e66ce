package io.obriy.scenario.round;

import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/rounds")
@Tag(name = "Rounds")
@Requires(Role.READER)
class RoundRoutes {

    private final Rounds rounds;
    private final RoundStore store;

    RoundRoutes(Rounds rounds, RoundStore store) {
        this.rounds = rounds;
        this.store = store;
    }

    @GetMapping
    @Operation(summary = "List the rounds, newest first")
    Paged<RoundReply> listRounds(Caller caller, Paging paging) {
        Paged<String> names = paging.slice(rounds.visibleTo(caller));
        List<RoundReply> page = names.items().stream()
                .map(name -> rounds.describe(caller, rounds.find(caller, name), null))
                .toList();
        return new Paged<>(page, names.page(), names.size(), names.total());
    }

    @GetMapping("/{round}")
    @Operation(summary = "Read a round and what it pins, now or at a revision")
    ResponseEntity<RoundReply> readRound(
            Caller caller, @PathVariable String round, @RequestParam(required = false) @Nullable Integer revision) {
        RoundReply reply = rounds.describe(caller, rounds.find(caller, round), revision);
        return ResponseEntity.ok().eTag(IfMatch.tag(reply.revision())).body(reply);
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
