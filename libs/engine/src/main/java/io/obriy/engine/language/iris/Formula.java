package io.obriy.engine.language.iris;

import io.obriy.engine.language.iris.IrisParser.AtomContext;
import io.obriy.engine.language.iris.IrisParser.CallContext;
import io.obriy.engine.language.iris.IrisParser.ExpressionContext;
import io.obriy.engine.language.iris.IrisParser.ReferenceContext;
import io.obriy.engine.language.iris.Quantities.Quantity;
import io.obriy.engine.language.source.FormulaSize;
import io.obriy.engine.model.Algebra;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Binary;
import io.obriy.engine.model.Expression.Call;
import io.obriy.engine.model.Expression.Constant;
import io.obriy.engine.model.Expression.Negation;
import io.obriy.engine.model.Expression.Parameter;
import io.obriy.engine.model.Expression.Shock;
import io.obriy.engine.model.Expression.Sum;
import io.obriy.engine.model.Expression.Variable;
import io.obriy.engine.model.MathFunction;
import io.obriy.engine.model.Operator;
import io.obriy.engine.model.Position;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Parses one statement, and turns its formulas into expressions over the declared names. */
final class Formula {

    private static final int LONGEST_SHIFT = 1000;
    /** Stands for a part that has been reported, so that reading can go on. */
    private static final Expression FAULTY = new Constant(1);

    private static final Map<String, MathFunction> FUNCTIONS = Arrays.stream(MathFunction.values())
            .collect(Collectors.toMap(function -> function.name().toLowerCase(Locale.ROOT), function -> function));

    private final Code code;
    private final Quantities quantities;
    private final Faults faults;

    Formula(Code code, Quantities quantities, Faults faults) {
        this.code = code;
        this.quantities = quantities;
        this.faults = faults;
    }

    IrisParser parser() {
        var lexer = new IrisLexer(CharStreams.fromString(code.text()));
        return Syntax.guard(new IrisParser(new CommonTokenStream(lexer)), code, Formula::remedy);
    }

    private static String remedy(Token unexpected) {
        return switch (unexpected.getText()) {
            case "^", "**", ".^" -> "Write a power of a power with brackets: (a^b)^c or a^(b^c).";
            case "?" -> "Use it inside the !for loop that defines it.";
            case "{", "[" -> "A lead or lag follows a name, as in x{-1}. For a formula use shift(formula, -1).";
            default ->
                unexpected.getType() == IrisLexer.OTHER
                        ? "Retype it in plain ASCII, or look just before it for a missing semicolon."
                        : "Look just before it for a missing semicolon, operator or bracket.";
        };
    }

    Position position(ParserRuleContext part) {
        return code.at(part.getStart().getStartIndex());
    }

    /** An equation with no right side has zero there. */
    Expression read(@Nullable ExpressionContext formula) {
        return formula == null ? new Constant(0) : FormulaSize.check(comparison(formula), 1, position(formula));
    }

    private Expression comparison(ExpressionContext formula) {
        Expression left = sum(formula.sum(0));
        if (formula.relation == null) {
            return left;
        }
        Operator relation = switch (formula.relation.getText()) {
            case "<" -> Operator.LESS;
            case "<=" -> Operator.AT_MOST;
            case ">" -> Operator.GREATER;
            case ">=" -> Operator.AT_LEAST;
            case "==" -> Operator.EQUAL;
            default -> Operator.UNEQUAL;
        };
        return new Binary(relation, left, sum(formula.sum(1)));
    }

    private Expression sum(IrisParser.SumContext sum) {
        List<IrisParser.ProductContext> products = sum.product();
        List<Expression> terms = new ArrayList<>(List.of(product(products.get(0))));
        for (int i = 1; i < products.size(); i++) {
            terms.add(signed(sum.signs.subList(i - 1, i), product(products.get(i))));
        }
        return terms.size() == 1 ? terms.get(0) : new Sum(terms);
    }

    private Expression product(IrisParser.ProductContext product) {
        List<Expression> factors = product.factor().stream().map(this::factor).toList();
        Expression result = factors.get(0);
        for (int i = 1; i < factors.size(); i++) {
            boolean times = product.operators.get(i - 1).getText().endsWith("*");
            result = new Binary(times ? Operator.TIMES : Operator.DIVIDE, result, factors.get(i));
        }
        return result;
    }

    private Expression factor(IrisParser.FactorContext factor) {
        Expression power = atom(factor.base);
        if (factor.exponent != null) {
            power = new Binary(Operator.POWER, power, signed(factor.exponentSigns, atom(factor.exponent)));
        }
        return signed(factor.signs, power);
    }

    private static Expression signed(List<Token> signs, Expression operand) {
        boolean negative = false;
        for (Token sign : signs) {
            negative ^= sign.getText().equals("-");
        }
        return negative ? new Negation(operand) : operand;
    }

    private Expression atom(AtomContext atom) {
        try {
            if (atom instanceof IrisParser.GroupContext group) {
                return comparison(group.expression());
            }
            if (atom instanceof ReferenceContext reference) {
                return reference(reference);
            }
            return atom instanceof CallContext call ? call(call) : new Constant(Double.parseDouble(atom.getText()));
        } catch (InvalidInputException invalid) {
            faults.addAll(invalid.faults());
            return FAULTY;
        }
    }

    private Expression reference(ReferenceContext reference) {
        String name = reference.NAME().getText();
        if (name.equals("ttrend") && !quantities.has(name)) {
            throw position(reference)
                    .refusal("The time trend is not supported", "Declare a variable with t = t{-1} + 1 in its place.");
        }
        Quantity quantity = quantities.require(name, position(reference));
        int shift = reference.expression() == null ? 0 : periods(reference.expression());
        if (quantity.isParameter()) {
            return new Parameter(name);
        }
        Expression dated = quantity.isVariable() ? new Variable(name, shift) : new Shock(name, shift);
        return reference.steady == null ? dated : Algebra.atSteadyState(dated);
    }

    /** A lead or lag: whole numbers added up, as loops leave them, perhaps after a {@code t}. */
    private int periods(ExpressionContext shift) {
        String text = shift.getText();
        if (!text.matches("t|(t(?=[+-]))?([+-]*+\\d{1,4}+(?!\\d)){1,20}")) {
            throw position(shift)
                    .refusal(
                            "'" + text + "' is not a lead or lag",
                            "Write a whole number of periods, as in x{-1} or x[+4].");
        }
        int periods = Pattern.compile("([+-]*)(\\d+)")
                .matcher(text)
                .results()
                .mapToInt(term -> Integer.parseInt(term.group(2))
                        * (term.group(1).replace("+", "").length() % 2 == 0 ? 1 : -1))
                .sum();
        if (Math.abs(periods) > LONGEST_SHIFT) {
            throw position(shift).refusal("A lead or lag is longer than " + LONGEST_SHIFT + " periods", "Shorten it.");
        }
        return periods;
    }

    private Expression call(CallContext call) {
        String name = call.NAME().getText();
        Optional<Pseudofunction> pseudofunction = Pseudofunction.named(name);
        if (pseudofunction.isPresent()) {
            return overTime(pseudofunction.get(), call);
        }
        List<Expression> arguments =
                call.expression().stream().map(this::comparison).toList();
        MathFunction function = FUNCTIONS.get(name.replace("normal_", "norm"));
        if (function != null && arguments.size() == 1) {
            return new Call(function, arguments.get(0));
        }
        return switch (name + "/" + arguments.size()) {
            case "min/2", "minimum/2" -> new Binary(Operator.MIN, arguments.get(0), arguments.get(1));
            case "max/2", "maximum/2" -> new Binary(Operator.MAX, arguments.get(0), arguments.get(1));
            case "power/2" -> new Binary(Operator.POWER, arguments.get(0), arguments.get(1));
            case "normcdf/3" -> new Call(MathFunction.NORMCDF, standardised(arguments));
            case "normpdf/3" ->
                new Binary(Operator.DIVIDE, new Call(MathFunction.NORMPDF, standardised(arguments)), arguments.get(2));
            default -> throw unknownFunction(name, arguments.size(), position(call));
        };
    }

    private static Expression standardised(List<Expression> arguments) {
        return new Binary(Operator.DIVIDE, Pseudofunction.less(arguments.get(0), arguments.get(1)), arguments.get(2));
    }

    private InvalidInputException unknownFunction(String name, int arguments, Position position) {
        if (quantities.has(name)) {
            return position.refusal(
                    "'" + name + "' is not a function",
                    "Write a lead or lag as " + name + "{-1}. To multiply, put * before the bracket.");
        }
        Set<String> known = new TreeSet<>(FUNCTIONS.keySet());
        Arrays.stream(Pseudofunction.values())
                .forEach(function -> known.add(function.name().toLowerCase(Locale.ROOT)));
        return position.refusal(
                "There is no function '" + name + "' of " + arguments + (arguments == 1 ? " argument" : " arguments"),
                Names.nearest(name, known)
                                .filter(near -> !near.equals(name))
                                .map(near -> "Did you mean '" + near + "'? ")
                                .orElse("")
                        + "MATLAB and Python functions are never run: write the formula out.");
    }

    private Expression overTime(Pseudofunction function, CallContext call) {
        List<ExpressionContext> arguments = call.expression();
        int shift = arguments.size() == 2 ? periods(arguments.get(1)) : function.usualShift();
        if (arguments.isEmpty() || arguments.size() > 2 || (shift == 0 && function != Pseudofunction.SHIFT)) {
            throw position(call)
                    .refusal(
                            "'" + call.NAME().getText() + "' takes a formula and perhaps a shift other than zero",
                            "Write it as " + call.NAME().getText() + "(x, -4).");
        }
        Expression argument = comparison(arguments.get(0));
        FormulaSize.check(argument, Math.abs(shift) + 1, position(call));
        return function.apply(argument, shift);
    }
}
