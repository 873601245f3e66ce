package io.obriy.data.dataset;

import io.obriy.data.pull.PullRequest;
import io.obriy.data.pull.Pulled;
import io.obriy.data.pull.Puller;
import io.obriy.data.vintage.Delivery;
import io.obriy.data.vintage.Receipt;
import io.obriy.kit.openapi.Answers;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.IdempotencyKey;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.kit.web.ResourceName;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Takes data from the configured sources in as vintages. */
@RestController
@Tag(name = "Datasets")
@Requires(Role.FORECASTER)
class PullRoutes {

    private final Puller puller;
    private final Depositor depositor;

    PullRoutes(Puller puller, Depositor depositor) {
        this.puller = puller;
        this.depositor = depositor;
    }

    @Operation(operationId = "listSources", summary = "List the sources that the operator has configured")
    @GetMapping("/api/v1/sources")
    Paged<Puller.SourceSummary> sources(Paging paging) {
        return paging.slice(puller.sources());
    }

    @Operation(
            operationId = "pullVintage",
            summary = "Pull series from a source as a vintage: 201, or 200 if it changes nothing or is a dry run")
    @PostMapping("/api/v1/datasets/{name}/pulls")
    @Answers(status = 201, json = Receipt.class)
    @Answers(json = {Receipt.class, Depositor.Trial.class})
    @ApiResponse(responseCode = "502", ref = "SourceFailed")
    @ApiResponse(responseCode = "504", ref = "SourceTimedOut")
    ResponseEntity<Object> pull(
            @PathVariable String name,
            @RequestParam(required = false) @Nullable String releasedAt,
            @RequestParam(defaultValue = "false") boolean dryRun,
            @RequestBody PullRequest body,
            IdempotencyKey key,
            Caller caller) {
        ResourceName.check("dataset", name);
        Instant released = UploadOptions.releasedAt(releasedAt);
        return depositor.deposit(key, body, dryRun, () -> {
            Pulled pulled = puller.pull(body);
            return new Delivery(
                    name, released, caller.name(), pulled.origin(), false, pulled.releases(), pulled.warnings());
        });
    }
}
