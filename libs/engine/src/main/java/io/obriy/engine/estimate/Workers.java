package io.obriy.engine.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs independent tasks in parallel, while the calling thread reports progress. Closing it stops them. */
public final class Workers implements AutoCloseable {

    private static final long PULSE_MILLIS = 200;

    private final ExecutorService pool;
    private final Monitor monitor;
    private final LongAdder done = new LongAdder();
    private Stage stage = Stage.MODE;
    private double from;
    private double to;
    private long expected = 1;

    public Workers(int threads, Monitor monitor) {
        this.monitor = monitor;
        pool = Executors.newFixedThreadPool(threads, task -> {
            var thread = new Thread(task, "estimation");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Begins a stage that ends at a share of the whole run, after about so many ticks. */
    public void begin(Stage next, double until, long ticks) {
        stage = next;
        from = to;
        to = until;
        expected = Math.max(1, ticks);
        done.reset();
        report();
    }

    /** Counts a unit of work. A task ends here once the run has been given up. */
    public void tick() {
        if (pool.isShutdown()) {
            throw new CancellationException();
        }
        done.increment();
    }

    /** The results, in the order of the tasks. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        List<Future<T>> futures = IntStream.range(0, count)
                .mapToObj(index -> pool.submit(() -> task.apply(index)))
                .toList();
        List<T> results = new ArrayList<>();
        long reported = System.nanoTime();
        while (results.size() < count) {
            await(futures.get(results.size()), results);
            if (TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - reported) >= PULSE_MILLIS) {
                report();
                reported = System.nanoTime();
            }
        }
        return results;
    }

    private static <T> void await(Future<T> future, List<T> results) {
        try {
            results.add(future.get(PULSE_MILLIS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException stillRunning) {
            // The caller reports progress and asks again.
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The estimation was interrupted");
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        }
    }

    private void report() {
        monitor.report(stage, Math.min(to, from + (to - from) * done.sum() / expected));
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
