package io.obriy.engine.bvar;

import io.obriy.engine.dense.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The span of a constant and some weighted columns, by repeated Gram-Schmidt. Dependent columns do no harm. */
final class Span {

    /** The share of a column's variation below which what is left of it counts as rounding. */
    private static final double NEGLIGIBLE = 1e-10;

    private final double[] weights;
    private final List<double[]> basis = new ArrayList<>();

    Span(double[] weights) {
        this.weights = weights;
        basis.add(Rows.scaled(weights, 1 / Math.sqrt(Rows.dot(weights, weights))));
    }

    /** Adds a column, and gives the sum of squares that the earlier ones leave of it: zero if that is negligible. */
    double add(double[] column) {
        double[] rest = new double[column.length];
        Arrays.setAll(rest, t -> (column[t] - column[0]) * weights[t]);
        Rows.add(rest, -Rows.dot(rest, basis.get(0)), basis.get(0));
        double variation = Rows.dot(rest, rest);
        for (int pass = 0; pass < 2; pass++) {
            for (double[] direction : basis) {
                Rows.add(rest, -Rows.dot(rest, direction), direction);
            }
        }
        double left = Rows.dot(rest, rest);
        if (!(left > NEGLIGIBLE * variation)) {
            return 0;
        }
        basis.add(Rows.scaled(rest, 1 / Math.sqrt(left)));
        return left;
    }
}
