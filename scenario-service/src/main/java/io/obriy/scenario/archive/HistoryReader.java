package io.obriy.scenario.archive;

import io.obriy.scenario.round.Action;
import io.obriy.scenario.round.Assumptions;
import io.obriy.scenario.round.Round;
import io.obriy.scenario.upstream.PinnedData;
import io.obriy.series.tune.Tune;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Reads the history of a round from its rows. */
@Component
class HistoryReader {
    private static final TypeReference<TreeMap<String, Double>> VALUES = new TypeReference<>() {};

    private final JdbcClient jdbc;

    HistoryReader(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** From one snapshot, so that a change made meanwhile is in it whole or not at all. */
    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    History read(Round round, @Nullable String predecessor) {
        return new History(
                round.name(),
                round.model(),
                round.start(),
                round.horizon(),
                predecessor,
                list(round, "select * from revision where round_id = ? order by number", HistoryReader::revision),
                list(round, byRevision("pin"), HistoryReader::pin),
                list(
                        round,
                        byRevision("scenario"),
                        (row, index) -> new History.Scenario(
                                row.getInt("number"), row.getString("name"), row.getString("parent"))),
                list(round, byRevisionAndScenario("parameter_set"), HistoryReader::settings),
                list(round, """
                        select t.*, s.name from tune t join scenario s on s.id = t.scenario_id where s.round_id = ?
                        order by (select min(e.id) from tune_event e where e.tune_id = t.id)""", HistoryReader::tune),
                list(
                        round,
                        byRevision("tune_event"),
                        (row, index) -> new History.TuneEvent(
                                row.getInt("number"), row.getObject("tune_id", UUID.class),
                                row.getString("status").toLowerCase(Locale.ROOT),
                                        row.getObject("counterpart", UUID.class))),
                list(
                        round,
                        byRevisionAndScenario("tune_drop"),
                        (row, index) -> new History.Drop(
                                row.getInt("number"),
                                row.getString("name"),
                                row.getObject("tune_id", UUID.class),
                                row.getBoolean("dropped"))),
                list(round, """
                        select t.*, s.name from scenario_run t join scenario s on s.id = t.scenario_id
                        where s.round_id = ? order by t.id""", HistoryReader::run));
    }

    private static String byRevision(String table) {
        return "select t.*, r.number from " + table + " t join revision r on r.id = t.revision_id"
                + " where r.round_id = ? order by r.number, t.id";
    }

    private static String byRevisionAndScenario(String table) {
        return "select t.*, r.number, s.name from " + table + " t join revision r on r.id = t.revision_id"
                + " join scenario s on s.id = t.scenario_id where r.round_id = ? order by r.number, t.id";
    }

    private <T> List<T> list(Round round, String query, RowMapper<T> mapper) {
        return jdbc.sql(query).param(round.id()).query(mapper).list();
    }

    private static History.Revision revision(ResultSet row, int index) throws SQLException {
        return new History.Revision(
                row.getInt("number"),
                Action.valueOf(row.getString("action")),
                row.getString("scenario"),
                row.getString("author"),
                row.getString("team"),
                row.getTimestamp("made_at").toInstant(),
                row.getString("comment"));
    }

    private static History.Pin pin(ResultSet row, int index) throws SQLException {
        return new History.Pin(
                row.getInt("number"),
                row.getInt("model_version"),
                row.getString("parameter_set"),
                row.getObject("parameter_set_version", Integer.class),
                parse(row.getString("data"), PinnedData.class));
    }

    private static History.Settings settings(ResultSet row, int index) throws SQLException {
        return new History.Settings(
                row.getInt("number"),
                row.getString("name"),
                JsonMapper.shared().readValue(row.getString("overrides"), VALUES),
                parse(row.getString("assumptions"), Assumptions.class));
    }

    private static History.StoredTune tune(ResultSet row, int index) throws SQLException {
        return new History.StoredTune(
                row.getObject("id", UUID.class),
                row.getString("name"),
                JsonMapper.shared().readValue(row.getString("content"), Tune.class),
                parse(row.getString("origin"), History.Origin.class),
                row.getObject("supersedes", UUID.class),
                row.getObject("carried_from", UUID.class));
    }

    private static History.Run run(ResultSet row, int index) throws SQLException {
        return new History.Run(
                row.getObject("run_id", UUID.class),
                row.getInt("revision"),
                row.getString("name"),
                List.of(JsonMapper.shared().readValue(row.getString("tunes"), UUID[].class)),
                row.getString("author"),
                row.getString("team"),
                row.getTimestamp("requested_at").toInstant(),
                row.getString("comment"));
    }

    private static <T> @Nullable T parse(@Nullable String json, Class<T> type) {
        return json == null ? null : JsonMapper.shared().readValue(json, type);
    }
}
