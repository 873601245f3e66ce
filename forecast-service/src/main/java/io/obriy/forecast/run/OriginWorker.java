package io.obriy.forecast.run;

import io.obriy.forecast.backtest.OriginForecast;
import io.obriy.forecast.kind.Divided;
import io.obriy.forecast.kind.Execution;
import io.obriy.forecast.kind.Outcome;
import io.obriy.series.Period;
import io.obriy.series.fault.Names;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Computes single origins of backtests. Whoever ends the last one also ends the run, in the same transaction. */
@Component
class OriginWorker {

    private static final Logger LOG = LoggerFactory.getLogger(OriginWorker.class);

    private final Worker worker;
    private final RunRows rows;
    private final OriginRows origins;
    private final StoredRuns stored;
    private final EngineVersion engine;
    private final Endings endings;
    private final Clock clock;

    OriginWorker(
            Worker worker,
            RunRows rows,
            OriginRows origins,
            StoredRuns stored,
            EngineVersion engine,
            Endings endings,
            Clock clock) {
        this.worker = worker;
        this.rows = rows;
        this.origins = origins;
        this.stored = stored;
        this.engine = engine;
        this.endings = endings;
        this.clock = clock;
    }

    /** Once {@code giveUp} holds, the origin is left to a later attempt. */
    void execute(UUID id, Period origin, BooleanSupplier giveUp) {
        var attempt = new AtomicInteger();
        Optional<Run> live = worker.unlessEnded(id, run -> {
            if (run.status == Status.QUEUED) {
                run.start(engine.text(), clock.instant());
            }
            origins.countAttempts(id, origin, 1).ifPresent(attempt::set);
        });
        if (live.isEmpty() || attempt.get() == 0) {
            return;
        }
        try {
            OriginForecast forecast = attempt.get() > Worker.MOST_ATTEMPTS
                    ? OriginForecast.failed(List.of(Worker.stoppedEachTime("origin")))
                    : compute(live.get(), origin, giveUp);
            worker.unlessEnded(id, run -> end(run, origin, forecast));
            endings.announce();
        } catch (CancellationException stopped) {
            if (worker.unlessEnded(id, run -> origins.countAttempts(id, origin, -1))
                    .isPresent()) {
                throw stopped;
            }
        }
    }

    private OriginForecast compute(Run run, Period origin, BooleanSupplier giveUp) {
        var progress = new PacedProgress(
                clock::instant,
                share -> !giveUp.getAsBoolean()
                        && !rows.summary(run.id).orElseThrow().status().hasEnded());
        try {
            return origins.find(run.id, origin).orElseThrow().forecast(stored.execution(run, progress));
        } catch (CancellationException | DataAccessException | TransactionException worthAnotherAttempt) {
            throw worthAnotherAttempt;
        } catch (RuntimeException unexpected) {
            LOG.error("Origin {} of run {} failed", origin, run.id, unexpected);
            return OriginForecast.failed(List.of(Worker.ENGINE_ERROR));
        }
    }

    private void end(Run run, Period origin, OriginForecast forecast) {
        origins.end(run.id, origin, forecast, engine.text());
        run.progress = origins.shareEnded(run.id);
        if (run.progress == 1) {
            worker.ending(run, () -> assemble(run)).accept(run);
        }
    }

    private Outcome assemble(Run run) {
        Outcome outcome = ((Divided) stored.request(run))
                .assemble(stored.execution(run, Execution.Progress.UNWATCHED), origins.forecasts(run.id));
        List<String> engines = origins.engines(run.id);
        List<String> warnings = new ArrayList<>(outcome.warnings());
        if (engines.size() > 1) {
            warnings.add("The origins were computed by several engines: " + Names.list(engines) + ".");
        }
        return new Outcome(outcome.result(), outcome.paths(), warnings);
    }
}
