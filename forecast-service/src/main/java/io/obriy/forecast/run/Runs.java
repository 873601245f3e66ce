package io.obriy.forecast.run;

import io.obriy.forecast.kind.Resolved;
import io.obriy.forecast.kind.RunRequest;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.PreferredWait;
import io.obriy.series.Databank;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** What callers do with runs. A run that they may not see does not exist for them. */
@Component
class Runs {

    /** An ending on this replica cuts a pause short, so more frequent looks would only slow the worker. */
    private static final long SHORTEST_PAUSE_MILLIS = 100;

    private final RunRows rows;
    private final RunDatabanks databanks;
    private final OriginArrivals origins;
    private final RunQueue queue;
    private final Endings endings;
    private final Comparisons comparisons;
    private final EntityManager entities;
    private final JdbcClient jdbc;
    private final JsonMapper json;
    private final Clock clock;

    Runs(
            RunRows rows,
            RunDatabanks databanks,
            OriginArrivals origins,
            RunQueue queue,
            Endings endings,
            Comparisons comparisons,
            EntityManager entities,
            JdbcClient jdbc,
            JsonMapper json,
            Clock clock) {
        this.rows = rows;
        this.databanks = databanks;
        this.origins = origins;
        this.queue = queue;
        this.endings = endings;
        this.comparisons = comparisons;
        this.entities = entities;
        this.jdbc = jdbc;
        this.json = json;
        this.clock = clock;
    }

    @Transactional
    UUID submit(Resolved resolved, Caller caller) {
        var run = new Run(resolved, caller, clock.instant(), json);
        run.restricted |= tellsOfRestricted(resolved.request());
        entities.persist(run);
        entities.flush();
        databanks.storeData(run.id, resolved.data());
        if (resolved.origins().isEmpty()) {
            queue.add(run.id, resolved.request().takesLong());
        } else {
            origins.expect(run.id, resolved.origins());
        }
        return run.id;
    }

    RunView await(UUID id, Caller caller, PreferredWait wait) {
        var mark = new AtomicInteger();
        if (wait.isRequested()) {
            wait.until(
                    () -> {
                        mark.set(endings.mark());
                        return isUnderWay(id, caller);
                    },
                    underWay -> !underWay,
                    millis -> endings.awaitAfter(mark.get(), Math.max(millis, SHORTEST_PAUSE_MILLIS)));
        }
        return RunView.of(rows.findById(id)
                .filter(run -> !run.restricted || Run.seesRestricted(caller))
                .orElseThrow(() -> unknown(id)));
    }

    private boolean isUnderWay(UUID id, Caller caller) {
        return jdbc.sql("select exists (select from run where id = ? and ended_at is null and (? or not restricted))")
                .params(id, Run.seesRestricted(caller))
                .query(Boolean.class)
                .single();
    }

    /** A computation under way stops when it next reports its progress, and any result is dropped. */
    @Transactional
    RunView cancel(UUID id, Caller caller) {
        Run run = rows.findLockedById(id).orElseThrow(() -> unknown(id));
        if (!run.submitter.equals(caller.subject()) && !caller.has(Role.FORECASTER)) {
            throw ProblemException.forbidden("The run is another's", "Ask its submitter or a forecaster to cancel it.");
        }
        if (!run.status.hasEnded()) {
            run.end(Status.CANCELLED, clock.instant());
        } else if (run.status != Status.CANCELLED) {
            throw ProblemException.conflict("The run has already " + run.status, "There is nothing left to cancel.");
        }
        return RunView.of(run);
    }

    /** Opens a run to readers, for good. */
    @Transactional
    RunView release(UUID id, Caller caller) {
        Run run = rows.findLockedById(id).orElseThrow(() -> unknown(id));
        if (tellsOfRestricted(json.readValue(run.request, RunRequest.class))) {
            throw ProblemException.conflict(
                    "The run tells of a run that is still restricted",
                    "Release the runs that it compares or draws from.");
        }
        Instant now = clock.instant().truncatedTo(ChronoUnit.MICROS);
        run.release(caller.name(), now);
        entities.flush();
        comparisons.releaseThoseOfOpenRuns(caller.name(), now);
        return RunView.of(run);
    }

    Databank data(UUID id, Caller caller) {
        return databanks.data(visible(id, caller).id());
    }

    RunSummary visible(UUID id, Caller caller) {
        return rows.summary(id)
                .filter(run -> !run.restricted() || Run.seesRestricted(caller))
                .orElseThrow(() -> unknown(id));
    }

    private boolean tellsOfRestricted(RunRequest request) {
        return request.sources().stream()
                .anyMatch(source -> rows.summary(source).orElseThrow().restricted());
    }

    private static ProblemException unknown(UUID id) {
        return ProblemException.notFound("There is no run " + id, "Runs are listed at /api/v1/runs.");
    }
}
