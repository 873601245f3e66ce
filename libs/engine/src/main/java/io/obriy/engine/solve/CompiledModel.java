package io.obriy.engine.solve;

import io.obriy.engine.model.Algebra;
import io.obriy.engine.model.Equation;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Constant;
import io.obriy.engine.model.Expression.Dated;
import io.obriy.engine.model.Expression.Shock;
import io.obriy.engine.model.Expression.Variable;
import io.obriy.engine.model.Model;
import io.obriy.engine.model.ParameterValues;
import io.obriy.engine.model.Tape;
import io.obriy.engine.solve.Coefficients.Block;
import io.obriy.engine.solve.Coefficients.Cell;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/**
 * A model's equations with one lead and one lag, each coefficient an exact derivative.
 *
 * <p>A longer lead or lag runs through a chain of auxiliary states. A shock at another date is first copied into a
 * state, so that its lead is an expectation like any other and stays right when the shock is anticipated.
 */
final class CompiledModel {

    /** The work grows with the cube of the number of states. */
    private static final int MOST_STATES = 2000;

    private record Entry(int row, int column, int shift, Dated term, Expression coefficient) {}

    private static final Expression PLUS = new Constant(1);
    private static final Expression MINUS = new Constant(-1);

    private final List<Equation> equations;
    private final List<Expression> residuals;
    private final List<String> shocks;
    private final Map<Dated, Integer> states = new LinkedHashMap<>();
    private final List<String> stateNames = new ArrayList<>();
    private final List<Entry> stateEntries = new ArrayList<>();
    private final List<Entry> shockEntries = new ArrayList<>();
    private final int[] lagged;
    private final int[] led;

    CompiledModel(Model model) {
        equations = model.equations();
        residuals = equations.stream().map(Equation::residual).toList();
        shocks = model.shockNames();
        model.variableNames().forEach(name -> addState(new Variable(name, 0)));
        for (int row = 0; row < equations.size(); row++) {
            for (Dated term : equations.get(row).occurrences()) {
                place(row, term, Algebra.derivative(residuals.get(row), term));
            }
        }
        lagged = statesAt(-1);
        led = statesAt(1);
    }

    /** The states that occur with a lag. */
    int[] lagged() {
        return lagged;
    }

    /** The states that occur with a lead. */
    int[] led() {
        return led;
    }

    /** The equations of a linear model, as they are written. */
    LinearSystem fill(ParameterValues values) {
        ToDoubleFunction<Expression.Named> atZero = symbol -> symbol instanceof Dated
                ? values.shockMeans().getOrDefault(symbol.name(), 0.0)
                : values.parameters().getOrDefault(symbol.name(), Double.NaN);
        var faults = new Faults();
        LinearSystem system = slopes(entry -> entry.coefficient().evaluate(atZero), faults);
        for (int row = 0; row < residuals.size(); row++) {
            system.constant().set(row, finite(residuals.get(row).evaluate(atZero), row, faults));
        }
        faults.throwIfAny();
        system.equilibrate();
        return system;
    }

    int stateCount() {
        return states.size();
    }

    /** The same equations as {@link #fill} gives, on a tape. */
    Coefficients write(Tape tape, ToIntFunction<Expression.Named> registerOf) {
        List<Cell> cells = new ArrayList<>();
        for (Entry entry : stateEntries) {
            Block block = entry.shift() < 0 ? Block.LAGGED : entry.shift() == 0 ? Block.CURRENT : Block.LED;
            cells.add(new Cell(block, entry.row(), entry.column(), tape.write(entry.coefficient(), registerOf)));
        }
        for (Entry entry : shockEntries) {
            cells.add(new Cell(Block.SHOCK, entry.row(), entry.column(), tape.write(entry.coefficient(), registerOf)));
        }
        for (int row = 0; row < residuals.size(); row++) {
            cells.add(new Cell(Block.CONSTANT, row, 0, tape.write(residuals.get(row), registerOf)));
        }
        return new Coefficients(states.size(), shocks.size(), lagged, led, cells);
    }

    /** The first-order expansion about a steady path, with the constants that make the path solve it. */
    LinearSystem linearise(SteadyPath path) {
        ToDoubleFunction<Expression.Named> steady = path.at(0);
        var faults = new Faults();
        LinearSystem system = slopes(
                entry -> {
                    double slope = entry.coefficient().evaluate(steady);
                    return entry.row() < residuals.size() && entry.term() instanceof Variable term
                            ? slope * path.valuePerState(variableOf(term), term.shift())
                            : slope;
                },
                faults);
        faults.throwIfAny();
        double[] sizes = new double[states.size()];
        Arrays.fill(sizes, 1);
        states.forEach((term, state) -> {
            if (term instanceof Variable variable) {
                sizes[state] = path.typicalSize(variableOf(variable));
                for (int shift = -1; shift <= 1; shift++) {
                    double value = path.state(variableOf(variable), variable.shift() + shift);
                    for (int row = 0; row < residuals.size(); row++) {
                        system.constant().add(row, 0, -system.at(shift).get(row, state) * value);
                    }
                }
            }
        });
        system.measureIn(sizes);
        system.equilibrate();
        return system;
    }

    private int variableOf(Variable term) {
        return states.getOrDefault(new Variable(term.name(), 0), -1);
    }

    private LinearSystem slopes(ToDoubleFunction<Entry> slope, Faults faults) {
        var system = LinearSystem.zero(stateNames, shocks.size());
        for (Entry entry : stateEntries) {
            system.at(entry.shift())
                    .add(entry.row(), entry.column(), finite(slope.applyAsDouble(entry), entry.row(), faults));
        }
        for (Entry entry : shockEntries) {
            system.shocks().add(entry.row(), entry.column(), finite(slope.applyAsDouble(entry), entry.row(), faults));
        }
        return system;
    }

    private double finite(double coefficient, int row, Faults faults) {
        if (!Double.isFinite(coefficient)) {
            Equation equation = equations.get(row);
            faults.add(
                    equation.position()
                            .fault(
                                    "Equation '" + equation.name() + "' has a coefficient that is not a finite number",
                                    "Look for a parameter value that makes it divide by zero, or take the log or root of a negative number."));
        }
        return coefficient;
    }

    private void place(int row, Dated term, Expression coefficient) {
        if (term instanceof Shock && term.shift() == 0) {
            shockEntries.add(new Entry(row, shocks.indexOf(term.name()), 0, term, coefficient));
            return;
        }
        int step = Integer.signum(term.shift());
        // Each link of the chain is defined by the one before it, which therefore exists already.
        int carrier = stateFor(at(term, 0));
        for (int shift = step; shift != term.shift(); shift += step) {
            carrier = stateFor(at(term, shift), carrier, step);
        }
        stateEntries.add(new Entry(row, carrier, step, term, coefficient));
    }

    private int stateFor(Dated current) {
        Integer known = states.get(current);
        if (known != null) {
            return known;
        }
        int copy = addState(current);
        stateEntries.add(new Entry(copy, copy, 0, current, PLUS));
        place(copy, current, MINUS);
        return copy;
    }

    private int stateFor(Dated link, int previous, int step) {
        Integer known = states.get(link);
        if (known != null) {
            return known;
        }
        int state = addState(link);
        stateEntries.add(new Entry(state, state, 0, link, PLUS));
        stateEntries.add(new Entry(state, previous, step, link, MINUS));
        return state;
    }

    private int addState(Dated term) {
        if (states.size() == MOST_STATES) {
            throw new InvalidInputException(Fault.of(
                    "The model needs more than " + MOST_STATES
                            + " states, counting each period of a long lead or lag; '" + term.name()
                            + "' passes that limit",
                    "Shorten the longest leads and lags, or use fewer variables."));
        }
        states.put(term, states.size());
        stateNames.add(term.name());
        return states.size() - 1;
    }

    private static Dated at(Dated term, int shift) {
        return term instanceof Shock ? new Shock(term.name(), shift) : new Variable(term.name(), shift);
    }

    private int[] statesAt(int shift) {
        return stateEntries.stream()
                .filter(entry -> entry.shift() == shift)
                .mapToInt(Entry::column)
                .distinct()
                .sorted()
                .toArray();
    }
}
