package io.obriy.benchmarks.likelihood;

import io.obriy.engine.dense.Operations;
import io.obriy.engine.likelihood.Evaluator;
import io.obriy.engine.likelihood.Likelihood;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * What an evaluation needs besides time. It is measured in a JVM of its own, in which arithmetic is counted.
 *
 * @param bytes the heap that a prepared likelihood and one evaluator keep, with the model and the data
 */
public record Footprint(double operations, double bytes) {

    private static final int COPIES = 4;

    static Footprint of(Path folder) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-XX:MarkSweepDeadRatio=0",
                        "-XX:-UseTLAB",
                        "-D" + Operations.SWITCH + "=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Footprint.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("Counting failed:\n" + output);
        }
        List<String> lines = output.lines().toList();
        return new Footprint(
                Double.parseDouble(lines.get(lines.size() - 2)), Double.parseDouble(lines.get(lines.size() - 1)));
    }

    public static void main(String[] arguments) throws IOException {
        Uip uip = Uip.read(Path.of(arguments[0]));
        // The first use fills the parser's caches, which are not the likelihood's.
        used(uip);
        Operations.take();
        long before = heapInUse();
        List<Evaluator> kept = Stream.generate(() -> used(uip)).limit(COPIES).toList();
        try {
            System.out.println(Operations.take() / COPIES);
            System.out.println((heapInUse() - before) / COPIES);
        } finally {
            Reference.reachabilityFence(kept);
        }
    }

    private static Evaluator used(Uip uip) {
        Likelihood likelihood = uip.likelihood();
        Evaluator evaluator = likelihood.evaluator();
        evaluator.evaluate(likelihood.calibrated());
        return evaluator;
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
