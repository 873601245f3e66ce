package io.obriy.forecast.run;

import io.obriy.kit.security.Caller;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stored comparisons, by the runs that they compare. */
@Component
class Comparisons {

    private final JdbcClient jdbc;

    Comparisons(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** One of every variable that has succeeded or still may. */
    Optional<UUID> find(UUID from, UUID to, Caller caller) {
        return jdbc.sql("""
                select id from run
                where kind = 'comparison' and request::jsonb ->> 'from' = ? and request::jsonb ->> 'to' = ?
                    and request::jsonb -> 'variables' is null and status not in ('FAILED', 'CANCELLED') and (? or not restricted)
                order by submitted_at, id limit 1""")
                .params(from.toString(), to.toString(), Run.seesRestricted(caller))
                .query(UUID.class)
                .optional();
    }

    /** Opens those that were restricted only because their runs were. */
    void releaseThoseOfOpenRuns(String by, Instant now) {
        jdbc.sql("""
                update run compared set restricted = false, released_by = ?, released_at = ?
                where case when kind = 'comparison' and restricted then
                    not (request::jsonb ->> 'restricted')::boolean and not exists (
                        select from run source where source.restricted and source.id in (
                            (compared.request::jsonb ->> 'from')::uuid, (compared.request::jsonb ->> 'to')::uuid))
                    else false end""").params(by, Timestamp.from(now)).update();
    }
}
