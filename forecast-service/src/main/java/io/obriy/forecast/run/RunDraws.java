package io.obriy.forecast.run;

import io.obriy.forecast.kind.Draws;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The draws of posteriors, a row of packed doubles for each column. */
@Component
class RunDraws {

    private record Column(String name, boolean parameter, int chains, ByteBuffer cells) {}

    private final JdbcClient jdbc;

    RunDraws(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void store(UUID run, Draws draws) {
        store(run, draws.chains(), true, draws.parameters());
        store(run, draws.chains(), false, draws.diagnostics());
    }

    Optional<Draws> find(UUID run) {
        List<Column> columns = jdbc.sql(
                        "select name, parameter, chains, cells from run_draws where run_id = ? order by position")
                .param(run)
                .query((row, number) -> new Column(
                        row.getString(1), row.getBoolean(2), row.getInt(3), ByteBuffer.wrap(row.getBytes(4))))
                .list();
        Map<String, double[]> parameters = new LinkedHashMap<>();
        Map<String, double[]> diagnostics = new LinkedHashMap<>();
        for (Column column : columns) {
            double[] values = new double[column.cells().capacity() / Double.BYTES];
            column.cells().asDoubleBuffer().get(values);
            (column.parameter() ? parameters : diagnostics).put(column.name(), values);
        }
        return columns.stream().findFirst().map(first -> new Draws(first.chains(), parameters, diagnostics));
    }

    private void store(UUID run, int chains, boolean parameter, Map<String, double[]> columns) {
        int position = 0;
        for (Map.Entry<String, double[]> column : columns.entrySet()) {
            byte[] cells = new byte[column.getValue().length * Double.BYTES];
            ByteBuffer.wrap(cells).asDoubleBuffer().put(column.getValue());
            jdbc.sql(
                            "insert into run_draws (run_id, parameter, position, name, chains, cells) values (?, ?, ?, ?, ?, ?)")
                    .params(run, parameter, position++, column.getKey(), chains)
                    .param(cells)
                    .update();
        }
    }
}
