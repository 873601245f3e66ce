package io.obriy.engine.story;

import io.obriy.engine.model.Equation;
import io.obriy.engine.model.Expression.Variable;
import io.obriy.engine.model.Model;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds and shows a model's equations. */
public final class Equations {

    private Equations() {}

    /** The equation of that name, or else the one that has that variable, and no other, on its left. */
    public static Equation find(Model model, String name) {
        List<Equation> found = where(model, equation -> equation.name().equals(name));
        if (found.isEmpty()) {
            found = where(model, equation -> defines(equation, name));
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        if (found.isEmpty()
                && name.matches("[1-9]\\d{0,5}")
                && Integer.parseInt(name) <= model.equations().size()) {
            return model.equations().get(Integer.parseInt(name) - 1);
        }
        if (!found.isEmpty()) {
            throw refusal(
                    "Several equations answer to '" + name + "'",
                    "Choose one by its number: " + numbered(model, found) + ".");
        }
        if (model.variableNames().contains(name)) {
            List<Equation> using = where(
                    model,
                    equation -> equation.occurrences().stream()
                            .anyMatch(dated -> dated.name().equals(name)));
            throw refusal(
                    "No equation has " + name + " alone on its left side",
                    "Choose one that uses it, by name or number: " + numbered(model, using) + ".");
        }
        List<String> known = Stream.concat(
                        model.variableNames().stream(),
                        model.equations().stream().map(Equation::name))
                .toList();
        throw refusal("The model has no equation or variable '" + name + "'", Names.suggest(name, known));
    }

    public static String write(Equation equation) {
        return Formulas.write(equation.left()) + " = " + Formulas.write(equation.right());
    }

    private static boolean defines(Equation equation, String variable) {
        List<Variable> left = equation.left().find(Variable.class);
        return left.contains(new Variable(variable, 0))
                && left.stream().allMatch(dated -> dated.name().equals(variable));
    }

    private static List<Equation> where(Model model, Predicate<Equation> test) {
        return model.equations().stream().filter(test).toList();
    }

    private static String numbered(Model model, List<Equation> equations) {
        return Names.list(equations.stream()
                .map(equation -> {
                    String number = String.valueOf(model.equations().indexOf(equation) + 1);
                    return equation.name().equals(number) ? number : number + " ('" + equation.name() + "')";
                })
                .toList());
    }

    private static InvalidInputException refusal(String cause, String remedy) {
        return new InvalidInputException(Fault.inField("equation", cause, remedy));
    }
}
