package io.obriy.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.standalone.home.Addresses;
import io.obriy.standalone.home.LaunchException;
import io.obriy.testkit.Api;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A command run as its user runs it: in a process of its own, seen through its output and its exit status. */
final class Obriy implements AutoCloseable {

    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Process process;
    private final Path out;
    private final Path err;

    Obriy(ProcessBuilder command, Path scratch) throws IOException {
        this.out = Files.createTempFile(scratch, "out", ".txt");
        this.err = Files.createTempFile(scratch, "err", ".txt");
        this.process = command.directory(scratch.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
    }

    /** What the launch script runs, on the classes under test. Relative paths are under {@code scratch}. */
    static Obriy start(Path scratch, String... arguments) throws IOException {
        return new Obriy(
                new ProcessBuilder(
                        Stream.concat(java().stream(), Stream.of(arguments)).toList()),
                scratch);
    }

    static List<String> java() {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-DontCompileHugeMethods",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
    }

    /** The first of three free ports in a row, below the range from which the system picks its own. */
    static int freePorts() {
        while (true) {
            int first = ThreadLocalRandom.current().nextInt(20_000, 30_000);
            try {
                new Addresses(first).requireFree();
                return first;
            } catch (LaunchException taken) {
                // Try another.
            }
        }
    }

    /** Waits for the scenario service's readiness, which is all that a client has to go by. */
    Obriy awaitReady(int port) throws IOException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!isReady(port)) {
            assertThat(process.isAlive() && Instant.now().isBefore(deadline))
                    .as(errors())
                    .isTrue();
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        return this;
    }

    private static boolean isReady(int port) {
        try {
            return Api.at(port + 2).get("/actuator/health/readiness").status() == 200;
        } catch (UncheckedIOException notListening) {
            return false;
        }
    }

    boolean isAlive() {
        return process.isAlive();
    }

    int exitStatus() {
        return process.onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    /** The standard output of a command that must succeed. */
    String output() throws IOException {
        assertThat(exitStatus()).as(errors()).isZero();
        return Files.readString(out);
    }

    /** The one line of a command that must fail. */
    String complaint() throws IOException {
        assertThat(exitStatus()).isNotZero();
        assertThat(out).isEmptyFile();
        assertThat(errors()).hasLineCount(1);
        return errors();
    }

    /** The standard output so far. */
    String printed() throws IOException {
        return Files.readString(out);
    }

    String errors() throws IOException {
        return Files.readString(err);
    }

    void kill() {
        process.destroyForcibly();
        exitStatus();
    }

    /** Sends SIGTERM, and waits for the end. */
    @Override
    public void close() {
        process.destroy();
        exitStatus();
    }
}
