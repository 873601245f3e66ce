package io.obriy.engine.solve;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * Some steady-state equations as a function of their unknowns, with the rest of the path held. With growth the changes
 * are unknown too, and each equation must hold at two dates.
 */
final class SteadyBlock {

    static final double TOLERANCE = 1e-10;

    private final List<Formula> formulas;
    private final List<Integer> unknowns;
    private final SteadyPath path;
    private final int dates;
    private final int[] columnOf;

    SteadyBlock(List<Formula> formulas, List<Integer> unknowns, SteadyPath path, boolean growth) {
        this.formulas = formulas;
        this.unknowns = unknowns;
        this.path = path;
        dates = growth ? 2 : 1;
        columnOf = new int[path.levels.length];
        Arrays.fill(columnOf, -1);
        for (int j = 0; j < unknowns.size(); j++) {
            columnOf[unknowns.get(j)] = j;
        }
    }

    double[] point() {
        return byUnknown(path.levels, path.changes);
    }

    void forgetSizes() {
        path.forgetSizes(unknowns);
    }

    void learnSizes() {
        path.learnSizes(formulas, unknowns);
    }

    double[] typicalSizes() {
        double[] sizes = new double[path.levels.length];
        Arrays.setAll(sizes, path::typicalSize);
        return byUnknown(sizes, sizes);
    }

    private double[] byUnknown(double[] ofLevels, double[] ofChanges) {
        int count = unknowns.size();
        double[] point = new double[dates * count];
        Arrays.setAll(point, j -> (j < count ? ofLevels : ofChanges)[unknowns.get(j % count)]);
        return point;
    }

    void moveTo(double[] point) {
        int count = unknowns.size();
        for (int j = 0; j < point.length; j++) {
            (j < count ? path.levels : path.changes)[unknowns.get(j % count)] = point[j];
        }
    }

    double[] residuals() {
        double[] residuals = new double[dates * formulas.size()];
        Arrays.setAll(residuals, i -> formulas.get(i / dates).residual().evaluate(path.at(i % dates)));
        return residuals;
    }

    double[] scales() {
        double[] scales = new double[dates * formulas.size()];
        Arrays.setAll(scales, i -> formulas.get(i / dates).scale(path, i % dates));
        return scales;
    }

    DMatrixRMaj jacobian() {
        var jacobian = new DMatrixRMaj(dates * formulas.size(), dates * unknowns.size());
        for (int row = 0; row < jacobian.numRows; row++) {
            int date = row % dates;
            for (Formula.Slope slope : formulas.get(row / dates).slopes()) {
                int column = columnOf[slope.variable()];
                if (column >= 0) {
                    double value = path.slope(slope, date);
                    jacobian.add(row, column, value);
                    if (dates > 1) {
                        jacobian.add(row, unknowns.size() + column, value * (date + slope.shift()));
                    }
                }
            }
        }
        return jacobian;
    }

    /** The largest relative residual. */
    double miss() {
        double miss = 0;
        for (Formula formula : formulas) {
            miss = Math.max(miss, formula.miss(path, 0));
            if (dates > 1) {
                miss = Math.max(
                        miss, Math.max(formula.miss(path, 1), formula.miss(path, SteadyPath.LATER) / SteadyPath.LATER));
            }
        }
        return miss;
    }

    /** A root with an infinite derivative, such as an economy without capital, is of no use. */
    boolean isSolved() {
        return miss() <= TOLERANCE && formulas.stream().allMatch(formula -> formula.isSmooth(path));
    }

    /**
     * Whether the point is merely close to a pole. Near one the derivatives are huge and make any residual look small,
     * so a level that passes for zero must be able to be zero.
     */
    boolean isNearPole() {
        double[] point = point();
        unknowns.forEach(path::roundToZero);
        boolean regular =
                formulas.stream().allMatch(formula -> Double.isFinite(formula.miss(path, 0)) && formula.isSmooth(path));
        moveTo(point);
        return !regular;
    }

    /** Roughly the operations of one step of a search. */
    double stepCost() {
        double size = (double) dates * formulas.size();
        return size * size * size / 3 + 2e4 * size;
    }
}
