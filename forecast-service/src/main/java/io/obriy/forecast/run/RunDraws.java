package io.obriy.forecast.run;

import io.obriy.forecast.kind.Draws;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The draws of posteriors, a row of packed doubles for each column. */
@Component
class RunDraws {

    private record Column(String name, boolean parameter, int chains, int bytes) {}

    private final JdbcClient jdbc;

    RunDraws(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void store(UUID run, Draws draws) {
        List<String> names = Stream.concat(draws.parameters().stream(), draws.diagnostics().stream())
                .toList();
        for (int position = 0; position < names.size(); position++) {
            byte[] cells = new byte[draws.count() * Double.BYTES];
            ByteBuffer.wrap(cells).asDoubleBuffer().put(draws.columns().apply(position));
            jdbc.sql(
                            "insert into run_draws (run_id, parameter, position, name, chains, cells) values (?, ?, ?, ?, ?, ?)")
                    .params(run, position < draws.parameters().size(), position, names.get(position), draws.chains())
                    .param(cells)
                    .update();
        }
    }

    /** A column is read when it is asked for. */
    Optional<Draws> find(UUID run) {
        List<Column> columns = jdbc.sql(
                        "select name, parameter, chains, octet_length(cells) from run_draws where run_id = ? order by position")
                .param(run)
                .query((row, number) -> new Column(row.getString(1), row.getBoolean(2), row.getInt(3), row.getInt(4)))
                .list();
        return columns.stream()
                .findFirst()
                .map(first -> new Draws(
                        first.chains(),
                        first.bytes() / Double.BYTES,
                        names(columns, true),
                        names(columns, false),
                        position -> cells(run, position)));
    }

    private static List<String> names(List<Column> columns, boolean parameters) {
        return columns.stream()
                .filter(column -> column.parameter() == parameters)
                .map(Column::name)
                .toList();
    }

    private double[] cells(UUID run, int position) {
        byte[] cells = jdbc.sql("select cells from run_draws where run_id = ? and position = ?")
                .params(run, position)
                .query((row, number) -> row.getBytes(1))
                .single();
        double[] values = new double[cells.length / Double.BYTES];
        ByteBuffer.wrap(cells).asDoubleBuffer().get(values);
        return values;
    }
}
