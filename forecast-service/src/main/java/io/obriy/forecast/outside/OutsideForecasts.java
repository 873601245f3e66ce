package io.obriy.forecast.outside;

import io.obriy.kit.problem.ProblemException;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** The stored outside forecasts. A request names one as {@code nbu}, or with its version as {@code nbu@2}. */
@Component
public class OutsideForecasts {

    record Stored(OutsideVersion version, boolean isNew) {}

    private static final Pattern WITH_VERSION = Pattern.compile("(.*)@(\\d{1,9})");
    private static final TypeReference<List<OutsideValue>> VALUES = new TypeReference<>() {};
    private static final String SUMMARY =
            " name, version, variables, size, created_by, created_at from outside_forecast ";

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final JsonMapper json;
    private final Clock clock;

    OutsideForecasts(JdbcClient jdbc, TransactionTemplate transaction, JsonMapper json, Clock clock) {
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.json = json;
        this.clock = clock;
    }

    /** The references of a request's field, each with its version. */
    public List<String> pin(List<String> references, String field) {
        var faults = new Faults();
        Map<String, String> pinned = new LinkedHashMap<>();
        for (int i = 0; i < references.size(); i++) {
            String place = field + "[" + i + "]";
            try {
                OutsideVersion found = referred(String.valueOf(references.get(i)));
                if (pinned.put(found.name(), found.name() + "@" + found.version()) != null) {
                    faults.add(Fault.inField(place, "'" + found.name() + "' is named twice", "Keep one version."));
                }
            } catch (ProblemException absent) {
                absent.problem().errors().forEach(fault -> faults.add(fault.under(place)));
            }
        }
        faults.throwIfAny();
        return List.copyOf(pinned.values());
    }

    public OutsideForecast read(String pinned) {
        return read(referred(pinned));
    }

    OutsideForecast read(OutsideVersion version) {
        return new OutsideForecast(version, json.readValue(text(version), VALUES));
    }

    /** The version wanted, or else the latest; a problem of type not-found if there is none. */
    OutsideVersion find(String name, @Nullable Integer wanted) {
        List<OutsideVersion> all = versions(name);
        if (all.isEmpty()) {
            throw ProblemException.notFound(
                    "There is no outside forecast '" + name + "'",
                    Names.suggest(
                            name,
                            latestOfEach().stream().map(OutsideVersion::name).toList()));
        }
        return all.stream()
                .filter(one -> wanted == null || one.version() == wanted)
                .findFirst()
                .orElseThrow(() -> ProblemException.notFound(
                        "The outside forecast '" + name + "' has no version " + wanted,
                        "Its latest is version " + all.get(0).version() + "."));
    }

    List<OutsideVersion> latestOfEach() {
        return jdbc.sql("select distinct on (name)" + SUMMARY + "order by name, version desc")
                .query(OutsideForecasts::summary)
                .list();
    }

    /** The newest first. */
    List<OutsideVersion> versions(String name) {
        // PostgreSQL refuses a NUL even in a query, and no stored name has one.
        return jdbc.sql("select" + SUMMARY + "where name = ? order by version desc")
                .param(name.replace('\0', ' '))
                .query(OutsideForecasts::summary)
                .list();
    }

    /** Adds a version, unless the latest has these figures. */
    Stored put(String name, List<OutsideValue> values, String author) {
        String text = json.writeValueAsString(values);
        return transaction.execute(status -> {
            jdbc.sql("select 1 from pg_advisory_xact_lock(hashtext('outside forecast ' || ?))")
                    .param(name)
                    .query(Integer.class)
                    .single();
            List<OutsideVersion> earlier = versions(name);
            if (!earlier.isEmpty() && text(earlier.get(0)).equals(text)) {
                return new Stored(earlier.get(0), false);
            }
            jdbc.sql("""
                            insert into outside_forecast (name, version, variables, size, forecasts, created_by, created_at)
                            values (?, ?, ?, ?, ?, ?, ?)""")
                    .params(name, earlier.size() + 1)
                    .param(values.stream()
                            .map(OutsideValue::variable)
                            .distinct()
                            .toArray(String[]::new))
                    .params(values.size(), text, author, Timestamp.from(clock.instant()))
                    .update();
            return new Stored(find(name, null), true);
        });
    }

    private OutsideVersion referred(String reference) {
        Matcher parts = WITH_VERSION.matcher(reference);
        return parts.matches() ? find(parts.group(1), Integer.valueOf(parts.group(2))) : find(reference, null);
    }

    private String text(OutsideVersion version) {
        return jdbc.sql("select forecasts from outside_forecast where name = ? and version = ?")
                .params(version.name(), version.version())
                .query(String.class)
                .single();
    }

    private static OutsideVersion summary(ResultSet row, int index) throws SQLException {
        return new OutsideVersion(
                row.getString("name"),
                row.getInt("version"),
                List.of((String[]) row.getArray("variables").getArray()),
                row.getInt("size"),
                row.getString("created_by"),
                row.getTimestamp("created_at").toInstant());
    }
}
