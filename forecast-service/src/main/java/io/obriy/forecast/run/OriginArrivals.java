package io.obriy.forecast.run;

import io.obriy.forecast.kind.AwaitedOrigin;
import io.obriy.forecast.kind.Origin;
import io.obriy.kit.problem.ProblemException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Stores each origin of a backtest as its data arrive, and lets its task begin. The replica that took the request
 * fetches them, since it alone holds the caller's token. Should it stop, the tasks begin at a deadline and fail.
 */
@Component
class OriginArrivals implements DisposableBean {

    private static final Logger LOG = LoggerFactory.getLogger(OriginArrivals.class);
    private static final Duration PATIENCE = Duration.ofMinutes(15);
    private static final Duration PATIENCE_PER_ORIGIN = Duration.ofSeconds(10);

    private final OriginRows rows;
    private final RunQueue queue;
    private final Worker worker;
    private final ExecutorService storing = Executors.newSingleThreadExecutor();

    OriginArrivals(OriginRows rows, RunQueue queue, Worker worker) {
        this.rows = rows;
        this.queue = queue;
        this.worker = worker;
    }

    /** Joins the transaction that stores the run. */
    void expect(UUID run, List<AwaitedOrigin> origins) {
        origins.forEach(origin -> rows.reserve(
                run, origin.unfetched("they are on their way, or the service that took the request has stopped")));
        queue.holdOrigins(
                run,
                origins.stream().map(AwaitedOrigin::period).toList(),
                PATIENCE.plus(PATIENCE_PER_ORIGIN.multipliedBy(origins.size())));
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                for (AwaitedOrigin origin : origins) {
                    var unused = origin.planned()
                            .whenCompleteAsync((planned, failure) -> store(run, origin, origins), storing);
                }
            }
        });
    }

    private void store(UUID run, AwaitedOrigin awaited, List<AwaitedOrigin> all) {
        try {
            Origin origin = arrived(run, awaited);
            if (worker.unlessEnded(run, live -> rows.fill(run, origin)).isEmpty()) {
                all.forEach(other -> other.planned().cancel(false));
            }
            queue.releaseOrigin(run, awaited.period());
        } catch (RuntimeException failure) {
            LOG.error("Origin {} of run {} waits for its deadline", awaited.period(), run, failure);
        }
    }

    private static Origin arrived(UUID run, AwaitedOrigin awaited) {
        try {
            return awaited.await();
        } catch (CancellationException ended) {
            return awaited.unfetched("the run has ended");
        } catch (ProblemException refused) {
            return awaited.unfetched(refused.problem().detail());
        } catch (RuntimeException unexpected) {
            LOG.error("Origin {} of run {} could not be planned", awaited.period(), run, unexpected);
            return awaited.unfetched("the service failed, and its log says why");
        }
    }

    @Override
    public void destroy() {
        storing.shutdownNow();
    }
}
