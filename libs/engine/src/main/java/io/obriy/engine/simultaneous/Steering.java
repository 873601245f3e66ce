package io.obriy.engine.simultaneous;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Meets a plan's targets with the smallest moves of their instruments, by Gauss-Newton steps on the whole path: the
 * iterated Kalman update of Bell and Cathey (1993). For a linear model one step gives the conditional mean.
 */
final class Steering {

    private static final double TOLERANCE = 1e-13;
    private static final double ROUNDING = 1e-10;
    private static final double SETTLED = 1e-8;
    private static final int MOST_STEPS = 80;
    /** After so many steps the mix of instruments is kept, and only its amount is sought. */
    private static final int STEPS_THAT_TURN = 30;

    private static final int MOST_HALVINGS = 40;

    private final Recursion recursion;
    private final Spread spread;
    private final Layout layout;
    private final List<Target> targets;
    private final int[] residualSlots;
    /** The cells that may move, in order. */
    private final int[] instruments;

    Steering(Recursion recursion, Spread spread) {
        this.recursion = recursion;
        this.spread = spread;
        layout = recursion.layout();
        targets = recursion.plan().targets();
        residualSlots = spread.names().stream().mapToInt(layout::slot).toArray();
        instruments = targets.stream()
                .flatMapToInt(target -> target.instruments().isEmpty()
                        ? rowsOf(target)
                                .flatMap(row -> Arrays.stream(residualSlots).map(slot -> row + slot))
                        : target.instruments().stream().mapToInt(Integer::intValue))
                .filter(cell -> !recursion.plan().pinned().contains(cell))
                .distinct()
                .sorted()
                .toArray();
    }

    private IntStream rowsOf(Target target) {
        return IntStream.iterate(recursion.firstRow(), row -> row <= target.lastCell(), row -> row + layout.width());
    }

    /** Solves the horizon in place, given the value that each target is to have. */
    void solve(double[] cells, double[] values) {
        recursion.solve(cells);
        int count = targets.size();
        if (count == 0) {
            return;
        }
        double[] origin = pick(cells);
        double[][] directions = new double[count][];
        for (int steps = 0; ; steps++) {
            double[][] gradients = Sensitivity.of(recursion, cells);
            double[][] slopes = Arrays.stream(gradients).map(this::pick).toArray(double[][]::new);
            if (steps < STEPS_THAT_TURN) {
                Arrays.setAll(directions, k -> direction(targets.get(k), gradients[k]));
            }
            double[] moved = pick(cells);
            Arrays.setAll(moved, i -> moved[i] - origin[i]);
            double[] step = step(cells, values, slopes, directions, moved);
            double[] sizes = new double[count];
            double[] expected = new double[count];
            int worst = 0;
            for (int k = 0; k < count; k++) {
                expected[k] = dot(slopes[k], step);
                sizes[k] = Newton.LEAST_SIZE + Math.abs(values[k]) + Math.abs(expected[k]) + reach(gradients[k], cells);
                worst = Math.abs(expected[k]) / sizes[k] > Math.abs(expected[worst]) / sizes[worst] ? k : worst;
            }
            double error = Math.abs(expected[worst]) / sizes[worst];
            boolean settled = dot(step, step) <= SETTLED * SETTLED * dot(moved, moved) || steps > STEPS_THAT_TURN;
            if ((error <= TOLERANCE && (settled || steps == 0)) || (steps == MOST_STEPS && error <= ROUNDING)) {
                return;
            }
            if (steps == MOST_STEPS || !advance(cells, step, expected, sizes)) {
                Target missed = targets.get(worst);
                throw refusal(
                        missed,
                        "is out of reach: the search does not converge, and ends at "
                                + Inspection.number(missed.of(cells)));
            }
        }
    }

    /** The size of all that a target is made of, which bounds its rounding. */
    private static double reach(double[] gradient, double[] cells) {
        double total = 0;
        for (int cell = 0; cell < gradient.length; cell++) {
            double effect = Math.abs(gradient[cell] * cells[cell]);
            total += Double.isFinite(effect) ? effect : 0;
        }
        return total;
    }

    /** The instruments' covariance with a target. Named ones with no size count alike, in their own units. */
    private double[] direction(Target target, double[] gradient) {
        double[] direction = new double[gradient.length];
        boolean sized = target.instruments().stream().allMatch(cell -> sizeOf(cell) > 0);
        for (int cell : target.instruments()) {
            direction[cell] = gradient[cell] * (sized ? sizeOf(cell) * sizeOf(cell) : 1);
        }
        if (target.instruments().isEmpty()) {
            rowsOf(target).forEach(row -> {
                double[] slopes = Arrays.stream(residualSlots)
                        .mapToDouble(slot -> recursion.plan().pinned().contains(row + slot) ? 0 : gradient[row + slot])
                        .toArray();
                for (int i = 0; i < residualSlots.length; i++) {
                    direction[row + residualSlots[i]] = dot(spread.covariance()[i], slopes);
                }
            });
        }
        return pick(direction);
    }

    private double sizeOf(int cell) {
        return spread.size(layout.name(cell % layout.width()));
    }

    private double[] step(double[] cells, double[] values, double[][] slopes, double[][] directions, double[] moved) {
        int count = values.length;
        double[][] effects = new double[count][count];
        double[] gaps = new double[count];
        double[] sizes = new double[count];
        for (int k = 0; k < count; k++) {
            Target target = targets.get(k);
            for (int l = 0; l < count; l++) {
                effects[k][l] = dot(slopes[k], directions[l]);
            }
            effects[k][k] += target.std() * target.std();
            if (!Double.isFinite(effects[k][k]) || effects[k][k] == 0) {
                throw refusal(target, "cannot be met: its instruments are fixed, or do not move it in time");
            }
            sizes[k] = Math.sqrt(Math.abs(effects[k][k]));
            gaps[k] = values[k] - target.of(cells) + dot(slopes[k], moved);
        }
        var factors = new Elimination(effects, sizes);
        if (factors.isSingular()) {
            throw refusal(
                    targets.get(factors.dependentColumn()), "cannot be met: the other tunes leave it no instrument");
        }
        double[] amounts = factors.solve(gaps);
        double[] step = new double[moved.length];
        for (int i = 0; i < step.length; i++) {
            step[i] = -moved[i];
            for (int k = 0; k < count; k++) {
                step[i] += amounts[k] * directions[k][i];
            }
        }
        return step;
    }

    /** Takes as much of the step as the model can be solved for, and as the targets follow as expected. */
    private boolean advance(double[] cells, double[] step, double[] expected, double[] sizes) {
        double share = 1;
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            double[] trial = cells.clone();
            for (int i = 0; i < step.length; i++) {
                trial[instruments[i]] += share * step[i];
            }
            if (solves(trial)) {
                double[] surprise = new double[expected.length];
                for (int k = 0; k < surprise.length; k++) {
                    surprise[k] = targets.get(k).of(trial) - targets.get(k).of(cells) - share * expected[k];
                }
                if (Newton.norm(surprise, sizes) <= share * (Newton.norm(expected, sizes) + 1e-3)) {
                    System.arraycopy(trial, 0, cells, 0, cells.length);
                    return true;
                }
            }
            share /= 2;
        }
        return false;
    }

    private boolean solves(double[] trial) {
        try {
            recursion.solve(trial);
            return true;
        } catch (InvalidInputException tooFar) {
            return false;
        }
    }

    private double[] pick(double[] cells) {
        return Arrays.stream(instruments).mapToDouble(cell -> cells[cell]).toArray();
    }

    private static double dot(double[] left, double[] right) {
        double total = 0;
        for (int i = 0; i < left.length; i++) {
            total += left[i] * right[i];
        }
        return total;
    }

    private static InvalidInputException refusal(Target target, String predicate) {
        return new InvalidInputException(Fault.inField(
                target.field(),
                "The value " + Inspection.number(target.value()) + " for " + target.label() + " " + predicate,
                "Change the value, name other instruments in 'shocks', or remove a tune."));
    }
}
