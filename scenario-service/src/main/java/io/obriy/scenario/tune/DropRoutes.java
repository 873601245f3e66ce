package io.obriy.scenario.tune;

import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.scenario.round.Revision;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.round.Scenarios;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/rounds/{round}/scenarios/{scenario}/drops")
@Tag(name = "Tunes")
@Requires(Role.FORECASTER)
class DropRoutes {

    /** An inherited tune that is left out, and the scenario that decided so. */
    record DropReply(
            UUID tune,
            String variable,
            String droppedIn,
            int revision,
            String author,
            Instant at,
            @Nullable String comment) {

        static DropReply of(TuneDrop drop) {
            Revision revision = drop.revision();
            return new DropReply(
                    drop.tune().id(),
                    drop.tune().content().variable(),
                    drop.scenario().name(),
                    revision.number(),
                    revision.author().name(),
                    revision.madeAt(),
                    revision.comment());
        }
    }

    private final Scenarios scenarios;
    private final Tunes tunes;
    private final Drops drops;
    private final TransactionTemplate transaction;

    DropRoutes(Scenarios scenarios, Tunes tunes, Drops drops, TransactionTemplate transaction) {
        this.scenarios = scenarios;
        this.tunes = tunes;
        this.drops = drops;
        this.transaction = transaction;
    }

    @GetMapping
    @Requires(Role.READER)
    @Operation(summary = "List the inherited tunes that the scenario leaves out")
    Paged<DropReply> listDrops(
            Caller caller,
            @PathVariable String round,
            @PathVariable String scenario,
            @RequestParam(required = false) @Nullable Integer revision,
            Paging paging) {
        return paging.slice(drops.inForce(scenarios.find(caller, round, scenario, revision)).stream()
                .map(DropReply::of)
                .toList());
    }

    @PutMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Leave an inherited tune out of the scenario and its descendants")
    void dropTune(
            Caller caller,
            @PathVariable String round,
            @PathVariable String scenario,
            @PathVariable String id,
            @RequestParam(required = false) @Nullable String comment) {
        set(caller, scenarios.find(caller, round, scenario), id, true, new Remark(comment));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Inherit a dropped tune again")
    void restoreTune(
            Caller caller,
            @PathVariable String round,
            @PathVariable String scenario,
            @PathVariable String id,
            @RequestParam(required = false) @Nullable String comment) {
        set(caller, scenarios.find(caller, round, scenario), id, false, new Remark(comment));
    }

    private void set(Caller caller, ScenarioState state, String id, boolean dropped, Remark remark) {
        transaction.executeWithoutResult(
                status -> drops.set(caller, tunes.ledger(scenarios.hold(state)), id, dropped, remark.comment()));
    }
}
