package io.obriy.standalone;

import io.obriy.data.DataApplication;
import io.obriy.forecast.ForecastApplication;
import io.obriy.scenario.ScenarioApplication;
import io.obriy.standalone.home.Addresses;
import io.obriy.standalone.home.Home;
import io.obriy.standalone.home.LaunchException;
import io.obriy.standalone.postgres.Postgres;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** The database and the three services of one home. It may be closed from another thread, even while it starts. */
final class Installation implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(Installation.class);

    /** Nothing reads metrics here, and they would slow the start and each request. */
    private static final List<String> UNREAD_METRICS = Stream.of(
                    "observation.autoconfigure.ObservationAutoConfiguration",
                    "metrics.autoconfigure.MetricsAutoConfiguration",
                    "metrics.autoconfigure.CompositeMeterRegistryAutoConfiguration",
                    "metrics.autoconfigure.export.simple.SimpleMetricsExportAutoConfiguration")
            .map("org.springframework.boot.micrometer."::concat)
            .toList();

    private final Home home;
    private final Addresses addresses;
    private final Deque<Closeable> lastStartedFirst = new ArrayDeque<>();
    private volatile boolean closed;

    Installation(Home home, Addresses addresses) {
        this.home = home;
        this.addresses = addresses;
    }

    /**
     * Starts the services side by side.
     *
     * @param setUp runs when all three answer; the scenario service is not ready until it has ended
     */
    void start(Consumer<String> progress, Runnable setUp) throws IOException {
        progress.accept("Starting PostgreSQL in " + home.root());
        List<String> settings = settings(startDatabase());
        progress.accept("Starting the data, forecast and scenario services (log: " + Logs.fileOf(home) + ")");
        var data = inBackground("start-data", () -> run(DataApplication.builder(), addresses.data(), settings));
        var forecast = inBackground(
                "start-forecast", () -> run(ForecastApplication.builder(), addresses.forecast(), settings));
        ApplicationRunner beforeReady = arguments -> {
            CompletableFuture.allOf(data, forecast).join();
            setUp.run();
        };
        try {
            run(
                    ScenarioApplication.builder()
                            .initializers((GenericApplicationContext context) ->
                                    context.registerBean("setUp", ApplicationRunner.class, () -> beforeReady)),
                    addresses.scenario(),
                    settings);
        } finally {
            CompletableFuture.allOf(data, forecast)
                    .exceptionally(failure -> null)
                    .join();
        }
    }

    boolean isClosed() {
        return closed;
    }

    /** Stops the services before their database. */
    @Override
    public synchronized void close() {
        closed = true;
        while (!lastStartedFirst.isEmpty()) {
            try {
                lastStartedFirst.pop().close();
            } catch (IOException | RuntimeException failure) {
                LOG.error("A part did not stop cleanly", failure);
            }
        }
    }

    /** Under the lock, so that a signal cannot fall between the server's start and its being remembered. */
    private synchronized Postgres startDatabase() throws IOException {
        if (closed) {
            throw new LaunchException("Stopped before PostgreSQL had started.");
        }
        Postgres postgres = Postgres.start(home);
        lastStartedFirst.push(postgres);
        return postgres;
    }

    private List<String> settings(Postgres postgres) throws IOException {
        return List.of(
                "--obriy.address=" + Addresses.LOOPBACK,
                "--obriy.database.url=" + postgres.url(),
                "--obriy.database.username=" + Postgres.USER,
                "--obriy.database.password=" + postgres.password(),
                "--obriy.security.key-file=" + home.tokenKeyFile(),
                "--obriy.data-url=" + addresses.data(),
                "--obriy.forecast-url=" + addresses.forecast(),
                "--obriy.cors.origins=" + origins(),
                // The working directory is the user's, and an application.properties there is not ours.
                "--spring.config.location=optional:classpath:/",
                "--spring.autoconfigure.exclude=" + String.join(",", UNREAD_METRICS),
                "--spring.main.banner-mode=off",
                "--spring.main.register-shutdown-hook=false");
    }

    /** The console's origin, by either name of this machine, and those that the user adds. */
    private String origins() {
        String added = System.getenv().getOrDefault("OBRIY_CORS_ORIGINS", "");
        URI console = addresses.scenario();
        return console + ",http://localhost:" + console.getPort() + "," + added;
    }

    private void run(SpringApplicationBuilder service, URI address, List<String> settings) {
        ConfigurableApplicationContext context =
                service.run(Stream.concat(settings.stream(), Stream.of("--obriy.port=" + address.getPort()))
                        .toArray(String[]::new));
        synchronized (this) {
            lastStartedFirst.push(context);
        }
    }

    /** Not on the common pool, where JDemetra+ cannot find its own services. */
    private static CompletableFuture<Void> inBackground(String name, Runnable work) {
        return CompletableFuture.runAsync(work, task -> new Thread(task, name).start());
    }
}
