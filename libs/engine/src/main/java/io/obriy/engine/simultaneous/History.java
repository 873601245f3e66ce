package io.obriy.engine.simultaneous;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the equations say of the periods that have data. */
final class History {

    private History() {}

    /** Fills in the missing values that identities determine, up to a period, and returns their cells. */
    static Set<Integer> complete(Equations equations, Grid grid, Period last) {
        Set<Integer> filled = new HashSet<>();
        Layout layout = equations.layout();
        List<CompiledEquation> identities = equations.all().stream()
                .filter(one -> !one.relation().behavioural())
                .toList();
        double[] cells = grid.cells();
        for (int row = grid.row(grid.firstComplete()); row <= grid.row(last); row += layout.width()) {
            int before;
            do {
                before = filled.size();
                for (CompiledEquation identity : identities) {
                    int slot = soleMissing(identity, cells, row);
                    if (slot >= 0 && layout.isEndogenous(slot)) {
                        double earlier = cells[row - layout.width() + slot];
                        cells[row + slot] = Double.isNaN(earlier) ? 1 : earlier;
                        if (Newton.solve(Block.of(identity, slot), cells, row) == null) {
                            filled.add(row + slot);
                        } else {
                            cells[row + slot] = Double.NaN;
                        }
                    }
                }
            } while (filled.size() > before);
        }
        return filled;
    }

    /** The slot of the one current value that is missing, if the identity can give no other answer for it; else -1. */
    private static int soleMissing(CompiledEquation identity, double[] cells, int row) {
        int slot = -1;
        for (CompiledEquation.Input input : identity.inputs()) {
            if (Double.isNaN(cells[row + input.offset()])) {
                if (slot >= 0
                        || input.value().shift() != 0
                        || !(input.linear() || input.slot() == identity.variable())) {
                    return -1;
                }
                slot = input.slot();
            }
        }
        return slot;
    }

    /** The add-factor with which each behavioural equation fits the data, up to a period; missing where none can. */
    static Databank residuals(Equations equations, Grid data, Period last) {
        Period first = data.firstComplete();
        double[] cells = data.cells().clone();
        List<Series> found = new ArrayList<>();
        for (CompiledEquation equation : equations.all()) {
            if (equation.relation().behavioural()) {
                Block block = Block.of(equation, equation.addFactor());
                double[] values = new double[last.since(first) + 1];
                for (int t = 0; t < values.length; t++) {
                    int row = data.row(first.plus(t));
                    values[t] = equation.hasInputs(cells, row) && Newton.solve(block, cells, row) == null
                            ? cells[row + equation.addFactor()]
                            : Double.NaN;
                }
                found.add(Series.of(equation.relation().addFactor(), first, values)
                        .trimmed());
            }
        }
        return Databank.of(found.stream().filter(Series::hasValues).toList());
    }
}
