package io.obriy.data.dataset;

import io.obriy.data.file.DataFiles;
import io.obriy.data.table.ReadingOptions;
import io.obriy.data.vintage.Delivery;
import io.obriy.data.vintage.Intake;
import io.obriy.data.vintage.Receipt;
import io.obriy.kit.openapi.Answers;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.DatabankQuery;
import io.obriy.kit.web.Idempotency;
import io.obriy.kit.web.IdempotencyKey;
import io.obriy.kit.web.ResourceName;
import io.obriy.kit.web.Upload;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.format.SeriesJson;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.WebRequest;

/** Takes files in as vintages. */
@RestController
@Tag(name = "Datasets")
class UploadRoutes {

    record DryRun(List<SeriesJson> series, boolean changed, List<String> warnings) {}

    private final Intake intake;
    private final Idempotency idempotency;

    UploadRoutes(Intake intake, Idempotency idempotency) {
        this.intake = intake;
        this.idempotency = idempotency;
    }

    @Operation(
            operationId = "uploadVintage",
            summary = "Store a file as a vintage: 201, or 200 if it changes nothing or is a dry run")
    @PostMapping("/api/v1/datasets/{name}/vintages")
    @Requires(Role.FORECASTER)
    @ReadingParameters
    @Answers(status = 201, json = Receipt.class)
    @Answers(json = {Receipt.class, DryRun.class})
    ResponseEntity<Object> upload(
            @PathVariable String name,
            @RequestParam(required = false) @Nullable String releasedAt,
            @RequestParam(required = false) @Nullable String source,
            @RequestParam(defaultValue = "false") boolean replace,
            @RequestParam(defaultValue = "false") boolean dryRun,
            Upload upload,
            WebRequest request,
            DatabankQuery query,
            IdempotencyKey key,
            Caller caller) {
        ResourceName.check("dataset", name);
        Instant released = UploadOptions.releasedAt(releasedAt);
        String label = UploadOptions.source(source);
        if (!dryRun && (!query.names().isEmpty() || query.from() != null || query.to() != null)) {
            throw new InvalidInputException(Fault.of(
                    "names, from and to only narrow the reply of a dry run; the whole file would be stored",
                    "Leave them out, or add dryRun=true."));
        }
        var file = DataFiles.read(upload.bytes(), ReadingOptions.of(request::getParameter));
        var delivery = new Delivery(name, released, caller.name(), label, replace, file.releases(), file.warnings());
        if (dryRun) {
            Intake.Preview preview = intake.preview(delivery);
            return query.reply(
                    name, file.databank(), series -> new DryRun(series, preview.changed(), preview.warnings()));
        }
        Receipt receipt = idempotency.once(key, upload, Receipt.class, () -> intake.store(delivery));
        return receipt.changed()
                ? ResponseEntity.created(URI.create("/api/v1/datasets/" + name + "/vintages/" + receipt.id()))
                        .body(receipt)
                : ResponseEntity.ok(receipt);
    }
}
