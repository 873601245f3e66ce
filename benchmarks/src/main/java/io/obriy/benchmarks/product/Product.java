package io.obriy.benchmarks.product;

import io.obriy.benchmarks.table.Bench;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** {@code obriy serve} in a process of its own, on free ports of loopback. */
public final class Product implements AutoCloseable {

    private static final Duration PATIENCE = Duration.ofMinutes(15);
    private static final long POLL_MILLIS = 100;
    private static final int SERVICES = 3;

    private final Process process;
    private final Path home;
    private final int port = freePorts();
    private final double secondsToReady;
    private final String token;

    private Product(List<String> obriy, Path folder) throws IOException, InterruptedException {
        home = folder.resolve("home");
        Path log = folder.resolve("serve.out");
        long begun = System.nanoTime();
        process = command(obriy, "serve", "--home", home.toString(), "--port", Integer.toString(port))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            while (!isReady()) {
                if (!process.isAlive() || System.nanoTime() - begun > PATIENCE.toNanos()) {
                    throw new IOException("Obriy did not start:\n" + Files.readString(log));
                }
                Thread.sleep(POLL_MILLIS);
            }
            secondsToReady = (System.nanoTime() - begun) / 1e9;
            Process minting = command(
                            obriy, "token", "--home", home.toString(), "--role", "forecaster", "--team", "core")
                    .start();
            token = new String(minting.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException | InterruptedException | RuntimeException failure) {
            close();
            throw failure;
        }
    }

    /** From the jar of the checkout's own build, with the launch script's options, in a new home. */
    public static Product start(Bench bench, String... javaOptions) throws IOException, InterruptedException {
        List<String> java = new ArrayList<>();
        java.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        java.addAll(List.of("-XX:+UseParallelGC", "-XX:-DontCompileHugeMethods", "-XX:MetaspaceSize=256m"));
        java.addAll(List.of(javaOptions));
        java.addAll(List.of(
                "-jar",
                bench.root().resolve("deploy/standalone/target/obriy.jar").toString()));
        return new Product(java, bench.scratch("product"));
    }

    /** Through the launch script, which builds first if it must. The home is kept in the folder. */
    public static Product launch(Bench bench, Path folder) throws IOException, InterruptedException {
        return new Product(List.of(bench.root().resolve("obriy").toString()), folder);
    }

    public double secondsToReady() {
        return secondsToReady;
    }

    public ProcessHandle process() {
        return process.toHandle();
    }

    public Path home() {
        return home;
    }

    public Service data() {
        return new Service(port, token);
    }

    public Service forecast() {
        return new Service(port + 1, token);
    }

    /** Submits a run, and gives it once it has succeeded. */
    public JsonNode run(Object request) throws IOException {
        JsonNode run = forecast().post("/runs", request);
        if (!run.required("status").asString().equals("succeeded")) {
            throw new IOException("The run is " + run.required("status") + ": " + run.path("error"));
        }
        return run;
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private boolean isReady() {
        try {
            return Service.connect(port + 2, "/actuator/health/readiness").getResponseCode()
                    == HttpURLConnection.HTTP_OK;
        } catch (IOException notListening) {
            return false;
        }
    }

    private static ProcessBuilder command(List<String> obriy, String... arguments) {
        return new ProcessBuilder(
                Stream.concat(obriy.stream(), Stream.of(arguments)).toList());
    }

    /** The first of some free ports in a row, below the range from which the system picks its own. */
    private static int freePorts() {
        return ThreadLocalRandom.current()
                .ints(20_000, 30_000)
                .filter(first -> IntStream.range(first, first + SERVICES).allMatch(Product::isFree))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isFree(int port) {
        try (var socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException taken) {
            return false;
        }
    }
}
