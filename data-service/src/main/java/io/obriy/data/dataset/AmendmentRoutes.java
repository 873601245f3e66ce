package io.obriy.data.dataset;

import io.obriy.data.vintage.Amendments;
import io.obriy.data.vintage.Archive;
import io.obriy.data.vintage.Cutoff;
import io.obriy.data.vintage.Delivery;
import io.obriy.data.vintage.Receipt;
import io.obriy.data.vintage.SeriesRelease;
import io.obriy.data.vintage.StorageClock;
import io.obriy.kit.openapi.Answers;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.IdempotencyKey;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Stores the vintages that bring no values: withdrawals and metadata. */
@RestController
@Tag(name = "Datasets")
@Requires(Role.FORECASTER)
class AmendmentRoutes {

    @Schema(requiredProperties = "series")
    record Withdrawals(@Nullable List<Amendments.@Nullable Withdrawal> series) {}

    @Schema(requiredProperties = "series")
    record Descriptions(@Nullable List<Amendments.@Nullable Description> series) {}

    private final Archive archive;
    private final StorageClock clock;
    private final Depositor depositor;

    AmendmentRoutes(Archive archive, StorageClock clock, Depositor depositor) {
        this.archive = archive;
        this.clock = clock;
        this.depositor = depositor;
    }

    @Operation(operationId = "withdrawValues", summary = "Withdraw values from a release on; earlier reads keep them")
    @PostMapping("/api/v1/datasets/{name}/withdrawals")
    @Answers(status = 201, json = Receipt.class)
    @Answers(json = {Receipt.class, Depositor.Trial.class})
    ResponseEntity<Object> withdraw(
            @PathVariable String name,
            @RequestParam(required = false) @Nullable String releasedAt,
            @RequestParam(required = false) @Nullable String source,
            @RequestParam(defaultValue = "false") boolean dryRun,
            @RequestBody Withdrawals body,
            IdempotencyKey key,
            Caller caller) {
        return depositor.deposit(
                key,
                body,
                dryRun,
                () -> delivery(name, releasedAt, source, caller, stored -> stored.withdraw(body.series())));
    }

    @Operation(
            operationId = "describeSeries",
            summary = "Set the description, unit, source or adjustment of series from a release on")
    @PostMapping("/api/v1/datasets/{name}/metadata")
    @Answers(status = 201, json = Receipt.class)
    @Answers(json = {Receipt.class, Depositor.Trial.class})
    ResponseEntity<Object> describe(
            @PathVariable String name,
            @RequestParam(required = false) @Nullable String releasedAt,
            @RequestParam(required = false) @Nullable String source,
            @RequestParam(defaultValue = "false") boolean dryRun,
            @RequestBody Descriptions body,
            IdempotencyKey key,
            Caller caller) {
        return depositor.deposit(
                key,
                body,
                dryRun,
                () -> delivery(name, releasedAt, source, caller, stored -> stored.describe(body.series())));
    }

    private Delivery delivery(
            String dataset,
            @Nullable String releasedAt,
            @Nullable String source,
            Caller caller,
            Function<Amendments, List<SeriesRelease>> amend) {
        archive.requireDataset(dataset);
        Instant released = UploadOptions.releasedAt(releasedAt);
        Instant now = clock.cutoff(null, null).storedBy();
        var stored = new Amendments(
                archive.history(dataset, Cutoff.allStoredBy(now)), Objects.requireNonNullElse(released, now));
        return new Delivery(
                dataset, released, caller.name(), UploadOptions.source(source), false, amend.apply(stored), List.of());
    }
}
