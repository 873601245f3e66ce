package io.obriy.engine.solve;

import io.obriy.engine.model.Model;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * Where a model settles without shocks: each variable's level, and its change per period.
 *
 * <p>The state is split into the generalised eigenspace of the root 1, where the starting point is never forgotten, and
 * the rest, which converges. A variable has a level if it has no part in that space, and a change if its part there
 * grows at a rate that does not depend on the start.
 *
 * @param levels lacks the variables whose level is undetermined; for one that grows it is the level at the start
 * @param changes lacks those with no one rate, such as prices under a random-walk target with no initial value; for
 *     a log-variable it is the gross rate
 */
public record BalancedGrowthPath(Map<String, Double> levels, Map<String, Double> changes) {

    private static final double RANK_TOLERANCE = 1e-11;
    private static final double INVOLVED = 1e-9;

    public BalancedGrowthPath {
        levels = Collections.unmodifiableMap(new LinkedHashMap<>(levels));
        changes = Collections.unmodifiableMap(new LinkedHashMap<>(changes));
    }

    /** The path that the equations and the file's initial values determine together. */
    public static BalancedGrowthPath of(Model model, Map<String, Double> overrides) {
        return of(Solver.solve(model, overrides), model.values(overrides).initialValues());
    }

    /**
     * The path through the solution's anchors and then the initial values. They are taken in order, and one that the equations and the values before it
     * already determine is passed over.
     */
    public static BalancedGrowthPath of(Solution solution, Map<String, Double> initialValues) {
        // Balanced, so that the tests of rank do not depend on the variables' units.
        DMatrixRMaj decay = CommonOps_DDRM.identity(solution.stateCount());
        CommonOps_DDRM.subtractEquals(decay, solution.transition());
        double[] units = balance(decay);
        DMatrixRMaj constant = solution.constant().copy();
        CommonOps_DDRM.divideRows(units, constant);

        DMatrixRMaj trends = generalisedNullSpace(decay);
        DMatrixRMaj projector = projector(trends, generalisedNullSpace(CommonOps_DDRM.transpose(decay, null)));
        DMatrixRMaj drift = CommonOps_DDRM.mult(projector, constant, null);
        DMatrixRMaj level =
                solve(CommonOps_DDRM.add(decay, projector, null), CommonOps_DDRM.subtract(constant, drift, null));
        for (Map<String, Double> given : List.of(solution.anchors(), initialValues)) {
            given.forEach((variable, value) -> {
                int state = solution.variables().indexOf(variable);
                anchor(state, solution.toState(variable, value) / units[state], level, trends);
            });
        }

        DMatrixRMaj trendDecay = Matrices.multiply(decay, projector);
        DMatrixRMaj change = drift.copy();
        CommonOps_DDRM.multAdd(-1, trendDecay, level, change);
        DMatrixRMaj openChange = CommonOps_DDRM.mult(trendDecay, trends, null);
        DMatrixRMaj acceleration = CommonOps_DDRM.mult(trendDecay, change, null);
        double noise = INVOLVED * Math.max(1, CommonOps_DDRM.elementMaxAbs(projector));
        boolean[] accelerates = new boolean[solution.stateCount()];
        for (int order = 0; order < trends.numCols; order++) {
            for (int i = 0; i < accelerates.length; i++) {
                accelerates[i] |=
                        Matrices.rowExceeds(acceleration, i, noise * Math.max(1, CommonOps_DDRM.elementMaxAbs(change)));
            }
            acceleration = CommonOps_DDRM.mult(trendDecay, acceleration, null);
        }

        Map<String, Double> levels = new LinkedHashMap<>();
        Map<String, Double> changes = new LinkedHashMap<>();
        for (int i = 0; i < solution.variables().size(); i++) {
            if (!accelerates[i] && !Matrices.rowExceeds(openChange, i, noise)) {
                String name = solution.variables().get(i);
                changes.put(name, solution.toOwnUnits(name, withoutNoise(units[i] * change.get(i))));
                if (!Matrices.rowExceeds(trends, i, INVOLVED)) {
                    levels.put(name, solution.toOwnUnits(name, withoutNoise(units[i] * level.get(i))));
                }
            }
        }
        return new BalancedGrowthPath(levels, changes);
    }

    /** Moves the level along the open directions until one state has its value, and closes the direction used. */
    private static void anchor(int state, double value, DMatrixRMaj level, DMatrixRMaj open) {
        if (Matrices.rowExceeds(open, state, INVOLVED)) {
            DMatrixRMaj loading = CommonOps_DDRM.extractRow(open, state, null);
            DMatrixRMaj direction = CommonOps_DDRM.multTransB(open, loading, null);
            CommonOps_DDRM.divide(direction, direction.get(state));
            CommonOps_DDRM.addEquals(level, value - level.get(state), direction);
            CommonOps_DDRM.multAdd(-1, direction, loading, open);
        }
    }

    private static double withoutNoise(double value) {
        return Math.abs(value) < RANK_TOLERANCE ? 0 : value;
    }

    public OptionalDouble level(String variable) {
        return Stream.ofNullable(levels.get(variable))
                .mapToDouble(Double::doubleValue)
                .findAny();
    }

    public OptionalDouble change(String variable) {
        return Stream.ofNullable(changes.get(variable))
                .mapToDouble(Double::doubleValue)
                .findAny();
    }

    /** Shrinks the rows that are far larger than 1 by a similarity in powers of two, and gives the factors. */
    private static double[] balance(DMatrixRMaj matrix) {
        int n = matrix.numRows;
        double[] units = new double[n];
        Arrays.fill(units, 1);
        for (int sweep = 0; sweep < 4; sweep++) {
            for (int i = 0; i < n; i++) {
                double row = 0;
                double column = 1;
                for (int j = 0; j < n; j++) {
                    row = Math.max(row, j == i ? 0 : Math.abs(matrix.get(i, j)));
                    column = Math.max(column, j == i ? 0 : Math.abs(matrix.get(j, i)));
                }
                double factor = row > 16 * column ? Math.scalb(1.0, Math.getExponent(row / column) / 2) : 1;
                units[i] *= factor;
                for (int j = 0; j < n; j++) {
                    matrix.set(i, j, matrix.get(i, j) / factor);
                    matrix.set(j, i, matrix.get(j, i) * factor);
                }
            }
        }
        return units;
    }

    /** Grows the null space by whatever the matrix maps into it, which avoids the matrix's powers. */
    private static DMatrixRMaj generalisedNullSpace(DMatrixRMaj matrix) {
        double tolerance = RANK_TOLERANCE * Math.max(1, NormOps_DDRM.normF(matrix));
        DMatrixRMaj space = Matrices.nullSpace(matrix, tolerance);
        int found = 0;
        while (space.numCols > found) {
            found = space.numCols;
            DMatrixRMaj outside = matrix.copy();
            CommonOps_DDRM.multAdd(-1, space, CommonOps_DDRM.multTransA(space, matrix, null), outside);
            space = Matrices.nullSpace(outside, tolerance);
        }
        return space;
    }

    private static DMatrixRMaj projector(DMatrixRMaj right, DMatrixRMaj left) {
        if (right.numCols != left.numCols) {
            throw unclearRoots();
        }
        if (right.numCols == 0) {
            return new DMatrixRMaj(right.numRows, right.numRows);
        }
        return CommonOps_DDRM.mult(
                right, solve(CommonOps_DDRM.multTransA(left, right, null), CommonOps_DDRM.transpose(left, null)), null);
    }

    private static DMatrixRMaj solve(DMatrixRMaj matrix, DMatrixRMaj rightSide) {
        return Matrices.solve(matrix, List.of(rightSide))
                .orElseThrow(BalancedGrowthPath::unclearRoots)
                .get(0);
    }

    private static InvalidInputException unclearRoots() {
        return new InvalidInputException(Fault.of(
                "The steady state cannot be found accurately: a root is too close to 1 to tell whether it is a unit root",
                "Make the most persistent process a random walk, or clearly less persistent."));
    }
}
