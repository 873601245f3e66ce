package io.obriy.benchmarks.bvar;

import io.obriy.benchmarks.table.Bench;
import io.obriy.benchmarks.table.Line;
import io.obriy.benchmarks.table.Row;
import io.obriy.engine.bvar.select.Grid;
import io.obriy.engine.bvar.select.GridSearch;
import io.obriy.engine.bvar.select.Ranking;
import java.util.List;

/** The whole default search for MA_TOT: a pilot sample, 8,640 points ranked, and the best three checked. */
public final class GridRow implements Row {

    @Override
    public String name() {
        return "grid";
    }

    @Override
    public List<Line> measure(Bench bench) {
        var search = new GridSearch(new Grid(MaTot.SPEC, Grid.publishedAxes(), MaTot.SPEC.names()), 20, 3, 2000, 1);
        Timed<Ranking> searched = Timed.warm(() -> search.run(MaTot.DATA, share -> {}));
        return List.of(Line.limit(
                "the grid of " + searched.value().points() + " points for MA_TOT", "s", searched.seconds(), 10, 2));
    }
}
