package io.obriy.engine.simultaneous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Equations that are solved together within a period, each with the slot of the unknown that it is matched to. */
final class Block {

    /** A place in the Jacobian that is not always zero. */
    private record Entry(int equation, int unknown, Term slope) {}

    /** The Jacobian at a point, and each equation's size there: its terms, and what the unknowns add to them. */
    static final class Tangent {
        final double[][] jacobian;
        final double[] sizes;
        /** An equation whose derivative is not finite, or -1. */
        int steep = -1;

        private Tangent(int size) {
            jacobian = new double[size][size];
            sizes = new double[size];
        }
    }

    private final List<CompiledEquation> equations;
    private final int[] unknowns;
    private final List<Entry> entries = new ArrayList<>();
    private final @Nullable Term definition;

    Block(List<CompiledEquation> equations, int[] unknowns) {
        this.equations = List.copyOf(equations);
        this.unknowns = unknowns;
        Map<Integer, Integer> columns = new HashMap<>();
        Arrays.stream(unknowns).forEach(slot -> columns.put(slot, columns.size()));
        for (int i = 0; i < unknowns.length; i++) {
            for (CompiledEquation.Input input : equations.get(i).inputs()) {
                Integer column = columns.get(input.offset());
                if (column != null) {
                    entries.add(new Entry(i, column, input.slope()));
                }
            }
        }
        definition = unknowns.length == 1 ? equations.get(0).definitionOf(unknowns[0]) : null;
    }

    static Block of(CompiledEquation equation, int unknown) {
        return new Block(List.of(equation), new int[] {unknown});
    }

    int size() {
        return unknowns.length;
    }

    List<CompiledEquation> equations() {
        return equations;
    }

    int[] unknowns() {
        return unknowns;
    }

    /** The formula that solves a block of one explicit equation. */
    @Nullable
    Term definition() {
        return definition;
    }

    double[] read(double[] cells, int row) {
        double[] values = new double[size()];
        Arrays.setAll(values, j -> cells[row + unknowns[j]]);
        return values;
    }

    void write(double[] values, double[] cells, int row) {
        for (int j = 0; j < values.length; j++) {
            cells[row + unknowns[j]] = values[j];
        }
    }

    double[] gaps(double[] cells, int row) {
        double[] gaps = new double[size()];
        Arrays.setAll(gaps, i -> equations.get(i).gap(cells, row));
        return gaps;
    }

    Tangent tangent(double[] cells, int row) {
        var tangent = new Tangent(size());
        Arrays.setAll(tangent.sizes, i -> Newton.LEAST_SIZE + equations.get(i).termSizes(cells, row));
        for (Entry entry : entries) {
            double slope = entry.slope().at(cells, row);
            if (Double.isFinite(slope)) {
                tangent.jacobian[entry.equation()][entry.unknown()] = slope;
                tangent.sizes[entry.equation()] += Math.abs(slope * cells[row + unknowns[entry.unknown()]]);
            } else {
                tangent.steep = entry.equation();
            }
        }
        return tangent;
    }

    /** Sizes that allow for a step, so that an equation whose terms are all zero so far does not forbid it. */
    double[] sizesOver(double[] step, double[] sizes, double[] cells, int row) {
        double[] widened = sizes.clone();
        for (Entry entry : entries) {
            widened[entry.equation()] += Math.abs(entry.slope().at(cells, row) * step[entry.unknown()]);
        }
        return widened;
    }
}
