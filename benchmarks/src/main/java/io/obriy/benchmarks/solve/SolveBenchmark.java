package io.obriy.benchmarks.solve;

import io.obriy.engine.language.ModelReader;
import io.obriy.engine.solve.Solution;
import io.obriy.engine.solve.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** From a model that has been read to its solution: the calibration, the coefficients, the rule and its checks. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
public class SolveBenchmark {

    @Param("forecast-service/src/main/resources/models/qpm/qpm.mod")
    public String file;

    private Solver solver;

    @Setup
    public void prepare() throws IOException {
        solver = Solver.of(ModelReader.read(Files.readString(Path.of(file))));
    }

    @Benchmark
    public Solution solve() {
        return solver.solve(Map.of());
    }
}
