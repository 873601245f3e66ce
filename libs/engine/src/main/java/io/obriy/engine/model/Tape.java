package io.obriy.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Formulas flattened into steps over an array of registers, to be run many times with no look-up by name. Once it is
 * written, a tape may be shared between threads, each with registers of its own.
 */
public final class Tape {

    @FunctionalInterface
    private interface Step {
        void run(double[] registers);
    }

    private final List<Double> initial = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    /** A new register, which holds a value until its owner writes another. */
    public int register(double value) {
        initial.add(value);
        return initial.size() - 1;
    }

    /** The register that will hold a formula's value, given that of each name in it. */
    public int write(Expression formula, ToIntFunction<Expression.Named> registerOf) {
        if (formula instanceof Expression.Named named) {
            return registerOf.applyAsInt(named);
        }
        if (formula.find(Expression.Named.class).isEmpty()) {
            return register(formula.evaluate(named -> Double.NaN));
        }
        int[] inputs = formula.operands().stream()
                .mapToInt(operand -> write(operand, registerOf))
                .toArray();
        int first = inputs[0];
        int result = register(Double.NaN);
        if (formula instanceof Expression.Binary binary) {
            Operator operator = binary.operator();
            int second = inputs[1];
            steps.add(values -> values[result] = operator.apply(values[first], values[second]));
        } else if (formula instanceof Expression.Call call) {
            steps.add(values -> values[result] = call.function().apply(values[first]));
        } else if (formula instanceof Expression.Negation) {
            steps.add(values -> values[result] = -values[first]);
        } else {
            steps.add(values -> values[result] = sum(values, inputs));
        }
        return result;
    }

    private static double sum(double[] values, int[] terms) {
        double total = 0;
        for (int term : terms) {
            total += values[term];
        }
        return total;
    }

    public double[] newRegisters() {
        return initial.stream().mapToDouble(Double::doubleValue).toArray();
    }

    public void run(double[] registers) {
        for (Step step : steps) {
            step.run(registers);
        }
    }
}
