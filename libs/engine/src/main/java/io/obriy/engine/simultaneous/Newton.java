package io.obriy.engine.simultaneous;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves one block in one period by Newton's method with a backtracking line search (Dennis and Schnabel 1996, chapter
 * 6). Each gap is measured against its own equation's size, so units do not matter.
 */
final class Newton {

    /** Lets a block whose solution is zero throughout converge. */
    static final double LEAST_SIZE = 1e-100;

    private static final double TOLERANCE = 1e-14;
    private static final double SUFFICIENT_FALL = 1e-4;
    private static final int MOST_STEPS = 100;
    private static final int MOST_HALVINGS = 60;
    private static final int MOST_SWEEPS = 16;

    private final Block block;
    private final double[] cells;
    private final int row;

    private Newton(Block block, double[] cells, int row) {
        this.block = block;
        this.cells = cells;
        this.row = row;
    }

    /** Starts from the values in the cells, and leaves the solution there, or else those values. Null on success. */
    static @Nullable Failure solve(Block block, double[] cells, int row) {
        Term definition = block.definition();
        if (definition != null) {
            double value = definition.at(cells, row);
            if (!Double.isFinite(value)) {
                return Failure.noValue(block.equations().get(0), cells, row);
            }
            cells[row + block.unknowns()[0]] = value;
            return null;
        }
        var newton = new Newton(block, cells, row);
        double[] guess = block.read(cells, row);
        Failure failure = newton.iterate();
        if (failure != null) {
            block.write(guess, cells, row);
            failure = block.size() == 1 ? newton.fromOtherGuesses(guess[0], failure) : newton.afterSweeps(failure);
        }
        if (failure != null) {
            block.write(guess, cells, row);
        }
        return failure;
    }

    /** Tries ever larger and smaller numbers, those of the guess's sign first. */
    private @Nullable Failure fromOtherGuesses(double guess, Failure first) {
        double base = guess == 0 ? 1 : guess;
        for (int sign : new int[] {1, -1}) {
            for (double factor = 2; factor < 1e15; factor *= Math.min(factor, 100)) {
                for (double other : new double[] {base * factor, base / factor}) {
                    cells[row + block.unknowns()[0]] = sign * other;
                    if (iterate() == null) {
                        return null;
                    }
                }
            }
        }
        return first;
    }

    /** Gauss-Seidel sweeps carry a jump in the data through the block, and so bring a stale guess into the domain. */
    private @Nullable Failure afterSweeps(Failure first) {
        List<Block> singles = IntStream.range(0, block.size())
                .mapToObj(i -> Block.of(block.equations().get(i), block.unknowns()[i]))
                .toList();
        Failure telling = first;
        for (int sweep = 1; sweep <= MOST_SWEEPS; sweep++) {
            singles.forEach(single -> solve(single, cells, row));
            if (Integer.bitCount(sweep) == 1) {
                double[] swept = block.read(cells, row);
                Failure failure = iterate();
                if (failure == null) {
                    return null;
                }
                if (first.kind() == Failure.Kind.NO_VALUE) {
                    telling = failure;
                }
                block.write(swept, cells, row);
            }
        }
        return telling;
    }

    private @Nullable Failure iterate() {
        double[] gaps = block.gaps(cells, row);
        int undefined = undefined(gaps);
        if (undefined >= 0) {
            return Failure.noValue(block.equations().get(undefined), cells, row);
        }
        Failure barrier = null;
        for (int steps = 0; ; steps++) {
            Block.Tangent tangent = block.tangent(cells, row);
            int worst = worst(gaps, tangent.sizes);
            boolean solved = Math.abs(gaps[worst]) / tangent.sizes[worst] <= TOLERANCE;
            // A guess that happens to fit is still checked, as it may be one solution of many.
            if (solved && (steps > 0 || tangent.steep >= 0)) {
                return null;
            }
            if (tangent.steep >= 0) {
                return failure(Failure.Kind.SINGULAR, tangent.steep, "has no finite derivative");
            }
            var factors = new Elimination(tangent.jacobian, tangent.sizes);
            if (factors.isSingular()) {
                return steps > 0
                        ? unconverged(worst, gaps, steps, barrier)
                        : failure(
                                Failure.Kind.SINGULAR,
                                factors.dependentColumn(),
                                "does not determine its unknown: the Jacobian is singular");
            }
            if (solved) {
                return null;
            }
            double[] step = factors.solve(gaps);
            double[] sizes = block.sizesOver(step, tangent.sizes, cells, row);
            double[] from = block.read(cells, row);
            double[] before = gaps;
            double distance = norm(before, sizes);
            boolean fell = false;
            double share = 1;
            for (int halvings = 0; halvings < MOST_HALVINGS && steps < MOST_STEPS && !fell; halvings++) {
                for (int j = 0; j < from.length; j++) {
                    cells[row + block.unknowns()[j]] = from[j] - share * step[j];
                }
                gaps = block.gaps(cells, row);
                undefined = undefined(gaps);
                if (undefined >= 0 && halvings == 0) {
                    barrier = Failure.noValue(block.equations().get(undefined), cells, row);
                }
                fell = undefined < 0 && norm(gaps, sizes) < (1 - SUFFICIENT_FALL * share) * distance;
                share /= 2;
            }
            if (!fell) {
                block.write(from, cells, row);
                return isRounding(before) ? null : unconverged(worst, before, steps, barrier);
            }
        }
    }

    /** In a formula such as log(1 + x), rounding can exceed the tolerance. */
    private boolean isRounding(double[] gaps) {
        return IntStream.range(0, gaps.length)
                .allMatch(i -> Math.abs(gaps[i])
                        <= TOLERANCE
                                * (LEAST_SIZE
                                        + block.equations()
                                                .get(i)
                                                .inspect(cells, row)
                                                .rounding()));
    }

    private Failure unconverged(int worst, double[] gaps, int steps, @Nullable Failure barrier) {
        return failure(
                Failure.Kind.NO_CONVERGENCE,
                worst,
                "does not converge: its sides differ by " + Inspection.number(Math.abs(gaps[worst])) + " after " + steps
                        + " Newton steps"
                        + (barrier == null
                                ? ""
                                : ". At a full step, " + barrier.relation().label() + " " + barrier.predicate()));
    }

    private Failure failure(Failure.Kind kind, int equation, String predicate) {
        return new Failure(kind, block.equations().get(equation).relation(), predicate);
    }

    private static int undefined(double[] gaps) {
        for (int i = 0; i < gaps.length; i++) {
            if (!Double.isFinite(gaps[i])) {
                return i;
            }
        }
        return -1;
    }

    private static int worst(double[] gaps, double[] sizes) {
        int worst = 0;
        for (int i = 1; i < gaps.length; i++) {
            if (Math.abs(gaps[i]) / sizes[i] > Math.abs(gaps[worst]) / sizes[worst]) {
                worst = i;
            }
        }
        return worst;
    }

    static double norm(double[] gaps, double[] sizes) {
        double total = 0;
        for (int i = 0; i < gaps.length; i++) {
            double share = gaps[i] / sizes[i];
            total += share * share;
        }
        return Math.sqrt(total);
    }
}
