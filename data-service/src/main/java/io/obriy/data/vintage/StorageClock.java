package io.obriy.data.vintage;

import io.obriy.kit.web.AsOf;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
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

    /**
     * Two cutoffs with the same last release and last storage see the same vintages and recipes.
     *
     * @param lastReleasedAt of the vintages that it sees
     * @param lastStoredAt of those, and of the versions of recipes
     */
    public record Reach(
            Instant asOf,
            Instant storedBy,
            @Nullable Instant lastReleasedAt,
            @Nullable Instant lastStoredAt) {}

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

    public Reach reach(Cutoff cutoff) {
        OffsetDateTime storedBy = cutoff.storedBy().atOffset(ZoneOffset.UTC);
        return database.sql("""
                        select max(released_at),
                            greatest(max(stored_at), (select max(stored_at) from recipe_version where stored_at <= ?))
                        from vintage where released_at <= ? and stored_at <= ?
                        """)
                .params(storedBy, cutoff.asOf().atOffset(ZoneOffset.UTC), storedBy)
                .query((row, number) -> new Reach(cutoff.asOf(), cutoff.storedBy(), instant(row, 1), instant(row, 2)))
                .single();
    }

    private static @Nullable Instant instant(ResultSet row, int column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }

    private Instant timeAfter(String lockFunction) {
        return database.sql("select clock_timestamp() from " + lockFunction + "(?)")
                .param(LOCK)
                .query(OffsetDateTime.class)
                .single()
                .toInstant();
    }
}
