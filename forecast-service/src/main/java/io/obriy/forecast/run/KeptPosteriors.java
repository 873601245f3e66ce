package io.obriy.forecast.run;

import io.obriy.forecast.kind.Posteriors;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The posteriors used most lately, shared by all replicas. One from another engine is never used. */
@Component
class KeptPosteriors implements Posteriors {

    private static final long MOST_BYTES = 2L << 30;

    private final JdbcClient jdbc;
    private final EngineVersion engine;

    KeptPosteriors(JdbcClient jdbc, EngineVersion engine) {
        this.jdbc = jdbc;
        this.engine = engine;
    }

    @Override
    public Optional<Kept> find(String key) {
        return jdbc.sql(
                        "update posterior set used_at = now() where key = ? and engine_version = ? returning draws, warnings")
                .params(key, engine.text())
                .query((row, number) -> new Kept(
                        row.getBytes(1), List.of((String[]) row.getArray(2).getArray())))
                .optional();
    }

    @Override
    public void keep(String key, Kept posterior) {
        jdbc.sql(
                        "insert into posterior (key, engine_version, draws, warnings) values (?, ?, ?, ?) on conflict do nothing")
                .params(key, engine.text())
                .param(posterior.draws())
                .param(posterior.warnings().toArray(String[]::new))
                .update();
        jdbc.sql("""
                        delete from posterior where (key, engine_version) in (
                            select key, engine_version from (
                                select key, engine_version, sum(octet_length(draws)) over (order by used_at desc) as bytes
                                from posterior) as newest
                            where bytes > ?)""").param(MOST_BYTES).update();
    }
}
