package io.obriy.engine.language.iris;

import io.obriy.engine.language.iris.Block.Statement;
import io.obriy.engine.language.iris.Quantities.Quantity;
import io.obriy.engine.language.source.FormulaSize;
import io.obriy.engine.model.Equation;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Binary;
import io.obriy.engine.model.Expression.Call;
import io.obriy.engine.model.Expression.Dated;
import io.obriy.engine.model.MathFunction;
import io.obriy.engine.model.Operator;
import io.obriy.series.fault.Faults;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Gathers the transition and measurement equations, with the trends that are added to measurement variables. */
final class Equations {

    private static final Pattern LOSS_FUNCTION = Pattern.compile("\\s*+!?min#?\\s*+\\([^(),]*+\\)");

    private final Quantities quantities;
    private final Faults faults;
    private final List<Equation> equations = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    /** For a measurement variable, what is left of it without its trend. */
    private final Map<String, UnaryOperator<Expression>> detrended = new HashMap<>();

    Equations(Quantities quantities, Faults faults) {
        this.quantities = quantities;
        this.faults = faults;
    }

    void read(Statement statement) {
        Code code = statement.code();
        if (LOSS_FUNCTION.matcher(code.text()).lookingAt()) {
            throw code.start().refusal("Optimal policy is not supported", "Write the policy's first-order conditions.");
        }
        var formula = new Formula(code, quantities, faults);
        IrisParser.EquationContext parsed = formula.parser().equation();
        String label = statement.label().description();
        String number = String.valueOf(equations.size() + 1);
        String name = label.isEmpty() ? number : names.add(label) ? label : label + " (" + number + ")";
        var equation = new Equation(
                name, formula.read(parsed.dynamic.left), formula.read(parsed.dynamic.right), Map.of(), code.start());
        equations.add(
                parsed.steady == null
                        ? equation
                        : equation.withSteadyVersion(
                                formula.read(parsed.steady.left), formula.read(parsed.steady.right)));
    }

    /** Reads {@code y += trend}, or {@code log(y) += trend} for a log-variable. */
    void readTrend(Code code, Set<String> logVariables) {
        var formula = new Formula(code, quantities, faults);
        IrisParser.DefinitionContext parsed = formula.parser().definition();
        String target = parsed.target.getText();
        String name = target.replaceFirst("^log\\((.*)\\)$", "$1");
        Quantity quantity = quantities.require(name, code.start());
        boolean inLogs = logVariables.contains(name);
        String expected = inLogs ? "log(" + name + ")" : name;
        Expression trend = formula.read(parsed.expression());
        if (quantity.section() != Section.MEASUREMENT_VARIABLES) {
            throw code.start().refusal("'" + name + "' is not a measurement variable", "Only those have trends.");
        }
        if (!target.equals(expected) || !trend.find(Dated.class).isEmpty()) {
            throw code.start()
                    .refusal("This is not a measurement trend", "Write " + expected + " += a formula in parameters.");
        }
        UnaryOperator<Expression> removal = observed -> inLogs
                ? new Binary(Operator.DIVIDE, observed, new Call(MathFunction.EXP, trend))
                : Pseudofunction.less(observed, trend);
        if (detrended.put(name, removal) != null) {
            throw code.start().refusal("'" + name + "' has two trends", "Add them up in one.");
        }
    }

    /** The equations, in terms of the measurement variables as they are observed. */
    List<Equation> all() {
        return rewritten(
                equations,
                formula -> formula.replace(named -> detrended
                        .getOrDefault(named.name(), UnaryOperator.identity())
                        .apply(named)));
    }

    static List<Equation> rewritten(List<Equation> equations, UnaryOperator<Expression> change) {
        return equations.stream()
                .map(equation -> {
                    Function<Expression, Expression> checked =
                            change.andThen(formula -> FormulaSize.check(formula, 1, equation.position()));
                    return new Equation(
                            equation.name(),
                            checked.apply(equation.left()),
                            checked.apply(equation.right()),
                            equation.tags(),
                            equation.position(),
                            equation.steadyVersion().map(checked));
                })
                .toList();
    }
}
