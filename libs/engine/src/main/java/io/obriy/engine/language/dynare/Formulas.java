package io.obriy.engine.language.dynare;

import io.obriy.engine.language.dynare.DynareParser.AtomContext;
import io.obriy.engine.language.dynare.DynareParser.ExpressionContext;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Binary;
import io.obriy.engine.model.Expression.Call;
import io.obriy.engine.model.Expression.Constant;
import io.obriy.engine.model.Expression.Dated;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.antlr.v4.runtime.Token;

/** Turns parsed formulas into expressions, resolving each name. */
final class Formulas {

    private static final int DEEPEST = 250;
    private static final int MOST_PARTS = 50_000;
    private static final Map<String, MathFunction> FUNCTIONS = functions();
    private static final Map<String, Operator> OPERATORS = Map.of(
            "*",
            Operator.TIMES,
            "/",
            Operator.DIVIDE,
            "min",
            Operator.MIN,
            "max",
            Operator.MAX,
            "<",
            Operator.LESS,
            "<=",
            Operator.AT_MOST,
            ">",
            Operator.GREATER,
            ">=",
            Operator.AT_LEAST,
            "==",
            Operator.EQUAL,
            "!=",
            Operator.UNEQUAL);
    private static final Set<String> UNSUPPORTED = Set.of("steady_state", "expectation", "diff", "adl", "erf", "cbrt");

    /** Stands for a part that has been reported, so that reading can go on. */
    static final Expression FAULTY = new Constant(1);

    private final Symbols symbols;
    private final Faults faults;
    private final Map<String, Expression> locals = new LinkedHashMap<>();

    Formulas(Symbols symbols, Faults faults) {
        this.symbols = symbols;
        this.faults = faults;
    }

    void defineLocal(Token name, Expression value) {
        if (symbols.kindOf(name.getText()).isPresent() || locals.putIfAbsent(name.getText(), value) != null) {
            throw Statement.position(name)
                    .refusal(
                            "'" + name.getText() + "' is already in use",
                            "Give the local definition a name of its own.");
        }
    }

    /** A formula of the model block. */
    Expression read(ExpressionContext formula) {
        Expression expression = comparison(formula);
        if (partsLeft(expression, 0, MOST_PARTS) < 0) {
            throw Statement.position(formula.getStart())
                    .refusal(
                            "The formula has more than " + MOST_PARTS + " parts or " + DEEPEST
                                    + " levels, with its local definitions written out",
                            "Move some of it into parameters or variables of its own.");
        }
        return expression;
    }

    /** A formula in numbers and parameters alone. */
    Expression readValue(ExpressionContext formula) {
        Expression expression = read(formula);
        List<Dated> moving = expression.find(Dated.class);
        if (!moving.isEmpty()) {
            throw Statement.position(formula.getStart())
                    .refusal(
                            "A value cannot depend on '" + moving.get(0).name() + "', which is not a parameter",
                            "Use numbers and parameters only.");
        }
        return expression;
    }

    private static int partsLeft(Expression expression, int depth, int allowance) {
        int left = depth > DEEPEST ? -1 : allowance - 1;
        for (Expression operand : expression.operands()) {
            if (left >= 0) {
                left = partsLeft(operand, depth + 1, left);
            }
        }
        return left;
    }

    private Expression comparison(ExpressionContext formula) {
        Expression left = sum(formula.sum(0));
        return formula.relation == null ? left : new Binary(operator(formula.relation), left, sum(formula.sum(1)));
    }

    private Expression sum(DynareParser.SumContext sum) {
        List<Expression> terms = new ArrayList<>();
        for (DynareParser.ProductContext term : sum.product()) {
            terms.add(signed(terms.isEmpty() ? List.of() : List.of(sum.signs.get(terms.size() - 1)), product(term)));
        }
        return terms.size() == 1 ? terms.get(0) : new Sum(terms);
    }

    private Expression product(DynareParser.ProductContext product) {
        List<DynareParser.FactorContext> factors = product.factor();
        Expression result = factor(factors.get(0));
        for (int i = 1; i < factors.size(); i++) {
            result = new Binary(operator(product.operators.get(i - 1)), result, factor(factors.get(i)));
        }
        return result;
    }

    private Expression factor(DynareParser.FactorContext factor) {
        Expression base = atom(factor.base);
        return signed(
                factor.signs,
                factor.exponent == null
                        ? base
                        : new Binary(Operator.POWER, base, signed(factor.exponentSigns, atom(factor.exponent))));
    }

    private static Expression signed(List<Token> signs, Expression operand) {
        long minuses = signs.stream().filter(sign -> sign.getText().equals("-")).count();
        return minuses % 2 == 0 ? operand : new Negation(operand);
    }

    private Expression atom(AtomContext atom) {
        if (atom.NUMBER() != null) {
            return new Constant(
                    Double.parseDouble(Statement.word(atom.getStart()).replace('d', 'e')));
        }
        if (atom.NAME() == null) {
            return comparison(atom.expression(0));
        }
        try {
            return named(atom);
        } catch (InvalidInputException invalid) {
            faults.addAll(invalid.faults());
            return FAULTY;
        }
    }

    private Expression named(AtomContext atom) {
        String name = atom.NAME().getText();
        Position position = Statement.position(atom.getStart());
        Expression local = locals.get(name);
        if (local != null) {
            if (shift(atom) != 0) {
                throw position.refusal(
                        "The local definition '" + name + "' cannot take a lead or lag", "Make it a variable.");
            }
            return local;
        }
        Optional<Symbols.Kind> kind = symbols.kindOf(name);
        if (kind.isEmpty()) {
            return call(atom, position);
        }
        int shift = shift(atom);
        return switch (kind.get()) {
            case VARIABLE -> new Variable(name, shift);
            case SHOCK -> new Shock(name, shift);
            case PARAMETER -> {
                if (shift != 0) {
                    throw position.refusal(
                            "Parameter '" + name + "' cannot take a lead or lag",
                            "To multiply, put * before the bracket.");
                }
                yield new Parameter(name);
            }
        };
    }

    private static int shift(AtomContext atom) {
        if (atom.expression().isEmpty()) {
            return 0;
        }
        String periods = atom.expression(0).getText();
        if (atom.expression().size() > 1 || !periods.matches("[+-]?[0-9]{1,6}")) {
            throw Statement.position(atom.getStart())
                    .refusal(
                            "The bracket after '" + atom.NAME().getText() + "' does not hold a lead or lag",
                            "Write a whole number of periods, as in x(-1) or x(+4). To multiply, put * before the bracket.");
        }
        return Integer.parseInt(periods);
    }

    private Expression call(AtomContext atom, Position position) {
        String name = atom.NAME().getText();
        String word = Statement.word(atom.getStart());
        List<ExpressionContext> arguments = atom.expression();
        MathFunction function = FUNCTIONS.get(word);
        if (function != null && arguments.size() == 1) {
            return new Call(function, comparison(arguments.get(0)));
        }
        if (OPERATORS.containsKey(word) && arguments.size() == 2) {
            return new Binary(operator(atom.getStart()), comparison(arguments.get(0)), comparison(arguments.get(1)));
        }
        if (!arguments.isEmpty() && (function != null || OPERATORS.containsKey(word))) {
            throw position.refusal(
                    "'" + name + "' is given " + arguments.size() + " arguments",
                    function == null ? "Give it two." : "Give it one.");
        }
        if (!arguments.isEmpty() && UNSUPPORTED.contains(word)) {
            throw position.refusal("'" + name + "' is not supported", "Write it out in variables and parameters.");
        }
        List<String> known = new ArrayList<>(symbols.names());
        known.addAll(locals.keySet());
        if (!arguments.isEmpty()) {
            known.addAll(FUNCTIONS.keySet());
        }
        throw position.refusal(
                "'" + name + "' is not declared",
                Names.nearest(name, known).isPresent()
                        ? Names.suggest(name, known)
                        : "Declare it above, with var, varexo or parameters.");
    }

    private static Operator operator(Token token) {
        return Objects.requireNonNull(OPERATORS.get(Statement.word(token)));
    }

    private static Map<String, MathFunction> functions() {
        Map<String, MathFunction> functions = new TreeMap<>(Map.of("ln", MathFunction.LOG));
        for (MathFunction function : MathFunction.values()) {
            functions.put(function.name().toLowerCase(Locale.ROOT), function);
        }
        return functions;
    }
}
