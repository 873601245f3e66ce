package io.obriy.engine.language.dynare;

import io.obriy.engine.language.dynare.Symbols.Kind;
import io.obriy.engine.model.Algebra;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Binary;
import io.obriy.engine.model.Expression.Constant;
import io.obriy.engine.model.Expression.Variable;
import io.obriy.engine.model.Operator;
import io.obriy.engine.model.Position;
import io.obriy.series.fault.Fault;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Removes the trends that {@code trend_var} and {@code var(deflator=...)} declare, so that each variable is deflated. */
final class Trends {

    private static final int FARTHEST = 100;

    /** A deflator or a growth factor. In logs it is added where it would multiply. */
    private record Factor(Expression formula, boolean inLogs) {
        Expression applied(Expression to, int date) {
            Expression factor = Algebra.shifted(formula, date);
            return inLogs ? new Expression.Sum(List.of(to, factor)) : new Binary(Operator.TIMES, to, factor);
        }

        Expression removed(Expression from, int date) {
            Expression factor = Algebra.shifted(formula, date);
            return inLogs ? Formulas.minus(from, factor) : new Binary(Operator.DIVIDE, from, factor);
        }
    }

    private final Formulas formulas;
    private final Map<String, Factor> deflators = new LinkedHashMap<>();
    private final Map<String, Factor> growth = new HashMap<>();
    private final Map<Position, Expression> trending = new LinkedHashMap<>();

    Trends(Formulas formulas) {
        this.formulas = formulas;
    }

    void read(Statement statement) {
        boolean trend = Keywords.DECLARATIONS.get(statement.keyword()) == Kind.TREND;
        if (!trend && !statement.text(1).equals("(")) {
            return;
        }
        DynareParser.DeclarationContext declaration = statement.parse(DynareParser::declaration);
        String option = declaration.option == null ? "" : Statement.word(declaration.option);
        switch (statement.keyword() + " " + option + (declaration.expression() == null ? "" : "=")) {
            case "var log" -> {}
            case "var deflator=",
                    "var log_deflator=",
                    "trend_var growth_factor=",
                    "log_trend_var log_growth_factor=" -> {
                var factor = new Factor(formulas.read(declaration.expression()), option.startsWith("log"));
                declaration
                        .symbol()
                        .forEach(symbol ->
                                (trend ? growth : deflators).put(symbol.NAME().getText(), factor));
            }
            default ->
                throw statement
                        .position()
                        .refusal(
                                "The options of '" + statement.keyword() + "' are not understood",
                                "Write var(deflator=A) or trend_var(growth_factor=g), or their forms in logs.");
        }
    }

    Expression removeFrom(Expression formula, Position position) {
        if (growth.isEmpty() && deflators.isEmpty()) {
            return formula;
        }
        return withTrendsAtPresent(formula, position).replace(named -> {
            Factor factor = growth.get(named.name());
            return factor == null ? named : new Constant(factor.inLogs() ? 0 : 1);
        });
    }

    /** Keeps an equation for {@link #imbalances}. */
    void watch(Expression residual, Position position) {
        if (!growth.isEmpty()) {
            trending.put(position, withTrendsAtPresent(residual, position));
        }
    }

    private Expression withTrendsAtPresent(Expression formula, Position position) {
        List<Map.Entry<String, Factor>> latestFirst = new ArrayList<>(deflators.entrySet());
        // A deflator may hold a trending variable that was declared before it.
        Collections.reverse(latestFirst);
        Expression result = formula;
        for (Map.Entry<String, Factor> deflator : latestFirst) {
            result = formulas.bounded(
                    result.replace(named -> named instanceof Variable variable
                                    && variable.name().equals(deflator.getKey())
                            ? deflator.getValue().applied(variable, variable.shift())
                            : named),
                    position);
        }
        return formulas.bounded(
                result.replace(named -> named instanceof Variable variable ? atPresent(variable, position) : named),
                position);
    }

    private Expression atPresent(Variable variable, Position position) {
        Factor factor = growth.get(variable.name());
        if (factor == null) {
            return variable;
        }
        if (Math.abs(variable.shift()) > FARTHEST) {
            throw position.refusal(
                    "The trend '" + variable.name() + "' is more than " + FARTHEST + " periods away",
                    "Shorten the lead or lag.");
        }
        Expression level = new Variable(variable.name(), 0);
        for (int date = 1; date <= variable.shift(); date++) {
            level = factor.applied(level, date);
        }
        for (int date = 0; date > variable.shift(); date--) {
            level = factor.removed(level, date);
        }
        return level;
    }

    /** With balanced growth a higher trend scales an equation's residual by the same factor at any two points. */
    List<Fault> imbalances(Map<String, Double> parameters) {
        List<Fault> faults = new ArrayList<>();
        trending.forEach((position, residual) -> {
            double here =
                    residual.evaluate(point(parameters, 1, true)) * residual.evaluate(point(parameters, 2, false));
            double there =
                    residual.evaluate(point(parameters, 2, true)) * residual.evaluate(point(parameters, 1, false));
            if (Math.abs(here - there) > 1e-6 * (Math.abs(here) + Math.abs(there)) + 1e-20) {
                faults.add(position.fault(
                        "The trends do not cancel in this equation", "Check the deflators of its variables."));
            }
        });
        return faults;
    }

    private ToDoubleFunction<Expression.Named> point(Map<String, Double> parameters, int which, boolean raised) {
        return named -> {
            if (named instanceof Expression.Parameter) {
                return parameters.getOrDefault(named.name(), Double.NaN);
            }
            double arbitrary = Math.floorMod(named.toString().hashCode(), 97) / 500.0;
            return growth.containsKey(named.name())
                    ? 1 + (raised ? 0.1 + arbitrary : 0)
                    : 0.4 + (0.1 + arbitrary) * which;
        };
    }
}
