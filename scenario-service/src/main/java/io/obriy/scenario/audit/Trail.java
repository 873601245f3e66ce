package io.obriy.scenario.audit;

import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.scenario.round.Action;
import io.obriy.scenario.round.Round;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads the audit trail. The database writes it, and numbers it in the order of commits. */
@Component
class Trail {

    private static final String EVENTS = """
            select e.id, o.name as round, r.action, coalesce(r.scenario, s.name) as scenario,
                   coalesce(r.number, u.revision) as revision, u.run_id,
                   (select t.tune_id from tune_event t where t.revision_id = r.id order by t.id limit 1) as tune_id,
                   coalesce(r.author, u.author) as author, coalesce(r.team, u.team) as team,
                   coalesce(r.made_at, u.requested_at) as made_at, coalesce(r.comment, u.comment) as comment
            from event e
            join round o on o.id = e.round_id
            left join revision r on r.id = e.revision_id
            left join scenario_run u on u.id = e.scenario_run_id
            left join scenario s on s.id = u.scenario_id
            """;

    private final JdbcClient jdbc;

    Trail(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Paged<Event> of(Round round, Paging paging) {
        List<Event> page = jdbc.sql(EVENTS + "where e.round_id = ? order by e.id limit ? offset ?")
                .params(round.id(), paging.size(), paging.pageable().getOffset())
                .query((row, number) -> read(row))
                .list();
        long total = jdbc.sql("select count(*) from event where round_id = ?")
                .param(round.id())
                .query(Long.class)
                .single();
        return new Paged<>(page, paging.page(), paging.size(), total);
    }

    List<Event> after(long cursor, boolean publicationsOnly, int most) {
        String shown = publicationsOnly ? " and r.action = '" + Action.ROUND_PUBLISHED.name() + "'" : "";
        return jdbc.sql(EVENTS + "where e.id > ?" + shown + " order by e.id limit ?")
                .params(cursor, most)
                .query((row, number) -> read(row))
                .list();
    }

    private static Event read(ResultSet row) throws SQLException {
        String action = row.getString("action");
        return new Event(
                row.getString("id"),
                row.getString("round"),
                action == null ? "run-requested" : Action.valueOf(action).toString(),
                row.getString("scenario"),
                row.getInt("revision"),
                row.getObject("tune_id", UUID.class),
                row.getObject("run_id", UUID.class),
                row.getString("author"),
                row.getString("team"),
                row.getTimestamp("made_at").toInstant(),
                row.getString("comment"));
    }
}
