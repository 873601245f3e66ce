package io.obriy.data.vintage;

import io.obriy.kit.web.AsOf;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * Dates what is stored, by the database's clock, which all replicas share. Writers take turns, and a reader waits for
 * the one at work, so nothing can later appear with a date that a reader has already seen.
 */
@Component
public class StorageClock {

    /** Any number that no other user of the database locks: "obriydat" in ASCII. */
    private static final long LOCK = 0x6F62726979646174L;

    private final JdbcClient database;

    StorageClock(JdbcClient database) {
        this.database = database;
    }

    /** Waits for its turn to write, which lasts until the transaction ends, and gives the date for what it stores. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Instant beginWriting() {
        return timeAfter("pg_advisory_xact_lock");
    }

    /** The cutoff that a request asks for. Both instants default to now, and nothing is stored later than now. */
    public Cutoff cutoff(@Nullable AsOf asOf, @Nullable AsOf storedBy) {
        Instant now = timeAfter("pg_advisory_xact_lock_shared");
        return new Cutoff(
                asOf == null ? now : asOf.instant(),
                storedBy == null || storedBy.instant().isAfter(now) ? now : storedBy.instant());
    }

    private Instant timeAfter(String lockFunction) {
        return database.sql("select clock_timestamp() from " + lockFunction + "(?)")
                .param(LOCK)
                .query(OffsetDateTime.class)
                .single()
                .toInstant();
    }
}
