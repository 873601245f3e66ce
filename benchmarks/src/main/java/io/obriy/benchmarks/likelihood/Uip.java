package io.obriy.benchmarks.likelihood;

import io.obriy.engine.condition.Observable;
import io.obriy.engine.condition.ProjectionSpec;
import io.obriy.engine.estimate.Priors;
import io.obriy.engine.language.ModelReader;
import io.obriy.engine.likelihood.Likelihood;
import io.obriy.engine.model.Model;
import io.obriy.engine.solve.Solution;
import io.obriy.engine.solve.Solver;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The reference UIP model with the 20 priors of the bundled one, and a sample. Both programs read it from the same two
 * files.
 */
final class Uip {

    /** The sample of Grui (2020). */
    static final Period FROM = Period.quarter(2006, 1);

    static final int PERIODS = 57;

    private static final int POINTS = 16;
    private static final int BURN_IN = 400;

    private final String source;
    private final double[][] data;

    /** The data are by period and observable, with NaN where a value is missing. */
    Uip(String source, double[][] data) {
        this.source = source;
        this.data = data;
    }

    static String source(Path root) throws IOException {
        String bundled = Files.readString(root.resolve("forecast-service/src/main/resources/models/uip-fx/uip-fx.mod"));
        return Files.readString(root.resolve("libs/engine/src/test/resources/io/obriy/engine/solve/uip_fx.mod"))
                + bundled.substring(bundled.indexOf("estimated_params;"));
    }

    /** Economies that share their parameters, each with the next one's output in its demand. */
    static String linked(String source, int economies) {
        Model model = ModelReader.read(source);
        String names = Stream.concat(model.variableNames().stream(), model.shockNames().stream())
                .collect(Collectors.joining("|", "\\b(", ")\\b"));
        StringBuilder linked = new StringBuilder();
        for (String line : source.lines().toList()) {
            boolean repeated = line.matches("(?!//|stderr).*" + names + ".*");
            for (int k = 0; k < (repeated ? economies : 1); k++) {
                String own = line.replaceAll(names, "$1_" + k)
                        .replace("+ e_demand", "+ 0.02*y_gap_" + (k + 1) % economies + " + e_demand");
                // Dynare's language has one list of observables.
                linked.append(line.startsWith("varobs") ? continued(own, k, economies) : own)
                        .append('\n');
            }
        }
        return linked.toString();
    }

    private static String continued(String list, int part, int parts) {
        return list.substring(part == 0 ? 0 : "varobs".length(), list.length() - (part == parts - 1 ? 0 : 1));
    }

    /** With a sample drawn from the model itself, in which nothing is missing. */
    static Uip simulated(String source, int periods) {
        Model model = ModelReader.read(source);
        Solution solution = Solver.solve(model, Map.of());
        var random = new Random(1);
        var state = new DMatrixRMaj(solution.stateCount(), 1);
        var shocks = new DMatrixRMaj(solution.shocks().size(), 1);
        double[][] data = new double[periods][];
        for (int t = -BURN_IN; t < periods; t++) {
            Arrays.setAll(
                    shocks.data,
                    s -> random.nextGaussian()
                            * Math.sqrt(solution.shockCovariance().get(s, s)));
            DMatrixRMaj next = solution.constant().copy();
            CommonOps_DDRM.multAdd(solution.transition(), state, next);
            CommonOps_DDRM.multAdd(solution.shockLoading(), shocks, next);
            state = next;
            data[Math.max(t, 0)] = model.observables().stream()
                    .mapToDouble(name -> next.get(solution.variables().indexOf(name)))
                    .toArray();
        }
        return new Uip(source, data);
    }

    static Uip read(Path folder) throws IOException {
        return new Uip(
                Files.readString(folder.resolve("model.txt")),
                Files.readAllLines(folder.resolve("data.txt")).stream()
                        .map(line -> Arrays.stream(line.split(" ", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray())
                        .toArray(double[][]::new));
    }

    void write(Path folder) throws IOException {
        Files.writeString(folder.resolve("model.txt"), source);
        write(folder.resolve("data.txt"), data);
    }

    static void write(Path file, double[][] rows) throws IOException {
        Files.write(
                file,
                Arrays.stream(rows)
                        .map(row ->
                                Arrays.stream(row).mapToObj(Double::toString).collect(Collectors.joining(" ")))
                        .toList());
    }

    Likelihood likelihood() {
        Model model = ModelReader.read(source);
        List<String> observed = model.observables();
        var history = new ProjectionSpec(
                FROM,
                FROM.plus(data.length),
                0,
                Databank.of(IntStream.range(0, observed.size())
                        .mapToObj(j -> Series.of(observed.get(j), FROM, column(j)))
                        .toList()),
                observed.stream().map(name -> new Observable(name, 0)).toList(),
                Map.of(),
                List.of());
        return Likelihood.of(model, Map.of(), Priors.of(model).names(), history, 0);
    }

    private double[] column(int observable) {
        return Arrays.stream(data).mapToDouble(row -> row[observable]).toArray();
    }

    /** Points 2% around the calibration. Every number differs between them, so each needs a solution of its own. */
    static double[][] points(Likelihood likelihood) {
        var random = new Random(2);
        return Stream.generate(() -> Arrays.stream(likelihood.calibrated())
                        .map(value -> value * (1 + 0.02 * random.nextGaussian()))
                        .toArray())
                .limit(POINTS)
                .toArray(double[][]::new);
    }
}
