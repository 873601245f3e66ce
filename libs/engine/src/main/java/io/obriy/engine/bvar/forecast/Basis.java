package io.obriy.engine.bvar.forecast;

import io.obriy.engine.dense.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Linear equations {@code row · x = value}, made orthonormal as they come by Gram-Schmidt with a second pass. */
final class Basis {

    private static final double DEPENDENT = 1e-10;

    private final List<double[]> rows = new ArrayList<>();
    private final List<Double> values = new ArrayList<>();

    /** Adds an equation; if the earlier ones settle its left side, returns by how much its value exceeds that instead. */
    OptionalDouble add(double[] row, double value) {
        double[] rest = row.clone();
        double excess = reduce(rest, value);
        if (isNothing(rest, row)) {
            return OptionalDouble.of(excess);
        }
        double length = Math.sqrt(Rows.dot(rest, rest));
        rows.add(Rows.scaled(rest, 1 / length));
        values.add(excess / length);
        return OptionalDouble.empty();
    }

    /** As {@link #add}, but adds nothing. */
    OptionalDouble excess(double[] row, double value) {
        double[] rest = row.clone();
        double excess = reduce(rest, value);
        return isNothing(rest, row) ? OptionalDouble.of(excess) : OptionalDouble.empty();
    }

    /** Moves a point the shortest way to where the equations hold. */
    void project(double[] point) {
        for (int i = 0; i < rows.size(); i++) {
            Rows.add(point, values.get(i) - Rows.dot(rows.get(i), point), rows.get(i));
        }
    }

    /** The part of a vector that lies in the span of the rows. */
    double[] span(double[] vector) {
        double[] part = new double[vector.length];
        for (double[] row : rows) {
            Rows.add(part, Rows.dot(row, vector), row);
        }
        return part;
    }

    private double reduce(double[] row, double value) {
        double excess = value;
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < rows.size(); i++) {
                double overlap = Rows.dot(rows.get(i), row);
                if (overlap != 0) {
                    Rows.add(row, -overlap, rows.get(i));
                    excess -= overlap * values.get(i);
                }
            }
        }
        return excess;
    }

    private static boolean isNothing(double[] rest, double[] whole) {
        return Rows.dot(rest, rest) <= DEPENDENT * DEPENDENT * Rows.dot(whole, whole);
    }
}
