package io.obriy.forecast.run;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.obriy.series.Period;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.SmartLifecycle;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** The queue of runs, in PostgreSQL, which replicas share. A run whose worker falls silent is handed to another. */
@Component
@DependsOnDatabaseInitialization
class RunQueue implements SmartLifecycle {

    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration HEARTBEAT = Duration.ofSeconds(5);
    private static final Duration RETRY_DELAY = Duration.ofSeconds(5);
    private static final Duration SHUTDOWN_GRACE = Duration.ofSeconds(10);

    /** Long runs have a lane of their own, so that they hold up no quick one. */
    private record Lane(OneTimeTask<Void> task, Scheduler scheduler) {}

    private final OneTimeTask<Void> origin;
    private final Lane quick;
    private final Lane slow;
    private final Clock clock;
    private final int workers;
    private final int longWorkers;
    private volatile boolean running;

    /** With no {@code workers}, this replica takes requests and leaves the work to others. */
    RunQueue(
            DataSource database,
            Worker worker,
            OriginWorker originWorker,
            Clock clock,
            @Value("${obriy.workers:#{T(java.lang.Runtime).getRuntime().availableProcessors()}}") int workers,
            @Value("${obriy.long-workers:2}") int longWorkers) {
        this.clock = clock;
        this.workers = workers;
        this.longWorkers = longWorkers;
        this.origin = task("origin", id -> {
            int slash = id.indexOf('/');
            originWorker.execute(
                    UUID.fromString(id.substring(0, slash)), Period.parse(id.substring(slash + 1)), () -> !running);
        });
        this.quick = lane(database, "scheduled_tasks", workers, run -> worker.execute(run, () -> false));
        this.slow = lane(database, "scheduled_long_tasks", longWorkers, run -> worker.execute(run, () -> !running));
    }

    private static OneTimeTask<Void> task(String name, Consumer<String> work) {
        return Tasks.oneTime(name)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_DELAY))
                .onDeadExecutionRevive()
                .execute((instance, context) -> work.accept(instance.getId()));
    }

    private Lane lane(DataSource database, String table, int threads, Consumer<UUID> work) {
        OneTimeTask<Void> task = task("run", id -> work.accept(UUID.fromString(id)));
        return new Lane(
                task,
                Scheduler.create(new TransactionAwareDataSourceProxy(database), task, origin)
                        .tableName(table)
                        .threads(Math.max(1, threads))
                        .pollingInterval(POLL)
                        .pollUsingLockAndFetch(0.5, 1.0)
                        .heartbeatInterval(HEARTBEAT)
                        .shutdownMaxWait(SHUTDOWN_GRACE)
                        .build());
    }

    /** Joins the transaction that stores the run, and wakes a worker as soon as that has committed. */
    void add(UUID run, boolean takesLong) {
        Lane lane = takesLong ? slow : quick;
        lane.scheduler().schedule(lane.task().instance(run.toString()), clock.instant());
        wakeAfterCommit(lane);
    }

    /** The origins of a backtest wait with the long runs, each as a task of its own, and held until it is released. */
    void holdOrigins(UUID run, List<Period> origins, Duration atMost) {
        origins.forEach(period -> slow.scheduler()
                .schedule(origin.instance(run + "/" + period), clock.instant().plus(atMost)));
    }

    void releaseOrigin(UUID run, Period period) {
        slow.scheduler().reschedule(origin.instance(run + "/" + period), clock.instant());
        slow.scheduler().triggerCheckForDueExecutions();
    }

    private static void wakeAfterCommit(Lane lane) {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                lane.scheduler().triggerCheckForDueExecutions();
            }
        });
    }

    @Override
    public void start() {
        if (workers > 0) {
            running = true;
            quick.scheduler().start();
            if (longWorkers > 0) {
                slow.scheduler().start();
            }
        }
    }

    @Override
    public void stop() {
        running = false;
        slow.scheduler().stop();
        quick.scheduler().stop();
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** Stops after the web server, whose last requests may be waiting for their runs. */
    @Override
    public int getPhase() {
        return 0;
    }
}
