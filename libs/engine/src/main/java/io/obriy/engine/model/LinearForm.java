package io.obriy.engine.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A constant plus multiples of unknowns. */
record LinearForm(double constant, Map<Unknown, Double> terms) {

    /** What is left of two coefficients, relative to their size, when they have cancelled but for rounding. */
    private static final double CANCELLED = 1e-9;

    /** A variable in one period, or its log. To take the two as unrelated loses solutions, but gives no false one. */
    record Unknown(String name, int period, boolean inLogs) {}

    /** Reads formulas in one period; {@code values} gives NaN for a variable that is unknown. */
    record Reader(int period, ToDoubleFunction<Expression.Named> values) {

        /** What is zero where the equation holds, if it is linear as it stands or after taking logs. */
        Optional<LinearForm> residual(Equation equation) {
            return level(equation.residual())
                    .or(() -> sum(log(equation.left()), -1, log(equation.right())))
                    .filter(LinearForm::isFinite);
        }

        private Optional<LinearForm> level(Expression formula) {
            double value = formula.evaluate(values);
            if (!Double.isNaN(value)) {
                return Optional.of(of(value));
            }
            if (formula instanceof Expression.Variable variable) {
                return unknown(variable, false);
            }
            if (formula instanceof Expression.Sum) {
                Optional<LinearForm> total = Optional.of(of(0));
                for (Expression term : formula.operands()) {
                    total = sum(total, 1, level(term));
                }
                return total;
            }
            if (formula instanceof Expression.Negation negation) {
                return scaled(-1, negation.operand());
            }
            if (formula instanceof Expression.Binary binary) {
                double right = binary.right().evaluate(values);
                return switch (binary.operator()) {
                    case TIMES ->
                        Double.isNaN(right)
                                ? scaled(binary.left().evaluate(values), binary.right())
                                : scaled(right, binary.left());
                    case DIVIDE -> scaled(1 / right, binary.left());
                    default -> Optional.empty();
                };
            }
            return formula instanceof Expression.Call call && call.function() == MathFunction.LOG
                    ? log(call.argument())
                    : Optional.empty();
        }

        private Optional<LinearForm> log(Expression formula) {
            double value = formula.evaluate(values);
            if (!Double.isNaN(value)) {
                return Optional.of(of(StrictMath.log(value)));
            }
            if (formula instanceof Expression.Variable variable) {
                return unknown(variable, true);
            }
            if (formula instanceof Expression.Binary binary) {
                return switch (binary.operator()) {
                    // A square does not tell the sign of its root.
                    case TIMES ->
                        sum(log(binary.left()), 1, log(binary.right()))
                                .filter(form -> !form.terms().containsValue(2.0));
                    case DIVIDE -> sum(log(binary.left()), -1, log(binary.right()));
                    default -> Optional.empty();
                };
            }
            return formula instanceof Expression.Call call && call.function() == MathFunction.EXP
                    ? level(call.argument())
                    : Optional.empty();
        }

        private Optional<LinearForm> unknown(Expression.Variable variable, boolean inLogs) {
            var unknown = new Unknown(variable.name(), period + variable.shift(), inLogs);
            return Optional.of(new LinearForm(0, Map.of(unknown, 1.0)));
        }

        private Optional<LinearForm> scaled(double factor, Expression formula) {
            return Double.isFinite(factor) ? sum(Optional.of(of(0)), factor, level(formula)) : Optional.empty();
        }

        private static Optional<LinearForm> sum(Optional<LinearForm> left, double factor, Optional<LinearForm> right) {
            return left.flatMap(first -> right.map(second -> first.plus(factor, second)));
        }
    }

    static LinearForm of(double constant) {
        return new LinearForm(constant, Map.of());
    }

    LinearForm plus(double factor, LinearForm other) {
        Map<Unknown, Double> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((unknown, coefficient) -> {
            double added = factor * coefficient;
            double total = sum.getOrDefault(unknown, 0.0) + added;
            if (Double.isFinite(total) && Math.abs(total) <= CANCELLED * Math.abs(added)) {
                sum.remove(unknown);
            } else {
                sum.put(unknown, total);
            }
        });
        return new LinearForm(constant + factor * other.constant, sum);
    }

    double coefficient(Unknown unknown) {
        return terms.getOrDefault(unknown, 0.0);
    }

    boolean isFinite() {
        return Double.isFinite(constant) && terms.values().stream().allMatch(Double::isFinite);
    }
}
