package io.obriy.benchmarks.likelihood;

import io.obriy.benchmarks.dynare.Octave;
import io.obriy.benchmarks.table.Bench;
import io.obriy.benchmarks.table.Line;
import io.obriy.benchmarks.table.Row;
import io.obriy.engine.likelihood.Likelihood;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The likelihood's time, memory and share of the core's arithmetic, also at ten times the periods and the variables. */
public final class ScaleRow implements Row {

    /** The best that the system's BLAS does on one core stands for the peak. */
    private static final String PEAK = """
            order = 1000;
            a = rand(order);
            b = rand(order);
            hand_back('flops', 2 * order^3 / min(arrayfun(@(~) seconds_each(@() a * b, 0.05), 1:6)));
            """;

    @Override
    public String name() {
        return "scale";
    }

    @Override
    public List<Line> measure(Bench bench) throws IOException, InterruptedException {
        String source = Uip.source(bench.root());
        double peak = Octave.reported(Octave.run(bench.scratch("peak"), PEAK), "flops")[0];
        List<Line> lines = new ArrayList<>(List.of(Line.figure("peak: a BLAS matrix product", "Gflop/s", peak / 1e9)));
        lines.addAll(measure(bench, "UIP likelihood", Uip.simulated(source, Uip.PERIODS), peak));
        lines.addAll(measure(bench, "ten times the periods", Uip.simulated(source, 10 * Uip.PERIODS), peak));
        lines.addAll(
                measure(bench, "ten times the variables", Uip.simulated(Uip.linked(source, 10), Uip.PERIODS), peak));
        return lines;
    }

    private static List<Line> measure(Bench bench, String work, Uip uip, double peak)
            throws IOException, InterruptedException {
        Likelihood likelihood = uip.likelihood();
        bench.agree(
                "the fast way and the plain way, " + work,
                likelihood.plainEvaluator().evaluate(likelihood.calibrated()).logLikelihood(),
                likelihood.evaluator().evaluate(likelihood.calibrated()).logLikelihood(),
                1e-7);
        Path folder = bench.scratch("scale");
        uip.write(folder);
        Footprint footprint = Footprint.of(folder);
        double seconds = bench.jmh(LikelihoodBenchmark.class, "evaluate", Map.of("folder", folder.toString()));
        return List.of(
                Line.figure(work + ": time", "ms", 1e3 * seconds),
                Line.figure(work + ": memory", "MB", footprint.bytes() / 1e6),
                Line.figure(work + ": arithmetic", "Mflop", footprint.operations() / 1e6),
                Line.figure(work + ": share of the peak", "%", 100 * footprint.operations() / seconds / peak));
    }
}
