package io.obriy.engine.estimate;

import io.obriy.engine.dense.Rows;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Climbs a log density that is minus infinity in places, which library optimisers do not allow for. It is BFGS with
 * backtracking (Nocedal and Wright 2006, chapter 6), restarted until that gains nothing. Where it ends against rejected
 * points, random steps slide along them.
 */
final class Climb {

    private static final int MOST_ROUNDS = 8;
    private static final int MOST_ITERATIONS = 400;
    private static final double SETTLED = 1e-8;
    private static final double SETTLED_ROUND = 1e-4;
    private static final double SLOPE_STEP = 2e-5;

    /** The longest move, in the prior's widths: a longer one may land where a free coordinate no longer matters. */
    private static final double LONGEST_MOVE = 2;

    private final ToDoubleFunction<double[]> density;
    private final double[] priorWidths;
    private double[] point;
    private double height;

    private Climb(ToDoubleFunction<double[]> density, double[] start, double[] priorWidths) {
        this.density = density;
        this.priorWidths = priorWidths;
        point = start;
        height = density.applyAsDouble(start);
    }

    /** A local maximum, from a start that is not rejected. */
    static Climb from(
            double[] start, ToDoubleFunction<double[]> density, double[] priorWidths, UniformRandomProvider random) {
        var climb = new Climb(density, start, priorWidths);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double before = climb.height;
            var surface = new Surface(density, climb.point, priorWidths);
            climb.ascend(surface.widths());
            for (int axis = 0; axis < start.length; axis++) {
                if (surface.blockedStep(axis) != 0) {
                    climb.slide(surface.widths(), ZigguratSampler.NormalizedGaussian.of(random));
                    break;
                }
            }
            if (!(climb.height - before > SETTLED_ROUND)) {
                break;
            }
        }
        return climb;
    }

    double[] point() {
        return point;
    }

    double height() {
        return height;
    }

    private void ascend(double[] widths) {
        int size = point.length;
        double[][] inverseCurvature = new double[size][size];
        for (int i = 0; i < size; i++) {
            inverseCurvature[i][i] = widths[i] * widths[i];
        }
        double[] slope = slope(widths);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] direction = new double[size];
            Rows.addProduct(direction, slope, inverseCurvature);
            double[] origin = point;
            double before = height;
            if (!advance(direction, Rows.dot(direction, slope)) || height - before < SETTLED) {
                return;
            }
            double[] move = point.clone();
            Rows.add(move, -1, origin);
            double[] fall = slope;
            slope = slope(widths);
            Rows.add(fall, -1, slope);
            learn(inverseCurvature, move, fall);
        }
    }

    private double[] slope(double[] widths) {
        double[] slope = new double[point.length];
        for (int i = 0; i < slope.length; i++) {
            double step = SLOPE_STEP * widths[i];
            double rise = density.applyAsDouble(Surface.moved(point, i, step)) - height;
            if (!Double.isFinite(rise)) {
                rise = Math.min(0, height - density.applyAsDouble(Surface.moved(point, i, -step)));
            }
            slope[i] = rise / step;
        }
        return slope;
    }

    private boolean advance(double[] direction, double promise) {
        double length = 1;
        for (int i = 0; i < direction.length; i++) {
            length = Math.min(length, LONGEST_MOVE * priorWidths[i] / Math.abs(direction[i]));
        }
        for (int attempt = 0; attempt < 25 && promise > 0; attempt++) {
            if (tryMove(direction, length, 1e-4 * length * promise)) {
                return true;
            }
            length *= 0.4;
        }
        return false;
    }

    private boolean tryMove(double[] direction, double length, double leastGain) {
        double[] trial = point.clone();
        Rows.add(trial, length, direction);
        double reached = density.applyAsDouble(trial);
        boolean higher = reached > height + leastGain;
        if (higher) {
            point = trial;
            height = reached;
        }
        return higher;
    }

    private static void learn(double[][] inverseCurvature, double[] move, double[] fall) {
        double bend = Rows.dot(move, fall);
        if (!(bend > 1e-14)) {
            return;
        }
        double[] image = new double[move.length];
        Rows.addProduct(image, fall, inverseCurvature);
        double weight = (1 + Rows.dot(fall, image) / bend) / bend;
        for (int i = 0; i < move.length; i++) {
            Rows.add(inverseCurvature[i], weight * move[i] - image[i] / bend, move);
            Rows.add(inverseCurvature[i], -move[i] / bend, image);
        }
    }

    /** Random steps that lengthen after a success and shorten after a failure. */
    private void slide(double[] widths, ContinuousSampler normal) {
        double length = 0.1;
        double[] direction = new double[point.length];
        for (int attempt = 0; attempt < 200 + 20 * point.length; attempt++) {
            for (int i = 0; i < direction.length; i++) {
                direction[i] = widths[i] * normal.sample();
            }
            length = tryMove(direction, length, 0) ? Math.min(1, 1.5 * length) : 0.97 * length;
        }
    }
}
