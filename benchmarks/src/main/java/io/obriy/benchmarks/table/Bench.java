package io.obriy.benchmarks.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** What every row measures with: folders, JMH, and the check that two answers agree. */
public final class Bench implements AutoCloseable {

    private final Path root;
    private final Path scratch;
    private final List<String> notes = new ArrayList<>();

    public Bench(Path root) throws IOException {
        this.root = root.toAbsolutePath().normalize();
        scratch = Files.createTempDirectory("obriy-benchmarks");
        // An embedded PostgreSQL may run as another user, who must reach its folder.
        scratch.toFile().setExecutable(true, false);
    }

    /** The checkout. */
    public Path root() {
        return root;
    }

    /** The outside files, beside the checkout. */
    public Path shared() {
        return root.resolveSibling("shared");
    }

    /** A new folder, which is removed at the end. */
    public Path scratch(String name) {
        try {
            Path folder = scratch.resolve(name);
            for (int copy = 2; Files.exists(folder); copy++) {
                folder = scratch.resolve(name + copy);
            }
            return Files.createDirectories(folder);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public void agree(String what, double expected, double actual, double tolerance) {
        agree(what, new double[] {expected}, new double[] {actual}, tolerance);
    }

    /** Requires each number to be within an absolute tolerance of the reference's, and notes the largest difference. */
    public void agree(String what, double[] expected, double[] actual, double tolerance) {
        if (expected.length != actual.length || expected.length == 0) {
            throw new Disagreement(
                    what + ": the reference has " + expected.length + " numbers, and Obriy " + actual.length);
        }
        double largest = 0;
        for (int i = 0; i < expected.length; i++) {
            double difference = Math.abs(expected[i] - actual[i]);
            if (!(difference <= tolerance)) {
                throw new Disagreement(what + ", number " + (i + 1) + ": the reference has " + expected[i]
                        + ", and Obriy " + actual[i] + "; they may differ by " + tolerance);
            }
            largest = Math.max(largest, difference);
        }
        note(String.format(Locale.ROOT, "Agreed to %.1e (%.0e allowed): %s.", largest, tolerance, what));
    }

    /** The mean score of one JMH benchmark, in the mode and the unit that its annotations give. */
    public double jmh(Class<?> benchmark, String method, Map<String, String> parameters) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach(options::param);
        try {
            return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
        } catch (RunnerException failure) {
            throw new IllegalStateException(benchmark.getSimpleName() + "." + method + ": " + failure, failure);
        }
    }

    /** Adds a remark under the table. */
    public void note(String text) {
        notes.add(text);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> paths = Files.walk(scratch)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        }
    }
}
