package io.obriy.engine.solve;

import io.obriy.engine.model.Expression.Dated;
import io.obriy.engine.model.Expression.Named;
import io.obriy.engine.model.Expression.Parameter;
import io.obriy.engine.model.ParameterValues;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A path on which each variable, or its log, changes by the same amount in every period. A search moves it. */
final class SteadyPath {

    /** A date far enough from the first two to show whether a path that fits those lasts. */
    static final int LATER = 12;

    private static final double NO_CHANGE = 1e-10;
    private static final double PASSES_FOR_ZERO = 1e-8;
    private static final double SMALL = 1e-2;
    private static final double VANISHED = 1e-28;

    final double[] levels;
    final double[] changes;
    private final Map<String, Integer> variables;
    private final boolean[] logs;
    private final double[] leastSizes;
    private final ParameterValues values;

    SteadyPath(Map<String, Integer> variables, boolean[] logs, ParameterValues values) {
        this.variables = variables;
        this.logs = logs;
        this.values = values;
        levels = new double[logs.length];
        changes = new double[logs.length];
        leastSizes = new double[logs.length];
        Arrays.fill(leastSizes, 1);
    }

    SteadyPath copy() {
        var copy = new SteadyPath(variables, logs, values);
        copy.setTo(this);
        return copy;
    }

    void setTo(SteadyPath other) {
        System.arraycopy(other.levels, 0, levels, 0, levels.length);
        System.arraycopy(other.changes, 0, changes, 0, changes.length);
    }

    /** The value of every name, in its own units, in an equation written for a date. */
    ToDoubleFunction<Named> at(int date) {
        return term -> {
            if (term instanceof Parameter) {
                return values.parameters().getOrDefault(term.name(), Double.NaN);
            }
            Integer variable = variables.get(term.name());
            return variable == null
                    ? values.shockMeans().getOrDefault(term.name(), 0.0)
                    : value(variable, date + (term instanceof Dated dated ? dated.shift() : 0));
        };
    }

    double state(int variable, int date) {
        return levels[variable] + date * changes[variable];
    }

    double value(int variable, int date) {
        return logs[variable] ? StrictMath.exp(state(variable, date)) : state(variable, date);
    }

    void setValue(int variable, double value) {
        levels[variable] = logs[variable] ? StrictMath.log(value) : value;
    }

    /** The derivative by the state, which for a log-variable is its log. */
    double slope(Formula.Slope slope, int date) {
        return slope.derivative().evaluate(at(date)) * valuePerState(slope.variable(), date + slope.shift());
    }

    double valuePerState(int variable, int date) {
        return logs[variable] ? value(variable, date) : 1;
    }

    double typicalSize(int variable) {
        return logs[variable] ? 1 : Math.max(leastSizes[variable], Math.abs(levels[variable]));
    }

    void roundToZero(int variable) {
        if (Math.abs(levels[variable]) < PASSES_FOR_ZERO * leastSizes[variable]) {
            levels[variable] = 0;
        }
    }

    void forgetSizes(List<Integer> some) {
        some.forEach(variable -> leastSizes[variable] = 1);
    }

    /**
     * Tells a tiny level, such as a marginal utility, from a zero with rounding error: it is tiny if all the equations
     * that it occurs in are as small. It is then judged against its own size.
     */
    void learnSizes(List<Formula> formulas, List<Integer> some) {
        some.forEach(variable -> leastSizes[variable] = levels[variable] == 0 ? 1 : 0);
        for (int sweep = 0; sweep < 2; sweep++) {
            double[] sizes = new double[levels.length];
            for (Formula formula : formulas) {
                double scale = formula.scale(this, 0);
                for (Formula.Slope slope : formula.slopes()) {
                    double size = scale / Math.abs(slope(slope, 0));
                    sizes[slope.variable()] = Math.max(sizes[slope.variable()], Double.isFinite(size) ? size : 0);
                }
            }
            for (int variable : some) {
                double size = sizes[variable];
                leastSizes[variable] = levels[variable] != 0 && size > VANISHED && size < SMALL ? size : 1;
            }
        }
    }

    boolean grows(int variable) {
        return Math.abs(changes[variable]) > NO_CHANGE * typicalSize(variable);
    }

    boolean grows() {
        return IntStream.range(0, levels.length).anyMatch(this::grows);
    }
}
