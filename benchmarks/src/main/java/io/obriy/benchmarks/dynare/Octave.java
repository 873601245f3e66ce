package io.obriy.benchmarks.dynare;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Runs a script in Octave, on one thread. The script hands numbers back with {@code hand_back('name', values)}, matrices
 * column by column, and may time a call with {@code seconds_each(@() call, seconds)}.
 */
public final class Octave {

    private static final String HAND_BACK = """
            function hand_back(name, values)
              file = fopen('reported.txt', 'a');
              fprintf(file, '%s%s\\n', name, sprintf(' %.17g', values));
              fclose(file);
            end
            """;

    private static final String SECONDS_EACH = """
            function each = seconds_each(call, seconds)
              result = call();
              calls = 0;
              start = tic;
              while toc(start) < seconds
                result = call();
                calls = calls + 1;
              end
              each = toc(start) / calls;
            end
            """;

    private static final int LOG_LINES_SHOWN = 12;

    private Octave() {}

    public static Map<String, double[]> run(Path folder, String script) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("hand_back.m"), HAND_BACK);
        Files.writeString(folder.resolve("seconds_each.m"), SECONDS_EACH);
        Files.writeString(folder.resolve("benchmark_script.m"), script);
        Path reported = Files.writeString(folder.resolve("reported.txt"), "");
        Path log = folder.resolve("octave.out");
        if (start(folder, log).waitFor() != 0) {
            List<String> lines = Files.readAllLines(log);
            throw new IOException("Octave failed:\n"
                    + String.join("\n", lines.subList(Math.max(0, lines.size() - LOG_LINES_SHOWN), lines.size())));
        }
        Map<String, double[]> values = new LinkedHashMap<>();
        for (String line : Files.readAllLines(reported)) {
            String[] words = line.trim().split(" ", -1);
            values.put(
                    words[0],
                    Arrays.stream(words)
                            .skip(1)
                            .mapToDouble(word -> Double.parseDouble(word.replace("Inf", "Infinity")))
                            .toArray());
        }
        return values;
    }

    /** The text of a script that lies beside a class. */
    public static String script(Class<?> owner, String name) throws IOException {
        try (InputStream stream = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** The numbers that a script reported under a name. */
    public static double[] reported(Map<String, double[]> values, String name) {
        double[] found = values.get(name);
        if (found == null) {
            throw new IllegalStateException("Octave reported no '" + name + "', only " + values.keySet());
        }
        return found;
    }

    private static Process start(Path folder, Path log) throws IOException {
        var octave = new ProcessBuilder("octave", "--no-gui", "--quiet", "--eval", "benchmark_script")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        octave.environment().putAll(Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1"));
        try {
            return octave.start();
        } catch (IOException absent) {
            throw new IOException("Octave did not start. Install it with Dynare: apt-get install dynare", absent);
        }
    }
}
