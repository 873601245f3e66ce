package io.obriy.engine.solve;

import io.obriy.engine.model.Algebra;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Dated;
import io.obriy.engine.model.Expression.Named;
import io.obriy.engine.model.Expression.Negation;
import io.obriy.engine.model.Expression.Sum;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** An equation's residual, with its exact derivative by each variable at each date. */
record Formula(Expression residual, List<Slope> slopes) {

    /** The derivative by a variable at one date, or by its steady value. */
    record Slope(Named term, int variable, Expression derivative) {

        int shift() {
            return term instanceof Dated dated ? dated.shift() : 0;
        }
    }

    static Formula of(Expression residual, Map<String, Integer> variables) {
        return new Formula(
                residual,
                residual.find(Named.class).stream()
                        .filter(term -> !(term instanceof Expression.Parameter) && variables.containsKey(term.name()))
                        .map(term -> new Slope(
                                term, variables.getOrDefault(term.name(), -1), Algebra.derivative(residual, term)))
                        .toList());
    }

    /** The size against which the residual counts as small: that of its terms, and of its response to the variables. */
    double scale(SteadyPath path, int date) {
        double scale = termSizes(residual, path.at(date));
        for (Slope slope : slopes) {
            double response = Math.abs(path.slope(slope, date)) * path.typicalSize(slope.variable());
            scale += Double.isFinite(response) ? response : 0;
        }
        return scale;
    }

    private static double termSizes(Expression part, ToDoubleFunction<Named> values) {
        if (!(part instanceof Sum || part instanceof Negation)) {
            return Math.abs(part.evaluate(values));
        }
        return part.operands().stream()
                .mapToDouble(term -> termSizes(term, values))
                .sum();
    }

    /** The residual as a share of the scale; infinite where it is not a number. */
    double miss(SteadyPath path, int date) {
        double value = Math.abs(residual.evaluate(path.at(date)));
        if (!Double.isFinite(value)) {
            return Double.POSITIVE_INFINITY;
        }
        return value == 0 ? 0 : value / scale(path, date);
    }

    boolean isSmooth(SteadyPath path) {
        return slopes.stream().allMatch(slope -> Double.isFinite(path.slope(slope, 0)));
    }
}
