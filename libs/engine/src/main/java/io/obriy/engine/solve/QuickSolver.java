package io.obriy.engine.solve;

import io.obriy.engine.dense.Kernel;
import io.obriy.engine.dense.Rows;
import io.obriy.engine.solve.Coefficients.Block;
import io.obriy.engine.solve.Coefficients.Cell;
import java.util.Arrays;
import java.util.Random;

/**
 * Solves a linear model again and again on one thread, with no allocation. One elimination puts every state in terms
 * of the lagged and the led ones, and doubling finds the rule between those. It gives up on whatever is in doubt, for
 * {@link Solver} to judge.
 *
 * <p>It proves that no other solution is stable. The caller must still check that this one does not explode.
 */
public final class QuickSolver {

    /** In balanced units, a coefficient below this is rounding. */
    private static final double NOISE = 2e-15;

    private static final double ACCURATE = 1e-12;
    private static final double SMALLEST_PIVOT = 1e-7;

    private final Coefficients model;
    private final double noise;
    private final int past;
    private final int future;
    /** The columns of a state are the lagged states, the shocks, the constant, and then from here the led states. */
    private final int known;

    private final int[] columns;
    private final double[] values;
    private final double[] rowScale;
    private final double[] units;
    private final double[][] guess;
    private final double[][] current;
    private final double[][] states;
    private final double[][] expected;
    private final double[][] echo;
    private final double[][] anticipation;
    private final double[][] level;
    private final double[][] laggedRows;
    private final QuickDoubling doubling;
    private final Kernel kernel;

    /** A solver whose transitions have zeros in place of rounding, which tell a filter what it can leave out. */
    public QuickSolver(Coefficients model) {
        this(model, NOISE);
    }

    static QuickSolver keepingSmallCoefficients(Coefficients model) {
        return new QuickSolver(model, 0);
    }

    private QuickSolver(Coefficients model, double noise) {
        this.model = model;
        this.noise = noise;
        past = model.lagged.length;
        future = model.led.length;
        known = past + model.shocks + 1;
        columns = Arrays.stream(model.cells).mapToInt(this::columnOf).toArray();
        values = new double[columns.length];
        rowScale = new double[model.states];
        units = new double[model.states];
        current = new double[model.states][model.states];
        states = new double[model.states][known + future];
        expected = new double[future][known + future];
        echo = new double[future][future];
        anticipation = new double[future][future];
        level = new double[future][1];
        laggedRows = new double[past][];
        doubling = new QuickDoubling(past, future);
        kernel = new Kernel(model.states);
        var random = new Random(1);
        guess = new double[future][past];
        for (double[] row : guess) {
            Arrays.setAll(row, j -> (2 * random.nextDouble() - 1) / (past + 1));
        }
    }

    private int columnOf(Cell cell) {
        return switch (cell.block()) {
            case LAGGED -> Arrays.binarySearch(model.lagged, cell.column());
            case CURRENT -> cell.column();
            case LED -> known + Arrays.binarySearch(model.led, cell.column());
            case SHOCK -> past + cell.column();
            case CONSTANT -> known - 1;
        };
    }

    /** Reads the coefficients, and tells whether they differ from those read before. */
    public boolean read(double[] registers) {
        boolean changed = false;
        for (int k = 0; k < values.length; k++) {
            double value = registers[model.cells[k].register()];
            changed |= value != values[k];
            values[k] = value;
        }
        return changed;
    }

    /** Fills the motion for the coefficients last read; false if this method cannot tell. */
    public boolean solve(Motion motion) {
        balance();
        // The equations need not give the present from the past and the future, but under almost any guess they do.
        if (!solveFrom(0) && !solveFrom(1)) {
            return false;
        }
        for (int i = 0; i < model.states; i++) {
            double[] row = states[i];
            for (int j = 0; j < past; j++) {
                motion.transition[i][j] = row[j] * units[i] / units[model.lagged[j]];
            }
            for (int j = 0; j < model.shocks; j++) {
                motion.shockLoading[i][j] = row[past + j] * units[i];
            }
            motion.constant[i] = row[known - 1] * units[i];
        }
        return true;
    }

    /** After a solution: each state's response to news of next period's led states. */
    double[][] anticipation() {
        double[][] direct = new double[model.states][];
        Arrays.setAll(direct, i -> Arrays.copyOfRange(states[i], known, known + future));
        double[][] onLagged = new double[past][];
        Arrays.setAll(onLagged, i -> direct[model.lagged[i]]);
        // News moves this period's lagged states, and through the rule the led states again.
        double[][] amplified = new double[future][future];
        kernel.multiply(doubling.start, onLagged, echo, future, past, future);
        for (int i = 0; i < future; i++) {
            echo[i][i] -= 1;
            amplified[i][i] = -1 / units[model.led[i]];
        }
        kernel.solve(echo, amplified, future, future, 0);
        double[][] total = new double[model.states][future];
        for (int i = 0; i < total.length; i++) {
            kernel.addProduct(total[i], future, Rows.scaled(direct[i], units[i]), amplified, future);
        }
        return total;
    }

    /** Scales equations and then states by powers of two, so that the largest coefficient of each is near 1. */
    private void balance() {
        Arrays.fill(rowScale, 0);
        Arrays.fill(units, 0);
        for (int k = 0; k < values.length; k++) {
            Cell cell = model.cells[k];
            if (isOnState(cell)) {
                rowScale[cell.row()] = Math.max(rowScale[cell.row()], Math.abs(values[k]));
            }
        }
        invert(rowScale);
        for (int k = 0; k < values.length; k++) {
            Cell cell = model.cells[k];
            if (isOnState(cell)) {
                units[cell.column()] = Math.max(units[cell.column()], Math.abs(values[k]) * rowScale[cell.row()]);
            }
        }
        invert(units);
    }

    private static void invert(double[] sizes) {
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = sizes[i] == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(sizes[i]));
        }
    }

    private static boolean isOnState(Cell cell) {
        return cell.block() != Block.SHOCK && cell.block() != Block.CONSTANT;
    }

    private double balanced(int k) {
        Cell cell = model.cells[k];
        return values[k] * rowScale[cell.row()] * (isOnState(cell) ? units[cell.column()] : 1);
    }

    private boolean solveFrom(double guessWeight) {
        if (!eliminate(guessWeight)) {
            return false;
        }
        for (int i = 0; i < past; i++) {
            laggedRows[i] = states[model.lagged[i]];
            copyEnds(laggedRows[i], doubling.end[i]);
        }
        for (int i = 0; i < future; i++) {
            copyEnds(states[model.led[i]], doubling.start[i]);
            Kernel.add(doubling.start[i], -guessWeight, guess[i], 0, past);
        }
        if (!doubling.converge() || !expect()) {
            return false;
        }
        double largest = 1;
        for (double[] row : states) {
            for (int j = 0; j < future; j++) {
                kernel.term(row[known + j], expected[j]);
            }
            kernel.addTo(row, known);
            largest = Math.max(largest, Kernel.flush(row, past, noise));
            if (!(Kernel.flush(row, known, 0) < 1e100)) {
                return false;
            }
        }
        return miss() <= ACCURATE * largest && doubling.diesOut(anticipation);
    }

    private boolean eliminate(double guessWeight) {
        for (int i = 0; i < model.states; i++) {
            Arrays.fill(current[i], 0);
            Arrays.fill(states[i], 0);
        }
        for (int k = 0; k < values.length; k++) {
            Cell cell = model.cells[k];
            double value = balanced(k);
            if (cell.block() == Block.CURRENT) {
                current[cell.row()][columns[k]] += value;
            } else {
                states[cell.row()][columns[k]] -= value;
            }
            if (guessWeight != 0 && cell.block() == Block.LED) {
                for (int j = 0; j < past; j++) {
                    current[cell.row()][model.lagged[j]] += value * guessWeight * guess[columns[k] - known][j];
                }
            }
        }
        return kernel.solve(current, states, model.states, known + future, SMALLEST_PIVOT);
    }

    private void copyEnds(double[] state, double[] target) {
        System.arraycopy(state, 0, target, 0, past);
        System.arraycopy(state, known, target, past, future);
    }

    /** Next period's led states under the rule, on this period's causes. */
    private boolean expect() {
        kernel.multiply(doubling.start, laggedRows, expected, future, past, known + future);
        for (int i = 0; i < future; i++) {
            for (int j = 0; j < future; j++) {
                echo[i][j] = (i == j ? 1 : 0) - expected[i][known + j];
                expected[i][known + j] = states[model.led[i]][known + j];
            }
            expected[i][known - 1] += states[model.led[i]][known - 1];
        }
        if (!kernel.solve(echo, expected, future, known + future, SMALLEST_PIVOT)) {
            return false;
        }
        // The constant is expected in every later period too.
        for (int i = 0; i < future; i++) {
            for (int j = 0; j < future; j++) {
                anticipation[i][j] = expected[i][known + j];
                echo[i][j] = (i == j ? 1 : 0) - anticipation[i][j];
            }
            level[i][0] = expected[i][known - 1];
        }
        boolean solved = kernel.solve(echo, level, future, 1, SMALLEST_PIVOT);
        for (int i = 0; i < future; i++) {
            expected[i][known - 1] = level[i][0];
        }
        return solved;
    }

    /** The largest error of the transition in the equations as they were written. */
    private double miss() {
        for (int i = 0; i < future; i++) {
            Arrays.fill(expected[i], 0);
            kernel.addProduct(expected[i], past, states[model.led[i]], laggedRows, past);
        }
        for (double[] row : current) {
            Arrays.fill(row, 0, past, 0);
        }
        for (int k = 0; k < values.length; k++) {
            Cell cell = model.cells[k];
            double[] residual = current[cell.row()];
            if (cell.block() == Block.LAGGED) {
                residual[columns[k]] += balanced(k);
            } else if (isOnState(cell)) {
                double[] term = cell.block() == Block.LED ? expected[columns[k] - known] : states[columns[k]];
                Kernel.add(residual, balanced(k), term, 0, past);
            }
        }
        return Kernel.flush(current, model.states, past, 0);
    }
}
