package io.obriy.benchmarks.bvar;

import io.obriy.benchmarks.table.Bench;
import io.obriy.benchmarks.table.Line;
import io.obriy.benchmarks.table.Row;
import io.obriy.engine.bvar.Gibbs;
import java.util.List;

/** MA_TOT's two chains and their summaries on two threads against one, in the engine alone. */
public final class ChainsRow implements Row {

    @Override
    public String name() {
        return "chains";
    }

    @Override
    public List<Line> measure(Bench bench) {
        // The first runs only warm the JIT, which would otherwise take a core from the chains.
        seconds(2);
        return List.of(
                Line.time("two chains of MA_TOT in the engine", "s", seconds(2), seconds(1), "one thread", 1.7, 1.9));
    }

    private static double seconds(int threads) {
        return Timed.warm(() ->
                        Gibbs.sample(MaTot.SPEC, MaTot.DATA, MaTot.sampling(MaTot.DRAWS, threads), MaTot.UNWATCHED))
                .seconds();
    }
}
