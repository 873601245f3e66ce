package io.obriy.benchmarks.chains;

import io.obriy.benchmarks.product.Product;
import io.obriy.benchmarks.table.Bench;
import io.obriy.benchmarks.table.Line;
import io.obriy.benchmarks.table.Row;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Whole runs through the API, with the server and its PostgreSQL confined to one core and to two in turn. It needs Linux's
 * {@code taskset}, and an idle machine.
 */
public final class CoresRow implements Row {

    private static final int WARM_UPS = 3;
    private static final int PAIRS = 3;
    private static final int MOST_ATTEMPTS = 5;

    private int seed;

    @Override
    public String name() {
        return "cores";
    }

    @Override
    public List<Line> measure(Bench bench) throws IOException, InterruptedException {
        try (Product product = Product.start(bench)) {
            return List.of(
                    compare(
                            product,
                            "two chains of MA_TOT, thinned by 5",
                            Map.of("kind", "estimation", "model", "bvar-ma-tot", "thin", 5)),
                    compare(
                            product,
                            "two chains of the UIP model",
                            Map.of("kind", "estimation", "model", "uip-fx", "from", "2015-Q1", "to", "2020-Q1")),
                    compare(
                            product,
                            "8 origins of MA_TOT",
                            Map.of(
                                    "kind",
                                    "backtest",
                                    "model",
                                    "bvar-ma-tot",
                                    "firstOrigin",
                                    "2023-Q4",
                                    "lastOrigin",
                                    "2025-Q3",
                                    "horizon",
                                    8)));
        }
    }

    private Line compare(Product product, String work, Map<String, Object> request)
            throws IOException, InterruptedException {
        for (int run = 0; run < WARM_UPS; run++) {
            seconds(product, 2, request);
        }
        double[] onOne = new double[PAIRS];
        double[] onTwo = new double[PAIRS];
        for (int pair = 0; pair < PAIRS; pair++) {
            // Two cores go first, so that what the JIT has still to do counts against them.
            onTwo[pair] = seconds(product, 2, request);
            onOne[pair] = seconds(product, 1, request);
        }
        Arrays.sort(onOne);
        Arrays.sort(onTwo);
        return Line.time(work + ", on two cores", "s", onTwo[PAIRS / 2], onOne[PAIRS / 2], "one core", 1.7, 1.9);
    }

    /** Each run has a seed of its own, so that none reuses a kept posterior. */
    private double seconds(Product product, int cores, Map<String, Object> request)
            throws IOException, InterruptedException {
        confine(product, cores);
        Map<String, Object> seeded = new HashMap<>(request);
        seeded.put("seed", ++seed);
        long start = System.nanoTime();
        product.run(seeded);
        return (System.nanoTime() - start) / 1e9;
    }

    private static void confine(Product product, int cores) throws IOException, InterruptedException {
        String postmaster = Files.readAllLines(product.home().resolve("postgres/data/postmaster.pid"))
                .get(0);
        ProcessHandle postgres = ProcessHandle.of(Long.parseLong(postmaster)).orElseThrow();
        for (ProcessHandle process : Stream.concat(Stream.of(product.process(), postgres), postgres.descendants())
                .toList()) {
            // It fails if a thread ends while it goes through them.
            for (int attempt = 1; process.isAlive() && !isConfined(process, cores); attempt++) {
                if (attempt == MOST_ATTEMPTS) {
                    throw new IOException("taskset cannot confine process " + process.pid());
                }
            }
        }
    }

    private static boolean isConfined(ProcessHandle process, int cores) throws IOException, InterruptedException {
        var taskset = new ProcessBuilder("taskset", "-apc", "0-" + (cores - 1), Long.toString(process.pid()));
        return taskset.redirectErrorStream(true)
                        .redirectOutput(Redirect.DISCARD)
                        .start()
                        .waitFor()
                == 0;
    }
}
