package io.obriy.engine.simultaneous;

import io.obriy.engine.model.Algebra;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Binary;
import io.obriy.engine.model.Expression.Call;
import io.obriy.engine.model.Expression.Constant;
import io.obriy.engine.model.Expression.Dated;
import io.obriy.engine.model.Expression.Named;
import io.obriy.engine.model.Expression.Parameter;
import io.obriy.engine.model.MathFunction;
import io.obriy.engine.model.Operator;
import io.obriy.series.fault.Names;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Looks into a formula at one point: why it has no value there, and how much rounding its value holds. */
record Inspection(Expression formula, ToDoubleFunction<Named> values) {

    private static final MathContext SHOWN = new MathContext(6);

    static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(SHOWN).stripTrailingZeros();
        return Math.abs(value) < 1e15 && rounded.scale() < 10 ? rounded.toPlainString() : rounded.toString();
    }

    /** The innermost step that gives no finite number, as the predicate of a sentence about the equation. */
    String flaw() {
        for (Expression operand : formula.operands()) {
            if (!Double.isFinite(operand.evaluate(values))) {
                return new Inspection(operand, values).flaw();
            }
        }
        if (formula instanceof Named named) {
            return "has no value for " + named.name();
        }
        if (formula instanceof Call call) {
            double argument = call.argument().evaluate(values);
            boolean root = call.function() == MathFunction.SQRT;
            String name = root ? "square root" : call.function().name().toLowerCase(Locale.ROOT);
            boolean signMatters = root || call.function() == MathFunction.LOG || call.function() == MathFunction.LOG10;
            String of =
                    argument == 0 ? "zero" : signMatters ? "a negative number, " + number(argument) : number(argument);
            return "takes the " + name + " of " + of + (signMatters ? "" : ", which has no finite value") + where(call);
        }
        if (formula instanceof Binary binary) {
            double left = binary.left().evaluate(values);
            double right = binary.right().evaluate(values);
            if (binary.operator() == Operator.DIVIDE && right == 0) {
                return "divides by zero" + where(binary.right());
            }
            if (binary.operator() == Operator.POWER) {
                return "raises " + (left < 0 ? "a negative number, " + number(left) + "," : number(left))
                        + " to the power " + number(right) + where(binary);
            }
        }
        return "overflows" + where(formula);
    }

    private String where(Expression part) {
        List<String> named = part.find(Named.class).stream()
                .map(name -> (name instanceof Dated dated ? dated.label() : name.name()) + " = "
                        + number(values.applyAsDouble(name)))
                .toList();
        return named.isEmpty() ? "" : ", where " + Names.list(named);
    }

    /** The running bound on rounding error, in units of the machine's precision (Higham 2002, section 3.3). */
    double rounding() {
        double bound = Math.abs(formula.evaluate(values));
        List<Expression> operands = formula.operands();
        for (int i = 0; i < operands.size(); i++) {
            double passed = Math.abs(slope(i)) * new Inspection(operands.get(i), values).rounding();
            bound += Double.isFinite(passed) ? passed : 0;
        }
        return bound;
    }

    private double slope(int operand) {
        var moved = new Parameter("");
        Expression step = moved;
        if (formula instanceof Call call) {
            step = new Call(call.function(), moved);
        } else if (formula instanceof Binary binary) {
            var other = new Constant(formula.operands().get(1 - operand).evaluate(values));
            step = operand == 0
                    ? new Binary(binary.operator(), moved, other)
                    : new Binary(binary.operator(), other, moved);
        }
        double value = formula.operands().get(operand).evaluate(values);
        return Algebra.derivative(step, moved).evaluate(only -> value);
    }
}
