package io.obriy.standalone;

import io.obriy.kit.security.LocalKey;
import io.obriy.standalone.demo.Clients;
import io.obriy.standalone.demo.DemoRound;
import io.obriy.standalone.demo.Seed;
import io.obriy.standalone.home.Addresses;
import io.obriy.standalone.home.Home;
import io.obriy.standalone.home.LaunchException;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;

/** One run of {@code demo} or {@code serve}, from the checks that cost nothing to the stop. */
final class Launch {

    private final Options options;
    private final PrintStream out;
    private final Consumer<String> progress;
    private final Addresses addresses;

    Launch(Options options, PrintStream out, Consumer<String> progress) {
        this.options = options;
        this.out = out;
        this.progress = progress;
        this.addresses = new Addresses(options.port());
    }

    void run() throws IOException {
        Seed seed = options.data() == null ? Seed.sample() : Seed.in(options.data());
        Home home = Home.at(options.home());
        Closeable claim = home.claim();
        addresses.requireFree();
        Path log = Logs.fileOf(home);
        Logs.sendTo(log);
        var clients = new Clients(addresses, LocalKey.load(home.tokenKeyFile()));
        var installation = new Installation(home, addresses);
        var stopped = new CompletableFuture<Boolean>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(installation, stopped), "stop"));
        try (claim;
                installation) {
            try {
                installation.start(progress, () -> setUp(seed, clients));
                if (options.command() == Options.Command.SERVE) {
                    out.print(links(home));
                    stopped.join();
                }
            } catch (RuntimeException failure) {
                // A start that a signal cuts short fails in ways that tell the user nothing.
                if (!installation.isClosed()) {
                    throw explained(failure, log);
                }
            }
        }
    }

    private void stop(Installation installation, CompletableFuture<Boolean> stopped) {
        if (!installation.isClosed()) {
            progress.accept("Stopping");
        }
        installation.close();
        stopped.complete(true);
    }

    private void setUp(Seed seed, Clients clients) {
        if (options.command() == Options.Command.DEMO) {
            DemoRound round = DemoRound.on(seed.load(clients, progress), clients, progress);
            round.run();
            out.print(round.report());
            return;
        }
        // A server that is restarted without --data keeps the data that it was given before.
        Instant released = options.data() == null ? seed.loadIfNone(clients, progress) : seed.load(clients, progress);
        try {
            DemoRound round = DemoRound.on(released, clients, progress);
            if (!round.hasRun()) {
                round.run();
            }
        } catch (LaunchException unfit) {
            // Data on which the QPM cannot run may still serve other models.
            progress.accept("Serving without the demo round's forecast. " + unfit.getMessage());
        }
    }

    private String links(Home home) {
        return """
                Obriy is ready. Ctrl-C stops it.
                  data service      %s/swagger-ui.html
                  forecast service  %s/swagger-ui.html
                  scenario service  %s/swagger-ui.html
                  a token           ./obriy token --role forecaster --team core --home "%s"
                """.formatted(addresses.data(), addresses.forecast(), addresses.scenario(), home.root());
    }

    private static LaunchException explained(RuntimeException failure, Path log) {
        LoggerFactory.getLogger(Launch.class).error("The start failed", failure);
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof LaunchException known) {
                return known;
            }
        }
        return new LaunchException(
                "A service did not start (see " + log + "): "
                        + NestedExceptionUtils.getMostSpecificCause(failure).getMessage(),
                failure);
    }
}
