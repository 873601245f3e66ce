package io.obriy.forecast.model;

import io.obriy.forecast.model.ModelVersion.Author;
import io.obriy.kit.problem.ProblemException;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** The stored parameter sets. Their writers hold the lock on the model. */
@Component
class ParameterSets {

    private static final TypeReference<Map<String, Double>> VALUES = new TypeReference<>() {};

    private final JdbcClient jdbc;
    private final JsonMapper json;
    private final Clock clock;

    ParameterSets(JdbcClient jdbc, JsonMapper json, Clock clock) {
        this.jdbc = jdbc;
        this.json = json;
        this.clock = clock;
    }

    /** Each set of a model at its latest version, by name. */
    List<ParameterSet> latestOfEach(String model) {
        return jdbc.sql("select distinct on (name) * from parameter_set where model = ? order by name, version desc")
                .param(model)
                .query(this::read)
                .list();
    }

    /** The newest first. */
    List<ParameterSet> versions(String model, String name) {
        return jdbc.sql("select * from parameter_set where model = ? and name = ? order by version desc")
                .params(model, name)
                .query(this::read)
                .list();
    }

    Optional<ParameterSet> latest(String model, String name) {
        return latestOfEach(model).stream()
                .filter(set -> set.name().equals(name))
                .findFirst();
    }

    /** The version wanted, or else the latest; a problem of type not-found if there is none. */
    ParameterSet find(String model, String name, @Nullable Integer wanted) {
        ParameterSet latest = latest(model, name)
                .orElseThrow(() -> ProblemException.notFound(
                        "The model '" + model + "' has no parameter set '" + name + "'",
                        Names.suggest(
                                name,
                                latestOfEach(model).stream()
                                        .map(ParameterSet::name)
                                        .toList())));
        if (wanted == null || wanted == latest.version()) {
            return latest;
        }
        return jdbc.sql("select * from parameter_set where model = ? and name = ? and version = ?")
                .params(model, name, wanted)
                .query(this::read)
                .optional()
                .orElseThrow(() -> ProblemException.notFound(
                        "The parameter set '" + name + "' has no version " + wanted,
                        "Its latest is version " + latest.version() + "."));
    }

    /** As {@link #find}, for a set that the fields of a request name. */
    ChosenSet choose(String model, String name, @Nullable Integer wanted) {
        try {
            return find(model, name, wanted).chosen();
        } catch (ProblemException absent) {
            String field = latest(model, name).isPresent() ? "parameterSetVersion" : "parameterSet";
            throw new InvalidInputException(absent.problem().errors().stream()
                    .map(fault -> fault.under(field))
                    .toList());
        }
    }

    /** Adds a version, unless the latest has that content; says whether it did. */
    boolean append(String model, String name, ParameterSet.Content content, Author author) {
        Optional<ParameterSet> latest = latest(model, name);
        if (latest.isPresent() && latest.get().content().equals(content)) {
            return false;
        }
        if (content.run() != null) {
            checkRun(model, content.run());
        }
        int version = latest.map(last -> last.version() + 1).orElse(1);
        insert(new ParameterSet(
                model,
                name,
                version,
                content.description(),
                content.run(),
                content.parameters(),
                author.isProduct(),
                author.name(),
                clock.instant()));
        return true;
    }

    void insert(ParameterSet set) {
        jdbc.sql("""
                        insert into parameter_set
                            (model, name, version, description, run_id, parameters, bundled, created_by, created_at)
                        values (?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(set.model(), set.name(), set.version())
                .param(set.description())
                .param(set.run())
                .params(json.writeValueAsString(set.parameters()), set.bundled(), set.createdBy())
                .param(Timestamp.from(set.createdAt()))
                .update();
    }

    private void checkRun(String model, UUID run) {
        boolean exists = jdbc.sql("select exists (select from run where id = ? and model = ? and status = 'SUCCEEDED')")
                .params(run, model)
                .query(Boolean.class)
                .single();
        if (!exists) {
            throw new InvalidInputException(Fault.inField(
                    "run",
                    "No run " + run + " of the model '" + model + "' has succeeded",
                    "Name one that has, or leave the field out."));
        }
    }

    private ParameterSet read(ResultSet row, int index) throws SQLException {
        return new ParameterSet(
                row.getString("model"),
                row.getString("name"),
                row.getInt("version"),
                row.getString("description"),
                row.getObject("run_id", UUID.class),
                json.readValue(row.getString("parameters"), VALUES),
                row.getBoolean("bundled"),
                row.getString("created_by"),
                row.getTimestamp("created_at").toInstant());
    }
}
