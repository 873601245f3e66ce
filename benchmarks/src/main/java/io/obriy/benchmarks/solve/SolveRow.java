package io.obriy.benchmarks.solve;

import io.obriy.benchmarks.dynare.Octave;
import io.obriy.benchmarks.table.Bench;
import io.obriy.benchmarks.table.Line;
import io.obriy.benchmarks.table.Row;
import io.obriy.engine.language.ModelReader;
import io.obriy.engine.response.ImpulseResponses;
import io.obriy.engine.solve.Solution;
import io.obriy.engine.solve.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The first-order solution of the QPM and of a large generated model, beside Dynare's. */
public final class SolveRow implements Row {

    private static final int PERIODS = 20;

    @Override
    public String name() {
        return "solve";
    }

    @Override
    public List<Line> measure(Bench bench) throws IOException, InterruptedException {
        Path qpm = bench.root().resolve("forecast-service/src/main/resources/models/qpm/qpm.mod");
        return List.of(
                compare(bench, "the QPM", Files.readString(qpm)), compare(bench, "200 variables", World.of(200)));
    }

    private static Line compare(Bench bench, String model, String source) throws IOException, InterruptedException {
        Path folder = bench.scratch("solve");
        Path file = Files.writeString(folder.resolve("model.txt"), source);
        Map<String, double[]> dynare = Octave.run(folder, Octave.script(SolveRow.class, "solve.m"));
        bench.agree(
                "every response to every shock for " + PERIODS + " periods, " + model,
                Octave.reported(dynare, "responses"),
                responses(Solver.solve(ModelReader.read(source), Map.of())),
                1e-9);
        double seconds = bench.jmh(SolveBenchmark.class, "solve", Map.of("file", file.toString()));
        double reference = Octave.reported(dynare, "seconds")[0];
        return Line.time("solution of " + model, "ms", 1e3 * seconds, 1e3 * reference, "Dynare", 1, 3);
    }

    /** By shock, variable and period. */
    private static double[] responses(Solution solution) {
        return solution.shocks().stream()
                .map(shock -> ImpulseResponses.of(solution, Map.of(shock, 1.0), PERIODS))
                .flatMap(paths -> solution.variables().stream().map(paths.responses()::get))
                .flatMap(List::stream)
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
