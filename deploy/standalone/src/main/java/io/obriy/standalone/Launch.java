package io.obriy.standalone;

import io.obriy.kit.security.LocalKey;
import io.obriy.kit.security.Role;
import io.obriy.standalone.accuracy.Accuracy;
import io.obriy.standalone.casemodel.CaseRound;
import io.obriy.standalone.demo.Clients;
import io.obriy.standalone.demo.DemoRound;
import io.obriy.standalone.demo.Seed;
import io.obriy.standalone.home.Addresses;
import io.obriy.standalone.home.Home;
import io.obriy.standalone.home.LaunchException;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.FileSystemUtils;

/** One run of {@code demo}, {@code serve}, {@code accuracy} or {@code case}, from the first checks to the stop. */
final class Launch {

    private static final String TEAM = "core";

    /** Short, since the link stays in the terminal, or in a log of it. */
    private static final Duration SIGN_IN_LIFE = Duration.ofHours(24);

    private static final Duration ARCHIVE_PATIENCE = Duration.ofSeconds(20);

    private final Options options;
    private final PrintStream out;
    private final Consumer<String> progress;
    private final Addresses addresses;
    private final @Nullable Accuracy accuracy;

    /** A home that is removed at the stop, unless its log is needed to explain a failure. */
    private volatile @Nullable Path temporaryHome;

    Launch(Options options, PrintStream out, Consumer<String> progress) {
        this.options = options;
        this.out = out;
        this.progress = progress;
        this.accuracy = options.command() == Options.Command.ACCURACY
                ? new Accuracy(Objects.requireNonNull(options.data()), options.out())
                : null;
        boolean servesOnlyItself = accuracy != null || options.command() == Options.Command.CASE;
        this.addresses =
                servesOnlyItself && options.givenPort() == null ? Addresses.anyFree() : new Addresses(options.port());
    }

    /** With {@code classes}, it also archives those that it has loaded. */
    void run(@Nullable SharedClasses classes) throws IOException {
        Seed seed = options.data() == null ? Seed.sample() : Seed.in(options.data());
        if (accuracy != null && options.givenHome() == null) {
            addresses.requireFree();
            temporaryHome = Files.createTempDirectory("obriy-accuracy");
        }
        Home home = Home.at(Objects.requireNonNullElse(temporaryHome, options.home()));
        Optional<Addresses> running =
                options.command() == Options.Command.CASE ? RunningServer.in(home) : Optional.empty();
        if (running.isPresent()) {
            setUp(seed, new Clients(running.get(), LocalKey.load(home.tokenKeyFile())), home);
            return;
        }
        Closeable claim = home.claim();
        addresses.requireFree();
        boolean firstStart = home.announced().isEmpty();
        home.announce(addresses);
        Path log = Logs.fileOf(home);
        Logs.sendTo(log);
        var clients = new Clients(addresses, LocalKey.load(home.tokenKeyFile()));
        var installation = new Installation(home, addresses);
        var stopped = new CompletableFuture<Boolean>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(installation, stopped), "stop"));
        try (claim;
                installation) {
            try {
                installation.start(
                        progress, () -> whileArchiving(classes, firstStart, () -> setUp(seed, clients, home)));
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

    /** A home's first start is slow anyway, and waits so that the second has the archive. A later one does not wait. */
    private void whileArchiving(@Nullable SharedClasses classes, boolean firstStart, Runnable setUp) {
        if (classes != null && firstStart) {
            progress.accept("Archiving this build's classes, which makes later starts faster");
            classes.begin();
        }
        setUp.run();
        if (classes != null && firstStart) {
            classes.await(ARCHIVE_PATIENCE);
        } else if (classes != null) {
            classes.begin();
        }
    }

    private void stop(Installation installation, CompletableFuture<Boolean> stopped) {
        if (!installation.isClosed()) {
            progress.accept("Stopping");
        }
        installation.close();
        Path temporary = temporaryHome;
        if (temporary != null) {
            FileSystemUtils.deleteRecursively(temporary.toFile());
        }
        stopped.complete(true);
    }

    private void setUp(Seed seed, Clients clients, Home home) {
        if (accuracy != null) {
            seed.load(clients, progress);
            out.println(accuracy.write(clients, progress));
            return;
        }
        if (options.command() == Options.Command.CASE) {
            out.print(new CaseRound(clients, progress).run());
            return;
        }
        if (options.command() == Options.Command.DEMO) {
            DemoRound round = DemoRound.on(seed.load(clients, progress), clients, progress);
            round.run();
            String written = round.writeReport(home.root().resolve("reports"));
            out.print(round.report() + written);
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

    private String links(Home home) throws IOException {
        String token = LocalKey.load(home.tokenKeyFile())
                .token(System.getProperty("user.name") + "@" + TEAM, Role.FORECASTER, TEAM, SIGN_IN_LIFE);
        return """
                Obriy is ready. Ctrl-C stops it.
                  console           %s/console/#token=%s
                  data service      %s/swagger-ui.html
                  forecast service  %s/swagger-ui.html
                  scenario service  %s/swagger-ui.html
                  a token           ./obriy token --role forecaster --team core --home "%s"
                """.formatted(
                addresses.scenario(), token, addresses.data(), addresses.forecast(), addresses.scenario(), home.root());
    }

    private LaunchException explained(RuntimeException failure, Path log) {
        LoggerFactory.getLogger(Launch.class).error("The start failed", failure);
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof LaunchException known) {
                return known;
            }
        }
        temporaryHome = null;
        return new LaunchException(
                "A service did not start (see " + log + "): "
                        + NestedExceptionUtils.getMostSpecificCause(failure).getMessage(),
                failure);
    }
}
