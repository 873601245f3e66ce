package io.obriy.engine.simultaneous;

import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Solves a plan's blocks, period after period. */
final class Recursion {

    private static final int MOST_SWEEPS = 5;

    private final Layout layout;
    private final SimulationSpec spec;
    private final Plan plan;
    private final double[] lastGuesses;

    /** The initial values are guesses for the variables that have no data. */
    Recursion(Layout layout, SimulationSpec spec, Plan plan, Map<String, Double> initialValues) {
        this.layout = layout;
        this.spec = spec;
        this.plan = plan;
        lastGuesses = layout.names().stream()
                .mapToDouble(name -> initialValues.getOrDefault(name, 1.0))
                .toArray();
    }

    Plan plan() {
        return plan;
    }

    Layout layout() {
        return layout;
    }

    int firstRow() {
        return plan.grid().row(spec.start());
    }

    /** Solves the horizon in place. */
    void solve(double[] cells) {
        for (int t = 0; t < spec.horizon(); t++) {
            solve(cells, t);
        }
    }

    void solve(double[] cells, int t) {
        int row = firstRow() + t * layout.width();
        List<Block> blocks = plan.blocks().get(t);
        for (int b = 0; b < blocks.size(); b++) {
            Block block = blocks.get(b);
            guess(block, cells, row);
            Failure failure = Newton.solve(block, cells, row);
            if (failure != null) {
                throw new InvalidInputException(failure.fault(place(t, b)));
            }
        }
    }

    /** Starts from the period before. An unknown with no past is first fitted to the others, lest it lead to a far root. */
    private void guess(Block block, double[] cells, int row) {
        List<Block> unguessed = new ArrayList<>();
        for (int i = 0; i < block.size(); i++) {
            int slot = block.unknowns()[i];
            double earlier = cells[row - layout.width() + slot];
            if (!Double.isNaN(earlier) && (layout.isEndogenous(slot) || Double.isNaN(cells[row + slot]))) {
                cells[row + slot] = earlier;
            } else if (Double.isNaN(cells[row + slot])) {
                cells[row + slot] = lastGuesses[slot];
                unguessed.add(Block.of(block.equations().get(i), slot));
            }
        }
        if (unguessed.size() < block.size()) {
            for (int sweep = 0; sweep < Math.min(unguessed.size(), MOST_SWEEPS); sweep++) {
                unguessed.forEach(single -> Newton.solve(single, cells, row));
            }
        }
    }

    String place(int t, int block) {
        List<Block> blocks = plan.blocks().get(t);
        return "In " + spec.start().plus(t) + ", block " + (block + 1) + " of " + blocks.size() + " ("
                + Names.list(Arrays.stream(blocks.get(block).unknowns())
                        .sorted()
                        .mapToObj(layout::name)
                        .toList()) + ")";
    }

    /** Refuses a plan that lacks values, with one fault for each series. Returns the cells of data that it reads. */
    BitSet requireValues() {
        Grid grid = plan.grid();
        var solved = new BitSet();
        var read = new BitSet();
        Map<String, Fault> faults = new LinkedHashMap<>();
        for (int t = 0; t < spec.horizon(); t++) {
            int row = firstRow() + t * layout.width();
            if (!spec.dynamic()) {
                solved.clear();
            }
            for (int b = 0; b < plan.blocks().get(t).size(); b++) {
                Block block = plan.blocks().get(t).get(b);
                Arrays.stream(block.unknowns()).forEach(slot -> solved.set(row + slot));
                for (CompiledEquation equation : block.equations()) {
                    for (CompiledEquation.Input input : equation.inputs()) {
                        int cell = row + input.offset();
                        if (!solved.get(cell)) {
                            read.set(cell);
                            if (Double.isNaN(grid.cells()[cell])
                                    && !faults.containsKey(input.value().name())) {
                                faults.put(
                                        input.value().name(),
                                        missing(place(t, b), equation.relation(), input, grid.periodOf(cell)));
                            }
                        }
                    }
                }
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(List.copyOf(faults.values()));
        }
        return read;
    }

    private Fault missing(String place, Relation relation, CompiledEquation.Input input, Period period) {
        String value = "'" + input.value().name() + "' in " + period;
        if (layout.isEndogenous(input.slot())) {
            return relation.fault(
                    place + ", " + relation.label() + " needs " + input.value().label() + ", and the starting value of "
                            + value + " is missing",
                    "Add it to the data, or start in a period whose lags the data have.");
        }
        return relation.fault(
                place + ", " + relation.label() + " needs the exogenous " + value + ", which is missing",
                "Give its path in the data or in a fix tune, or shorten the horizon. If it is a residual, declare it as 'varexo "
                        + input.value().name() + " (residual);'.");
    }
}
