package io.obriy.benchmarks.likelihood;

import io.obriy.engine.likelihood.Evaluator;
import io.obriy.engine.likelihood.Likelihood;
import java.io.IOException;
import java.nio.file.Path;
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

/** One evaluation, solution included, each at another point than the last. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
public class LikelihoodBenchmark {

    /** Where a {@link Uip} was written. */
    @Param(".")
    public String folder;

    private Evaluator evaluator;
    private double[][] points;
    private int next;

    @Setup
    public void prepare() throws IOException {
        Likelihood likelihood = Uip.read(Path.of(folder)).likelihood();
        evaluator = likelihood.evaluator();
        points = Uip.points(likelihood);
    }

    @Benchmark
    public double evaluate() {
        next = (next + 1) % points.length;
        return evaluator.evaluate(points[next]).logLikelihood();
    }
}
