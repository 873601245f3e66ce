package io.obriy.forecast.run;

import io.obriy.forecast.backtest.OriginForecast;
import io.obriy.forecast.kind.Origin;
import io.obriy.series.Period;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The origins of backtests: what each is to compute, and what it gave. They change only under their run's lock. */
@Component
class OriginRows {

    private final JdbcClient jdbc;
    private final RunDatabanks databanks;
    private final JsonMapper json;

    OriginRows(JdbcClient jdbc, RunDatabanks databanks, JsonMapper json) {
        this.jdbc = jdbc;
        this.databanks = databanks;
        this.json = json;
    }

    /** With a plan that stands until {@link #fill} replaces it. */
    void reserve(UUID run, Origin standIn) {
        jdbc.sql("insert into run_origin (run_id, origin, plan) values (?, ?, ?)")
                .params(run, standIn.period().toString(), json.writeValueAsString(standIn.plan()))
                .update();
    }

    /** Does nothing once the origin has ended without it. */
    void fill(UUID run, Origin origin) {
        int filled = jdbc.sql("update run_origin set plan = ?, filled = true"
                        + " where run_id = ? and origin = ? and forecast is null")
                .params(
                        json.writeValueAsString(origin.plan()),
                        run,
                        origin.period().toString())
                .update();
        if (filled > 0) {
            databanks.storeOrigin(run, origin);
        }
    }

    Optional<Origin> find(UUID run, Period origin) {
        return jdbc.sql("select plan from run_origin where run_id = ? and origin = ?")
                .params(run, origin.toString())
                .query(String.class)
                .optional()
                .map(plan -> databanks.origin(run, json.readValue(plan, Origin.Plan.class)));
    }

    /** In order of time. */
    List<Origin> all(UUID run) {
        return column("plan", run, Origin.Plan.class).stream()
                .map(plan -> databanks.origin(run, plan))
                .toList();
    }

    /** In order of time, once all have ended. */
    List<OriginForecast> forecasts(UUID run) {
        return column("forecast", run, OriginForecast.class);
    }

    private <T> List<T> column(String column, UUID run, Class<T> type) {
        return jdbc.sql("select " + column + " from run_origin where run_id = ? order by origin collate \"C\"")
                .param(run)
                .query((row, number) -> json.readValue(row.getString(1), type))
                .list();
    }

    /** Adds to the count of an origin's attempts, and gives it; empty if the origin has ended. */
    Optional<Integer> countAttempts(UUID run, Period origin, int more) {
        return jdbc.sql("update run_origin set attempts = attempts + ?"
                        + " where run_id = ? and origin = ? and forecast is null returning attempts")
                .params(more, run, origin.toString())
                .query(Integer.class)
                .optional();
    }

    /** Only the first ending counts. */
    void end(UUID run, Period origin, OriginForecast forecast, String engine) {
        jdbc.sql(
                        "update run_origin set forecast = ?, engine_version = ? where run_id = ? and origin = ? and forecast is null")
                .params(json.writeValueAsString(forecast), engine, run, origin.toString())
                .update();
    }

    double shareEnded(UUID run) {
        return jdbc.sql("select count(forecast)::float8 / count(*) from run_origin where run_id = ?")
                .param(run)
                .query(Double.class)
                .single();
    }

    List<String> engines(UUID run) {
        return jdbc.sql("select distinct engine_version from run_origin where run_id = ? order by 1")
                .param(run)
                .query((row, number) -> row.getString(1))
                .list();
    }
}
