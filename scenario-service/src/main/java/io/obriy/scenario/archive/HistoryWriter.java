package io.obriy.scenario.archive;

import java.sql.Timestamp;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Writes the rows of one imported round, whose history has been checked, in the caller's transaction. */
final class HistoryWriter {
    /** No token of this installation may pass for an author of another, so an archive holds no subjects. */
    private static final String NO_SUBJECT = "";

    private final JdbcClient jdbc;
    private final History history;
    private final Renaming renaming;
    private final Map<Integer, Long> revisions = new HashMap<>();
    private final Map<String, Long> scenarios = new HashMap<>();

    HistoryWriter(JdbcClient jdbc, History history, Renaming renaming) {
        this.jdbc = jdbc;
        this.history = history;
        this.renaming = renaming;
    }

    void write() {
        long round = insert(
                "round",
                "name, model, start_period, horizon, predecessor",
                renaming.round(),
                renaming.model(),
                history.start().toString(),
                history.horizon(),
                renaming.predecessor());
        // The audit trail follows the order of insertion, so runs go between the revisions.
        Deque<History.Run> runs = new ArrayDeque<>(history.runs());
        for (History.Revision revision : history.revisions()) {
            while (!runs.isEmpty()
                    && runs.element().revision() < revision.number()
                    && runs.element().at().isBefore(revision.at())) {
                write(runs.remove());
            }
            write(round, revision);
        }
        runs.forEach(this::write);
        history.pins()
                .forEach(pin -> insert(
                        "pin",
                        "revision_id, model_version, parameter_set, parameter_set_version, data",
                        revisions.get(pin.revision()),
                        pin.modelVersion(),
                        pin.parameterSet(),
                        pin.parameterSetVersion(),
                        json(Renaming.rename(pin.data(), renaming::recipe))));
        history.settings()
                .forEach(settings -> insert(
                        "parameter_set",
                        "scenario_id, revision_id, overrides, assumptions",
                        scenarios.get(settings.scenario()),
                        revisions.get(settings.revision()),
                        json(settings.parameters()),
                        json(Renaming.rename(settings.assumptions(), renaming::recipe))));
        writeTunes();
    }

    private void write(long round, History.Revision revision) {
        long id = insert(
                "revision",
                "round_id, number, action, scenario, subject, author, team, made_at, comment",
                round,
                revision.number(),
                revision.action().name(),
                revision.scenario(),
                NO_SUBJECT,
                revision.author(),
                revision.team(),
                Timestamp.from(revision.at()),
                revision.comment());
        revisions.put(revision.number(), id);
        for (History.Scenario scenario : history.scenarios()) {
            if (scenario.revision() == revision.number()) {
                scenarios.put(
                        scenario.name(),
                        insert(
                                "scenario",
                                "round_id, name, parent, revision_id",
                                round,
                                scenario.name(),
                                scenario.parent(),
                                id));
            }
        }
    }

    private void write(History.Run run) {
        insert(
                "scenario_run",
                "run_id, scenario_id, revision, tunes, subject, author, team, requested_at, comment",
                renaming.runs().get(run.id()),
                scenarios.get(run.scenario()),
                run.revision(),
                json(run.tunes().stream()
                        .map(id -> Renaming.tune(renaming.round(), id))
                        .toList()),
                NO_SUBJECT,
                run.author(),
                run.team(),
                Timestamp.from(run.at()),
                run.comment());
    }

    private void writeTunes() {
        for (History.StoredTune tune : history.tunes()) {
            jdbc.sql(
                            "insert into tune (id, scenario_id, content, origin, supersedes, carried_from) values (?, ?, ?, ?, ?, ?)")
                    .param(renaming.tune(tune.id()))
                    .param(scenarios.get(tune.scenario()))
                    .param(json(tune.content()))
                    .param(origin(tune.origin()))
                    .param(renaming.tune(tune.supersedes()))
                    .param(renaming.carriedFrom(tune.carriedFrom()))
                    .update();
        }
        history.tuneEvents()
                .forEach(event -> insert(
                        "tune_event",
                        "tune_id, revision_id, status, counterpart",
                        renaming.tune(event.tune()),
                        revisions.get(event.revision()),
                        event.status().toUpperCase(Locale.ROOT),
                        renaming.tune(event.counterpart())));
        history.drops()
                .forEach(drop -> insert(
                        "tune_drop",
                        "scenario_id, tune_id, revision_id, dropped",
                        scenarios.get(drop.scenario()),
                        renaming.tune(drop.tune()),
                        revisions.get(drop.revision()),
                        drop.dropped()));
    }

    private static @Nullable String origin(History.@Nullable Origin origin) {
        if (origin == null) {
            return null;
        }
        JsonNode stored = JsonMapper.shared().valueToTree(origin);
        if (stored.path("author") instanceof ObjectNode author) {
            author.put("subject", NO_SUBJECT);
        }
        return json(stored);
    }

    private long insert(String table, String columns, @Nullable Object... values) {
        String marks = String.join(", ", Collections.nCopies(values.length, "?"));
        return jdbc.sql("insert into " + table + " (" + columns + ") values (" + marks + ") returning id")
                .params(Arrays.asList(values))
                .query(Long.class)
                .single();
    }

    private static @Nullable String json(@Nullable Object value) {
        return value == null ? null : JsonMapper.shared().writeValueAsString(value);
    }
}
