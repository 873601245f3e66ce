package io.obriy.data.dataset;

import io.obriy.data.vintage.Delivery;
import io.obriy.data.vintage.Intake;
import io.obriy.data.vintage.Receipt;
import io.obriy.kit.web.Idempotency;
import io.obriy.kit.web.IdempotencyKey;
import io.obriy.series.format.SeriesJson;
import io.swagger.v3.oas.annotations.media.Schema;
import java.net.URI;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** Answers a JSON request that makes a vintage, as an upload is answered. */
@Component
class Depositor {

    @Schema(name = "Trial")
    record Trial(List<SeriesJson> series, @Nullable String source, boolean changed, List<String> warnings) {}

    private final Intake intake;
    private final Idempotency idempotency;

    Depositor(Intake intake, Idempotency idempotency) {
        this.intake = intake;
        this.idempotency = idempotency;
    }

    /** The delivery is made outside the transaction, since it may wait on a network, and not at all for a repeat. */
    ResponseEntity<Object> deposit(IdempotencyKey key, Object request, boolean dryRun, Supplier<Delivery> maker) {
        if (dryRun) {
            Delivery delivery = maker.get();
            Intake.Preview preview = intake.preview(delivery);
            List<SeriesJson> series = delivery.releases().stream()
                    .map(release -> SeriesJson.of(release.series()))
                    .toList();
            return ResponseEntity.ok(new Trial(series, delivery.source(), preview.changed(), preview.warnings()));
        }
        return reply(idempotency.recall(key, request, Receipt.class).orElseGet(() -> {
            Delivery delivery = maker.get();
            return idempotency.once(key, request, Receipt.class, () -> intake.store(delivery));
        }));
    }

    static ResponseEntity<Object> reply(Receipt receipt) {
        return receipt.changed()
                ? ResponseEntity.created(
                                URI.create("/api/v1/datasets/" + receipt.dataset() + "/vintages/" + receipt.id()))
                        .body(receipt)
                : ResponseEntity.ok(receipt);
    }
}
