package io.obriy.engine.simultaneous;

import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Binary;
import io.obriy.engine.model.Expression.Call;
import io.obriy.engine.model.Expression.Constant;
import io.obriy.engine.model.Expression.Named;
import io.obriy.engine.model.Expression.Negation;
import io.obriy.engine.model.MathFunction;
import io.obriy.engine.model.Operator;
import java.util.function.Function;

/** A formula that reads its values from a grid with no look-up by name. */
@FunctionalInterface
interface Term {

    /** The value in the period whose row starts at an index. */
    double at(double[] cells, int row);

    /** Compiles a formula, given the term of each name in it. */
    static Term of(Expression formula, Function<Named, Term> names) {
        if (formula instanceof Named named) {
            return names.apply(named);
        }
        if (formula instanceof Constant constant) {
            double value = constant.value();
            return (cells, row) -> value;
        }
        Term[] operands =
                formula.operands().stream().map(operand -> of(operand, names)).toArray(Term[]::new);
        Term first = operands[0];
        if (formula instanceof Binary binary) {
            Operator operator = binary.operator();
            Term second = operands[1];
            return (cells, row) -> operator.apply(first.at(cells, row), second.at(cells, row));
        }
        if (formula instanceof Call call) {
            MathFunction function = call.function();
            return (cells, row) -> function.apply(first.at(cells, row));
        }
        if (formula instanceof Negation) {
            return (cells, row) -> -first.at(cells, row);
        }
        return (cells, row) -> {
            double total = 0;
            for (Term operand : operands) {
                total += operand.at(cells, row);
            }
            return total;
        };
    }
}
