package io.obriy.scenario.archive;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.web.ResourceName;
import io.obriy.scenario.round.Action;
import io.obriy.scenario.round.Round;
import io.obriy.scenario.round.Rounds;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.round.Scenarios;
import io.obriy.scenario.tune.Tunes;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.scenario.upstream.ForecastSpec;
import io.obriy.series.fault.Fault;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;

/**
 * Imports a round. The recipes, the model and the runs go first, under names and ids that follow from their content,
 * so a repeat stores none of them twice. The round comes last, in one transaction.
 */
@Component
class Importer {
    private final ModelFiles models;
    private final RecipeFiles recipes;
    private final RunFiles runs;
    private final ForecastService forecasts;
    private final Rounds rounds;
    private final Scenarios scenarios;
    private final Tunes tunes;
    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Clock clock;

    Importer(
            ModelFiles models,
            RecipeFiles recipes,
            RunFiles runs,
            ForecastService forecasts,
            Rounds rounds,
            Scenarios scenarios,
            Tunes tunes,
            JdbcClient jdbc,
            TransactionTemplate transaction,
            Clock clock) {
        this.models = models;
        this.recipes = recipes;
        this.runs = runs;
        this.forecasts = forecasts;
        this.rounds = rounds;
        this.scenarios = scenarios;
        this.tunes = tunes;
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.clock = clock;
    }

    /** Does the work of the other services, and gives the last step, for the caller's transaction. */
    Supplier<ImportReport> prepare(
            Caller caller, Archive archive, @Nullable String wantedName, boolean acceptDifferences) {
        History history = HistoryCheck.check(archive.read(History.PATH, History.class));
        String name = ResourceName.check("round", Objects.requireNonNullElse(wantedName, history.name()));
        requireFree(caller, name);
        Map<String, String> recipeNames = recipes.restore(caller, history, archive);
        String model = models.restore(caller, history.model(), archive, recipeNames);
        // The runs' ids are filled in as they are stored.
        Map<UUID, UUID> runIds = new HashMap<>();
        var renaming = new Renaming(name, importedAs(history.predecessor()), model, recipeNames, runIds);
        List<ImportReport.ReplayedRun> replayed = history.runs().stream()
                .map(run -> runs.restore(caller, run, archive, renaming, acceptDifferences))
                .toList();
        replayed.forEach(run -> runIds.put(run.originalId(), run.id()));
        rehearse(caller, archive, history, renaming);
        if (history.has(Action.ROUND_PUBLISHED)) {
            replayed.forEach(run -> forecasts.release(caller, run.id()));
        }
        var report = new ImportReport(
                name,
                history.name(),
                archive.checksum(),
                caller.name(),
                clock.instant(),
                model,
                replayed.stream()
                        .map(ImportReport.ReplayedRun::reproduced)
                        .filter(Objects::nonNull)
                        .reduce(Boolean::logicalAnd)
                        .orElse(null),
                replayed.stream()
                        .mapToDouble(ImportReport.ReplayedRun::largestDifference)
                        .max()
                        .orElse(0),
                replayed);
        return () -> {
            jdbc.sql("insert into round_import (round_id, report) values (?, ?)")
                    .params(
                            write(caller, history, renaming).id(),
                            JsonMapper.shared().writeValueAsString(report))
                    .update();
            return report;
        };
    }

    Optional<ImportReport> report(Round round) {
        return jdbc.sql("select report from round_import where round_id = ?")
                .param(round.id())
                .query(String.class)
                .optional()
                .map(report -> JsonMapper.shared().readValue(report, ImportReport.class));
    }

    /** Writes the round, reads it as any other, and takes it back, so that no run is released for a round that fails. */
    private void rehearse(Caller caller, Archive archive, History history, Renaming renaming) {
        ForecastSpec baseline = Objects.requireNonNull(transaction.execute(status -> {
            status.setRollbackOnly();
            Round round = write(caller, history, renaming);
            for (History.Run run : history.runs()) {
                ScenarioState state = scenarios.at(round, run.scenario(), run.revision());
                RunFiles.requireRunOf(state.forecast(tunes.applied(state).tunes()), run, archive, renaming);
            }
            return scenarios.all(round).get(0).forecast(List.of());
        }));
        List<Fault> faults = forecasts.faults(caller, baseline);
        if (!faults.isEmpty()) {
            throw Archive.under(History.PATH, faults);
        }
    }

    private Round write(Caller caller, History history, Renaming renaming) {
        rounds.lock(renaming.round());
        requireFree(caller, renaming.round());
        new HistoryWriter(jdbc, history, renaming).write();
        return rounds.find(caller, renaming.round());
    }

    private void requireFree(Caller caller, String name) {
        if (rounds.visibleTo(caller).contains(name)) {
            throw ProblemException.conflict(
                    "There is already a round named '" + name + "'", "Import it under another name, with ?name=.");
        }
    }

    /** The last round imported under that original name. One of this installation's own is another round. */
    private @Nullable String importedAs(@Nullable String original) {
        return original == null
                ? null
                : jdbc.sql("""
                                select name from round join round_import on round_id = id
                                where report::json ->> 'originalName' = ? order by id desc limit 1""").param(original).query(String.class).optional().orElse(null);
    }
}
