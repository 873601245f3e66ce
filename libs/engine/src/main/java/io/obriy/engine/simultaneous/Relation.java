package io.obriy.engine.simultaneous;

import io.obriy.engine.model.Equation;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Negation;
import io.obriy.engine.model.Expression.Shock;
import io.obriy.engine.model.Expression.Sum;
import io.obriy.series.fault.Fault;
import java.util.List;

/**
 * An equation and its part in a simultaneous model.
 *
 * @param variable the variable that it determines
 * @param behavioural false for an identity
 * @param addFactor its own residual, or else the implied term that is added to its right side
 * @param coefficients the parameters that least squares estimates
 */
public record Relation(
        Equation equation, String variable, boolean behavioural, String addFactor, List<String> coefficients) {

    public Relation {
        coefficients = List.copyOf(coefficients);
    }

    /** The equation as a message names it. */
    public String label() {
        return "equation '" + equation.name() + "' for " + variable + " ("
                + equation.position().describe() + ")";
    }

    /** The right side, with the add-factor. */
    Expression right() {
        var own = new Shock(addFactor, 0);
        return equation.occurrences().contains(own) ? equation.right() : new Sum(List.of(equation.right(), own));
    }

    /** What is zero where the equation holds. */
    Expression gap() {
        return new Sum(List.of(equation.left(), new Negation(right())));
    }

    Fault fault(String cause, String remedy) {
        return equation.position().fault(cause, remedy);
    }
}
