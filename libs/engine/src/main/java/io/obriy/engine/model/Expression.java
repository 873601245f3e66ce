package io.obriy.engine.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A formula in numbers, parameters, and variables and shocks at any date. */
public sealed interface Expression {

    /** The formula's value, given that of each name in it. */
    double evaluate(ToDoubleFunction<Named> values);

    default List<Expression> operands() {
        return List.of();
    }

    /** The distinct parts of one kind, in order of appearance. */
    default <T extends Expression> List<T> find(Class<T> kind) {
        Set<T> found = new LinkedHashSet<>();
        collect(this, kind, found);
        return List.copyOf(found);
    }

    /** The same formula with another in place of each name. */
    default Expression replace(Function<Named, Expression> replacement) {
        if (this instanceof Named named) {
            return replacement.apply(named);
        }
        if (this instanceof Sum) {
            return new Sum(
                    operands().stream().map(term -> term.replace(replacement)).toList());
        }
        if (this instanceof Negation negation) {
            return new Negation(negation.operand().replace(replacement));
        }
        if (this instanceof Binary binary) {
            return new Binary(
                    binary.operator(),
                    binary.left().replace(replacement),
                    binary.right().replace(replacement));
        }
        return this instanceof Call call
                ? new Call(call.function(), call.argument().replace(replacement))
                : this;
    }

    private static <T> void collect(Expression part, Class<T> kind, Set<T> found) {
        if (kind.isInstance(part)) {
            found.add(kind.cast(part));
        }
        for (Expression operand : part.operands()) {
            collect(operand, kind, found);
        }
    }

    /** A parameter, variable or shock. */
    sealed interface Named extends Expression {
        String name();

        @Override
        default double evaluate(ToDoubleFunction<Named> values) {
            return values.applyAsDouble(this);
        }
    }

    /** A variable or shock at a date. */
    sealed interface Dated extends Named {
        /** Periods ahead; negative for a lag. */
        int shift();

        default String label() {
            return shift() == 0 ? name() : name() + (shift() > 0 ? "(+" : "(") + shift() + ")";
        }
    }

    record Parameter(String name) implements Named {}

    record Variable(String name, int shift) implements Dated {}

    record Shock(String name, int shift) implements Dated {}

    /** The steady-state value of a variable or shock: a constant to the dynamics. */
    record SteadyValue(String name) implements Named {}

    record Constant(double value) implements Expression {
        @Override
        public double evaluate(ToDoubleFunction<Named> values) {
            return value;
        }
    }

    /** Terms as the file writes them; one that is subtracted is a negation. */
    record Sum(List<Expression> operands) implements Expression {
        public Sum {
            operands = List.copyOf(operands);
        }

        @Override
        public double evaluate(ToDoubleFunction<Named> values) {
            double total = 0;
            for (Expression term : operands) {
                total += term.evaluate(values);
            }
            return total;
        }
    }

    record Negation(Expression operand) implements Expression {
        @Override
        public double evaluate(ToDoubleFunction<Named> values) {
            return -operand.evaluate(values);
        }

        @Override
        public List<Expression> operands() {
            return List.of(operand);
        }
    }

    record Binary(Operator operator, Expression left, Expression right) implements Expression {
        @Override
        public double evaluate(ToDoubleFunction<Named> values) {
            return operator.apply(left.evaluate(values), right.evaluate(values));
        }

        @Override
        public List<Expression> operands() {
            return List.of(left, right);
        }
    }

    record Call(MathFunction function, Expression argument) implements Expression {
        @Override
        public double evaluate(ToDoubleFunction<Named> values) {
            return function.apply(argument.evaluate(values));
        }

        @Override
        public List<Expression> operands() {
            return List.of(argument);
        }
    }
}
