package io.obriy.scenario.tune;

import io.obriy.kit.openapi.Answers;
import io.obriy.kit.openapi.TakesJson;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.DatabankQuery;
import io.obriy.kit.web.JsonBodies;
import io.obriy.kit.web.Upload;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.round.Scenarios;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/rounds/{round}/scenarios/{scenario}")
@Tag(name = "Tunes")
@Requires(Role.CONTRIBUTOR)
class PreviewRoutes {

    private final Scenarios scenarios;
    private final Tunes tunes;
    private final Intake intake;
    private final Previews previews;
    private final JsonBodies json;

    PreviewRoutes(Scenarios scenarios, Tunes tunes, Intake intake, Previews previews, JsonBodies json) {
        this.scenarios = scenarios;
        this.tunes = tunes;
        this.intake = intake;
        this.previews = previews;
        this.json = json;
    }

    @PostMapping("/tunes/{id}/preview")
    @Operation(summary = "Show what a tune does to the scenario's forecast, and change nothing")
    @Answers(json = Previews.Preview.class)
    ResponseEntity<Object> previewTune(
            Caller caller,
            @PathVariable String round,
            @PathVariable String scenario,
            @PathVariable String id,
            DatabankQuery query) {
        Ledger ledger = tunes.ledger(scenarios.find(caller, round, scenario));
        return previews.ofStored(caller, ledger, ledger.find(id), query);
    }

    @PostMapping("/previews")
    @Operation(
            summary =
                    "Show what tunes would do before they are proposed. The body is as for a proposal, and needs no reason")
    @TakesJson(
            name = "Proposals",
            value = {Proposal.class, Submission.Batch.class})
    @Answers(json = Previews.Preview.class)
    ResponseEntity<Object> previewDrafts(
            Caller caller,
            @PathVariable String round,
            @PathVariable String scenario,
            @RequestParam(required = false) @Nullable String reason,
            @RequestParam(required = false) @Nullable String type,
            @RequestParam(required = false) @Nullable Double std,
            @RequestParam(required = false) @Nullable Boolean anticipated,
            @RequestParam(required = false) @Nullable String sheet,
            DatabankQuery query,
            Upload upload) {
        ScenarioState state = scenarios.find(caller, round, scenario);
        var defaults = new Submission.Defaults(reason, type, std, anticipated, sheet);
        Submission submission = Submission.read(
                upload, defaults, state.forecast(List.of()).start().frequency(), json);
        List<Draft> drafts = intake.check(caller, state, submission, false);
        return previews.ofDrafts(caller, tunes.ledger(state), drafts, submission.warnings(), query);
    }
}
