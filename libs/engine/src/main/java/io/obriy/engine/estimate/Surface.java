package io.obriy.engine.estimate;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * Finite differences of a log density around one point. Each step is fitted to the density's own width along its axis,
 * and is taken to one side only where the other is rejected.
 */
final class Surface {

    /** A step as a share of the width. */
    private static final double STEP = 0.01;

    private final double[] centre;
    private final double height;
    private final double[] steps;
    private final double[] ahead;
    private final double[] behind;
    private final double[] bends;

    /** The widths are the most that the density's own are taken to be. */
    Surface(ToDoubleFunction<double[]> density, double[] centre, double[] widths) {
        this.centre = centre;
        height = density.applyAsDouble(centre);
        steps = new double[centre.length];
        ahead = new double[centre.length];
        behind = new double[centre.length];
        bends = new double[centre.length];
        for (int i = 0; i < centre.length; i++) {
            fitStep(density, i, STEP * widths[i]);
        }
    }

    private void fitStep(ToDoubleFunction<double[]> density, int axis, double longest) {
        double step = longest;
        for (int attempt = 0; attempt < 8; attempt++) {
            double forward = density.applyAsDouble(moved(centre, axis, step));
            double backward = density.applyAsDouble(moved(centre, axis, -step));
            boolean turned = !Double.isFinite(forward);
            steps[axis] = turned ? -step : step;
            ahead[axis] = turned ? backward : forward;
            behind[axis] = turned ? forward : backward;
            double second = Double.isFinite(behind[axis])
                    ? forward - 2 * height + backward
                    : density.applyAsDouble(moved(centre, axis, 2 * steps[axis])) - 2 * ahead[axis] + height;
            bends[axis] = -second / (step * step);
            if (Math.abs(second) < 4 * STEP * STEP) {
                return;
            }
            step *= Double.isFinite(second) ? Math.max(0.01, STEP / Math.sqrt(Math.abs(second))) : 0.1;
        }
    }

    static double[] moved(double[] point, int axis, double step) {
        double[] moved = point.clone();
        moved[axis] += step;
        return moved;
    }

    /** About the standard deviation along each axis when the others are held. */
    double[] widths() {
        return Arrays.stream(steps).map(step -> Math.abs(step) / STEP).toArray();
    }

    /** The rejected point one step away along an axis, as a change of that coordinate; zero if there is none. */
    double blockedStep(int axis) {
        return Double.isFinite(behind[axis]) ? 0 : -steps[axis];
    }

    /** A row of minus the Hessian, up to the diagonal. An entry that cannot be measured is zero. */
    double[] curvatures(ToDoubleFunction<double[]> density, int row) {
        double[] entries = new double[row + 1];
        for (int column = 0; column < row; column++) {
            double forward = corner(density, row, column, 1) - ahead[row] - ahead[column] + height;
            double backward = corner(density, row, column, -1) - behind[row] - behind[column] + height;
            double second = Arrays.stream(new double[] {forward, backward})
                    .filter(Double::isFinite)
                    .average()
                    .orElse(0);
            entries[column] = -second / (steps[row] * steps[column]);
        }
        entries[row] = Double.isFinite(bends[row]) ? bends[row] : 0;
        return entries;
    }

    private double corner(ToDoubleFunction<double[]> density, int row, int column, int side) {
        return density.applyAsDouble(moved(moved(centre, row, side * steps[row]), column, side * steps[column]));
    }
}
