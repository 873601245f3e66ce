package io.obriy.forecast.run;

import io.obriy.forecast.kind.Outcome;
import io.obriy.kit.problem.Problem;
import io.obriy.kit.problem.ProblemType;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;

/** Executes stored runs. The queue may hand it one twice; only the first ending counts. */
@Component
class Worker {

    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
    static final int MOST_ATTEMPTS = 3;
    static final Fault ENGINE_ERROR =
            Fault.of("The engine met an error of its own", "Ask the operator to look for this run's id in the log.");

    private final RunRows rows;
    private final RunDatabanks databanks;
    private final RunDraws draws;
    private final StoredRuns stored;
    private final EngineVersion engine;
    private final Endings endings;
    private final TransactionTemplate transaction;
    private final JdbcClient jdbc;
    private final JsonMapper json;
    private final Clock clock;

    Worker(
            RunRows rows,
            RunDatabanks databanks,
            RunDraws draws,
            StoredRuns stored,
            EngineVersion engine,
            Endings endings,
            TransactionTemplate transaction,
            JdbcClient jdbc,
            JsonMapper json,
            Clock clock) {
        this.rows = rows;
        this.databanks = databanks;
        this.draws = draws;
        this.stored = stored;
        this.engine = engine;
        this.endings = endings;
        this.transaction = transaction;
        this.jdbc = jdbc;
        this.json = json;
        this.clock = clock;
    }

    /** Once {@code giveUp} holds, the run is left to a later attempt. */
    void execute(UUID id, BooleanSupplier giveUp) {
        unlessEnded(id, this::begin).filter(run -> run.status == Status.RUNNING).ifPresent(run -> {
            Consumer<Run> ending = compute(run, giveUp);
            unlessEnded(id, ending);
        });
        endings.announce();
    }

    private void begin(Run run) {
        if (run.attempts < MOST_ATTEMPTS) {
            // A crash that lost this mark would leave the run queued, so nothing need wait for it to reach the disk.
            jdbc.sql("set local synchronous_commit = off").update();
            run.start(engine.text(), clock.instant());
        } else {
            fail(run, Problem.of(ProblemType.INTERNAL_ERROR, List.of(stoppedEachTime("run"))));
        }
    }

    static Fault stoppedEachTime(String what) {
        return Fault.of(
                "The " + what + " was begun " + MOST_ATTEMPTS + " times, and its worker stopped each time",
                "It may need more memory than the service has. Make it smaller, or ask the operator.");
    }

    /** Works outside any transaction, and gives what is to be written. */
    private Consumer<Run> compute(Run run, BooleanSupplier giveUp) {
        try {
            var progress = new PacedProgress(
                    clock::instant,
                    share -> !giveUp.getAsBoolean()
                            && unlessEnded(run.id, locked -> locked.progress = share)
                                    .isPresent());
            return ending(run, () -> stored.request(run).execute(stored.execution(run, progress)));
        } catch (CancellationException stopped) {
            if (unlessEnded(run.id, Run::putBack).isPresent()) {
                throw stopped;
            }
            return locked -> {};
        }
    }

    /** Does the work, and gives what is to be written of its success or failure. */
    Consumer<Run> ending(Run run, Supplier<Outcome> work) {
        try {
            Outcome outcome = work.get();
            return locked -> succeed(locked, outcome);
        } catch (InvalidInputException unmet) {
            return locked -> fail(locked, Problem.of(ProblemType.INVALID_INPUT, unmet.faults()));
        } catch (CancellationException | DataAccessException | TransactionException worthAnotherAttempt) {
            throw worthAnotherAttempt;
        } catch (RuntimeException unexpected) {
            LOG.error("Run {} failed", run.id, unexpected);
            return locked -> fail(locked, Problem.of(ProblemType.INTERNAL_ERROR, List.of(ENGINE_ERROR)));
        }
    }

    private void succeed(Run run, Outcome outcome) {
        if (outcome.paths() != null) {
            databanks.storePaths(run.id, outcome.paths());
        }
        if (outcome.draws() != null) {
            draws.store(run.id, outcome.draws());
        }
        List<String> warnings = new ArrayList<>(List.of(json.readValue(run.warnings, String[].class)));
        warnings.addAll(outcome.warnings());
        run.warnings = json.writeValueAsString(warnings);
        run.result = json.writeValueAsString(outcome.result());
        run.end(Status.SUCCEEDED, clock.instant());
    }

    private void fail(Run run, Problem problem) {
        run.error = json.writeValueAsString(problem);
        run.end(Status.FAILED, clock.instant());
    }

    Optional<Run> unlessEnded(UUID id, Consumer<Run> change) {
        return Objects.requireNonNull(transaction.execute(status -> {
            Optional<Run> live = rows.findLockedById(id).filter(run -> !run.status.hasEnded());
            live.ifPresent(change);
            return live;
        }));
    }
}
