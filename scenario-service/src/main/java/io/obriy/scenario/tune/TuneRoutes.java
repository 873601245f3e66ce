package io.obriy.scenario.tune;

import io.obriy.kit.openapi.Answers;
import io.obriy.kit.openapi.TakesJson;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.Idempotency;
import io.obriy.kit.web.IdempotencyKey;
import io.obriy.kit.web.JsonBodies;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.kit.web.Upload;
import io.obriy.scenario.round.IfMatch;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.round.Scenarios;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/rounds/{round}/scenarios/{scenario}")
@Tag(name = "Tunes")
@Requires(Role.READER)
class TuneRoutes {

    record ProposedTunes(List<TuneReply> items, List<String> warnings) {}

    record SatelliteTunes(UUID run, List<TuneReply> items, List<String> warnings) {}

    private record Stored(List<UUID> ids) {}

    private record Taken(UUID run, List<UUID> ids, List<String> warnings) {}

    private final Scenarios scenarios;
    private final Tunes tunes;
    private final Intake intake;
    private final Satellites satellites;
    private final Review review;
    private final TuneReplies replies;
    private final JsonBodies json;
    private final Idempotency idempotency;

    TuneRoutes(
            Scenarios scenarios,
            Tunes tunes,
            Intake intake,
            Satellites satellites,
            Review review,
            TuneReplies replies,
            JsonBodies json,
            Idempotency idempotency) {
        this.scenarios = scenarios;
        this.tunes = tunes;
        this.intake = intake;
        this.satellites = satellites;
        this.review = review;
        this.replies = replies;
        this.json = json;
        this.idempotency = idempotency;
    }

    @PostMapping("/tunes")
    @Requires(Role.CONTRIBUTOR)
    @Operation(
            summary =
                    "Propose tunes as JSON, CSV or XLSX. They are checked against the model at once, and all or none are stored")
    @TakesJson(
            name = "Proposals",
            value = {Proposal.class, Submission.Batch.class})
    @Answers(
            status = 201,
            json = {TuneReply.class, ProposedTunes.class})
    ResponseEntity<Object> proposeTunes(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String round,
            @PathVariable String scenario,
            @RequestParam(required = false) @Nullable String reason,
            @RequestParam(required = false) @Nullable String type,
            @RequestParam(required = false) @Nullable Double std,
            @RequestParam(required = false) @Nullable Boolean anticipated,
            @RequestParam(required = false) @Nullable String sheet,
            Upload upload) {
        ScenarioState state = scenarios.find(caller, round, scenario);
        var defaults = new Submission.Defaults(reason, type, std, anticipated, sheet);
        Submission submission = Submission.read(
                upload, defaults, state.forecast(List.of()).start().frequency(), json);
        Object body = submission.single() ? submission.items().get(0).proposal() : upload;
        List<UUID> ids = idempotency
                .recall(key, body, Stored.class)
                .orElseGet(() -> {
                    List<Draft> drafts = intake.check(caller, state, submission, true);
                    return idempotency.once(
                            key, body, Stored.class, () -> new Stored(review.propose(caller, state, drafts)));
                })
                .ids();
        List<TuneReply> proposed = describe(caller, round, scenario, ids);
        return submission.single()
                ? ResponseEntity.created(state.locate("tunes", ids.get(0).toString()))
                        .body(proposed.get(0))
                : ResponseEntity.created(state.locate("tunes"))
                        .body(new ProposedTunes(proposed, submission.warnings()));
    }

    @PostMapping("/satellite-tunes")
    @Requires(Role.CONTRIBUTOR)
    @Operation(summary = "Propose the first quarters of another model's forecast as tunes; all or none are stored")
    @Answers(status = 201)
    ResponseEntity<SatelliteTunes> proposeSatelliteTunes(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String round,
            @PathVariable String scenario,
            @RequestBody SatelliteRequest request) {
        ScenarioState state = scenarios.find(caller, round, scenario);
        Taken taken = idempotency.recall(key, request, Taken.class).orElseGet(() -> {
            Satellites.Drafts made = satellites.draft(caller, state, request);
            return idempotency.once(
                    key,
                    request,
                    Taken.class,
                    () -> new Taken(made.run(), review.propose(caller, state, made.drafts()), made.warnings()));
        });
        return ResponseEntity.created(state.locate("tunes"))
                .body(new SatelliteTunes(
                        taken.run(), describe(caller, round, scenario, taken.ids()), taken.warnings()));
    }

    @GetMapping("/tunes")
    @Operation(summary = "List the scenario's tunes, oldest first; with inherited=true, those that it inherits too")
    Paged<TuneReply> listTunes(
            Caller caller,
            @PathVariable String round,
            @PathVariable String scenario,
            @RequestParam(required = false) @Nullable String status,
            @RequestParam(required = false) @Nullable String team,
            @RequestParam(defaultValue = "false") boolean inherited,
            @RequestParam(required = false) @Nullable Integer revision,
            Paging paging) {
        Ledger ledger = tunes.ledger(scenarios.find(caller, round, scenario, revision));
        Status wanted = status == null ? null : Status.parse(status);
        Paged<TuneHistory> page = paging.slice(ledger.all().stream()
                .filter(tune -> tune.belongsTo(ledger.state().scenario()) || (inherited && ledger.counts(tune)))
                .filter(tune -> wanted == null || tune.status() == wanted)
                .filter(tune -> team == null || team.equals(tune.author().team()))
                .toList());
        return new Paged<>(replies.describe(caller, ledger, page.items()), page.page(), page.size(), page.total());
    }

    @GetMapping("/tunes/{id}")
    @Operation(summary = "Read a tune, its conflicts and its history")
    ResponseEntity<TuneReply> readTune(
            Caller caller,
            @PathVariable String round,
            @PathVariable String scenario,
            @PathVariable String id,
            @RequestParam(required = false) @Nullable Integer revision) {
        Ledger ledger = tunes.ledger(scenarios.find(caller, round, scenario, revision));
        TuneReply tune =
                replies.describe(caller, ledger, List.of(ledger.find(id))).get(0);
        String content = Integer.toHexString(tune.toString().hashCode());
        return ResponseEntity.ok()
                .eTag(IfMatch.tag(ledger.state().revision(), content))
                .body(tune);
    }

    @GetMapping("/conflicts")
    @Operation(summary = "List each variable and period that more than one live tune of the scenario sets")
    Paged<Conflict> listConflicts(
            Caller caller,
            @PathVariable String round,
            @PathVariable String scenario,
            @RequestParam(required = false) @Nullable Integer revision,
            Paging paging) {
        return paging.slice(Conflict.in(tunes.ledger(scenarios.find(caller, round, scenario, revision))));
    }

    @PostMapping("/tunes/{id}/decision")
    @Requires(Role.FORECASTER)
    @Operation(
            summary =
                    "Accept a tune, perhaps in place of others, or reject it; a later decision replaces an earlier one")
    TuneReply decideTune(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String round,
            @PathVariable String scenario,
            @PathVariable String id,
            @RequestBody Decision decision) {
        ScenarioState state = scenarios.find(caller, round, scenario);
        UUID decided = idempotency.once(key, decision, UUID.class, () -> review.decide(caller, state, id, decision));
        return describe(caller, round, scenario, List.of(decided)).get(0);
    }

    @PostMapping("/tunes/{id}/withdrawal")
    @Requires(Role.CONTRIBUTOR)
    @Operation(summary = "Withdraw a tune of one's own team, for good")
    TuneReply withdrawTune(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String round,
            @PathVariable String scenario,
            @PathVariable String id,
            @RequestBody(required = false) @Nullable Remark remark) {
        ScenarioState state = scenarios.find(caller, round, scenario);
        Remark why = remark == null ? new Remark(null) : remark;
        UUID withdrawn = idempotency.once(key, why, UUID.class, () -> review.withdraw(caller, state, id, why));
        return describe(caller, round, scenario, List.of(withdrawn)).get(0);
    }

    private List<TuneReply> describe(Caller caller, String round, String scenario, List<UUID> ids) {
        Ledger ledger = tunes.ledger(scenarios.find(caller, round, scenario));
        return replies.describe(
                caller,
                ledger,
                ids.stream().map(id -> ledger.find(id.toString())).toList());
    }
}
