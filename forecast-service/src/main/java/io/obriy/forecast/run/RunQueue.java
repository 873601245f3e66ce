package io.obriy.forecast.run;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Clock;
import java.time.Duration;
import java.util.UUID;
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

    private final OneTimeTask<Void> task;
    private final Scheduler scheduler;
    private final Clock clock;
    private final int workers;
    private volatile boolean running;

    /** With no {@code workers}, this replica takes requests and leaves the work to others. */
    RunQueue(
            DataSource database,
            Worker worker,
            Clock clock,
            @Value("${obriy.workers:#{T(java.lang.Runtime).getRuntime().availableProcessors()}}") int workers) {
        this.clock = clock;
        this.workers = workers;
        this.task = Tasks.oneTime("run")
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_DELAY))
                .onDeadExecutionRevive()
                .execute((instance, context) -> worker.execute(UUID.fromString(instance.getId())));
        this.scheduler = Scheduler.create(new TransactionAwareDataSourceProxy(database), task)
                .threads(Math.max(1, workers))
                .pollingInterval(POLL)
                .pollUsingLockAndFetch(0.5, 1.0)
                .heartbeatInterval(HEARTBEAT)
                .shutdownMaxWait(SHUTDOWN_GRACE)
                .build();
    }

    /** Joins the transaction that stores the run, and wakes a worker as soon as that has committed. */
    void add(UUID run) {
        scheduler.schedule(task.instance(run.toString()), clock.instant());
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                scheduler.triggerCheckForDueExecutions();
            }
        });
    }

    @Override
    public void start() {
        if (workers > 0) {
            scheduler.start();
            running = true;
        }
    }

    @Override
    public void stop() {
        scheduler.stop();
        running = false;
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
