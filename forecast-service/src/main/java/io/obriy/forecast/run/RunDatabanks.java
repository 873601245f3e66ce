package io.obriy.forecast.run;

import io.obriy.forecast.kind.Origin;
import io.obriy.forecast.kind.Paths;
import io.obriy.forecast.kind.SimulatedSeries;
import io.obriy.forecast.kind.Simulations;
import io.obriy.series.Databank;
import io.obriy.series.Metadata;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.nio.DoubleBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The databanks of runs, each as one row of arrays, which keeps every bit and is written in one statement. */
@Component
class RunDatabanks {

    private enum Part {
        DATA,
        HISTORY,
        MEAN,
        STD,
        STD_OF_LOG
    }

    private final JdbcClient jdbc;
    private final JsonMapper json;

    RunDatabanks(JdbcClient jdbc, JsonMapper json) {
        this.jdbc = jdbc;
        this.json = json;
    }

    void storeData(UUID run, Databank data) {
        store(run, Part.DATA, data);
    }

    Databank data(UUID run) {
        return findOrEmpty(run, Part.DATA);
    }

    void storeOrigin(UUID run, Origin origin) {
        store(run, Part.DATA + " " + origin.period(), origin.data());
        store(run, Part.HISTORY + " " + origin.period(), origin.history());
    }

    Origin origin(UUID run, Origin.Plan plan) {
        Period origin = plan.knowledge().origin();
        return new Origin(
                plan,
                find(run, Part.DATA + " " + origin).orElse(Databank.EMPTY),
                find(run, Part.HISTORY + " " + origin).orElse(Databank.EMPTY));
    }

    void storePaths(UUID run, Paths paths) {
        store(run, Part.MEAN, paths.centre());
        store(run, Part.STD, paths.std());
        store(run, Part.STD_OF_LOG, paths.stdOfLog());
        storeSimulations(run, paths);
    }

    /** An archive holds no simulated paths, so an imported run takes those of its replay, where they fit its series. */
    void restoreSimulations(UUID run, Paths again) {
        findPaths(run)
                .filter(stored -> stored.simulations() == null && spans(stored).equals(spans(again)))
                .ifPresent(stored -> storeSimulations(run, again));
    }

    private static List<String> spans(Paths paths) {
        return paths.centre().series().stream()
                .map(series -> series.name() + " " + series.start() + " " + series.length())
                .toList();
    }

    private void storeSimulations(UUID run, Paths paths) {
        Simulations simulations = paths.simulations();
        if (simulations != null) {
            for (String name : paths.centre().names()) {
                jdbc.sql("insert into run_simulation (run_id, name, cells) values (?, ?, ?)")
                        .params(run, name)
                        .param(simulations.of(name).toBytes())
                        .update();
            }
        }
    }

    Optional<Paths> findPaths(UUID run) {
        return find(run, Part.MEAN)
                .map(centre -> new Paths(
                        centre,
                        findOrEmpty(run, Part.STD),
                        findOrEmpty(run, Part.STD_OF_LOG),
                        simulations(run, centre)));
    }

    private @Nullable Simulations simulations(UUID run, Databank centre) {
        boolean simulated = jdbc.sql("select exists (select from run_simulation where run_id = ?)")
                .param(run)
                .query(Boolean.class)
                .single();
        if (!simulated) {
            return null;
        }
        return name -> jdbc.sql("select cells from run_simulation where run_id = ? and name = ?")
                .params(run, name)
                .query((row, number) -> SimulatedSeries.fromBytes(centre.get(name), row.getBytes(1)))
                .single();
    }

    private Databank findOrEmpty(UUID run, Part part) {
        return find(run, part).orElse(Databank.EMPTY);
    }

    private void store(UUID run, Part part, Databank databank) {
        store(run, part.name(), databank);
    }

    private void store(UUID run, String part, Databank databank) {
        if (databank.isEmpty()) {
            return;
        }
        List<Series> all = databank.series();
        jdbc.sql("insert into run_databank (run_id, part, names, starts, lengths, metadata, cells)"
                        + " values (?, ?, ?, ?, ?, ?, ?)")
                .params(
                        run,
                        part,
                        all.stream().map(Series::name).toArray(String[]::new),
                        all.stream().map(series -> series.start().toString()).toArray(String[]::new),
                        all.stream().mapToInt(Series::length).toArray(),
                        json.writeValueAsString(
                                all.stream().map(Series::metadata).toList()),
                        cells(all))
                .update();
    }

    private static double[] cells(List<Series> all) {
        DoubleBuffer cells =
                DoubleBuffer.allocate(all.stream().mapToInt(Series::length).sum());
        all.forEach(series -> cells.put(series.values()));
        return cells.array();
    }

    private Optional<Databank> find(UUID run, Part part) {
        return find(run, part.name());
    }

    private Optional<Databank> find(UUID run, String part) {
        return jdbc.sql(
                        "select names, starts, lengths, metadata, cells from run_databank where run_id = ? and part = ?")
                .params(run, part)
                .query((row, number) -> read(row))
                .optional();
    }

    private Databank read(ResultSet row) throws SQLException {
        var names = (String[]) row.getArray("names").getArray();
        var starts = (String[]) row.getArray("starts").getArray();
        var lengths = (Integer[]) row.getArray("lengths").getArray();
        var cells = (Double[]) row.getArray("cells").getArray();
        Metadata[] metadata = json.readValue(row.getString("metadata"), Metadata[].class);
        List<Series> all = new ArrayList<>();
        int offset = 0;
        for (int i = 0; i < names.length; i++) {
            double[] values = Arrays.stream(cells, offset, offset + lengths[i])
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            all.add(Series.of(names[i], Period.parse(starts[i]), values).with(metadata[i]));
            offset += lengths[i];
        }
        return Databank.of(all);
    }
}
