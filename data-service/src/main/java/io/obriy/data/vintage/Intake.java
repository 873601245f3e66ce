package io.obriy.data.vintage;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Makes vintages of deliveries, all or nothing. */
@Component
public class Intake {

    /** Until the database gives it an id, a new vintage comes after all others of its instant. */
    private static final long NO_ID_YET = Long.MAX_VALUE;

    /** What storing a delivery would do. */
    public record Preview(boolean changed, List<String> warnings) {}

    private final StorageClock clock;
    private final Archive archive;
    private final VintageRows vintages;
    private final ReleaseRows releases;
    private final List<ArrivalCheck> checks;

    Intake(StorageClock clock, Archive archive, VintageRows vintages, ReleaseRows releases, List<ArrivalCheck> checks) {
        this.clock = clock;
        this.archive = archive;
        this.vintages = vintages;
        this.releases = releases;
        this.checks = checks;
    }

    public Preview preview(Delivery delivery) {
        Vintage proposed = assess(arrive(delivery, clock.cutoff(null, null).storedBy()));
        return new Preview(proposed.changed(), proposed.warnings());
    }

    /**
     * Stores a delivery. One that changes nothing is recorded too, unless it is an exact repeat: if March confirms
     * January, and February arrives afterwards, March's values must still be the latest.
     */
    @Transactional
    public Receipt store(Delivery delivery) {
        Arrival arrival = arrive(delivery, clock.beginWriting());
        Vintage proposed = assess(arrival);
        Optional<Vintage> repeated = proposed.changed() ? Optional.empty() : repeatedBy(arrival);
        Vintage vintage = repeated.orElseGet(() -> append(proposed, delivery.releases()));
        if (!proposed.changed()) {
            vintage = arrival.before().origins(delivery.names(), null).stream()
                    .max(Vintage.ORDER)
                    .orElse(vintage);
        }
        return new Receipt(
                vintage.dataset(),
                vintage.id(),
                vintage.releasedAt(),
                proposed.changed(),
                delivery.releases().stream().map(Receipt.Span::of).toList(),
                proposed.warnings());
    }

    private Arrival arrive(Delivery delivery, Instant now) {
        // PostgreSQL keeps microseconds, and would round the rest up.
        Instant releasedAt =
                Objects.requireNonNullElse(delivery.releasedAt(), now).truncatedTo(ChronoUnit.MICROS);
        var everything = Cutoff.allStoredBy(now);
        History history = delivery.replaces()
                ? archive.history(delivery.dataset(), everything)
                : archive.history(delivery.dataset(), delivery.names(), everything);
        return new Arrival(
                delivery,
                releasedAt,
                now,
                history,
                history.releasedBy(releasedAt).replay());
    }

    private Vintage assess(Arrival arrival) {
        List<String> warnings = new ArrayList<>(arrival.delivery().warnings());
        checks.forEach(check -> warnings.addAll(check.warnings(arrival)));
        Snapshot after = arrival.history()
                .releasedBy(arrival.releasedAt())
                .then(new History.Entry(
                        propose(arrival, true, warnings), arrival.delivery().releases()))
                .replay();
        return propose(arrival, !after.holdsTheSameAs(arrival.before()), warnings);
    }

    private static Vintage propose(Arrival arrival, boolean changed, List<String> warnings) {
        Delivery delivery = arrival.delivery();
        return new Vintage(
                delivery.dataset(),
                NO_ID_YET,
                arrival.releasedAt(),
                arrival.now(),
                delivery.author(),
                delivery.source(),
                delivery.replaces(),
                changed,
                List.copyOf(warnings));
    }

    private static Optional<Vintage> repeatedBy(Arrival arrival) {
        return arrival.history().entries().stream()
                .filter(entry -> entry.vintage().releasedAt().equals(arrival.releasedAt())
                        && entry.vintage().replaces() == arrival.delivery().replaces()
                        && entry.releases().equals(arrival.delivery().releases()))
                .map(History.Entry::vintage)
                .findFirst();
    }

    private Vintage append(Vintage proposed, List<SeriesRelease> content) {
        Vintage vintage = vintages.save(new StoredVintage(proposed)).toVintage();
        content.forEach(release -> releases.save(new StoredRelease(vintage.id(), release)));
        return vintage;
    }
}
