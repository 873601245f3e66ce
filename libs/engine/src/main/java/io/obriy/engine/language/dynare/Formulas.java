package io.obriy.engine.language.dynare;

import io.obriy.engine.language.dynare.DynareParser.AtomContext;
import io.obriy.engine.language.dynare.DynareParser.ExpressionContext;
import io.obriy.engine.language.source.FormulaSize;
import io.obriy.engine.model.Algebra;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Binary;
import io.obriy.engine.model.Expression.Call;
import io.obriy.engine.model.Expression.Constant;
import io.obriy.engine.model.Expression.Negation;
import io.obriy.engine.model.Expression.Sum;
import io.obriy.engine.model.MathFunction;
import io.obriy.engine.model.Operator;
import io.obriy.engine.model.Position;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.antlr.v4.runtime.Token;

/** Turns parsed formulas into expressions, resolving each name. */
final class Formulas {

    private static final int MOST_PARTS = 500_000;
    private static final int MOST_PARTS_IN_FILE = 10_000_000;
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

    /** Stands for a part that has been reported, so that reading can go on. */
    static final Expression FAULTY = new Constant(1);

    /** What names mean at one place in a file. */
    interface Scope {
        Optional<Expression> meaning(String name);

        Collection<String> names();

        /** The formula that a name followed by a lead or lag stands for. */
        default Expression shifted(Token name, int periods) {
            throw Statement.position(name)
                    .refusal(
                            "'" + name.getText() + "' cannot take a lead or lag here",
                            "To multiply, put * before the bracket.");
        }

        /** The formula as it was expected some periods before. */
        default Expression expected(Expression formula, int periodsBefore, Position position) {
            throw position.refusal("EXPECTATION has no meaning here", "Use it in the model block.");
        }
    }

    private final Scope scope;
    private final Faults faults;
    private int partsInFile;

    Formulas(Scope scope, Faults faults) {
        this.scope = scope;
        this.faults = faults;
    }

    Expression read(ExpressionContext formula) {
        return bounded(comparison(formula), Statement.position(formula.getStart()));
    }

    /** Reads a statement that is a formula and no more. */
    Expression read(Statement formula) {
        return read(formula.parse(DynareParser::formula).expression());
    }

    /** Refuses a formula that would exhaust the machine. */
    Expression bounded(Expression expression, Position position) {
        int left = partsInFile > MOST_PARTS_IN_FILE ? -1 : FormulaSize.partsLeft(expression, MOST_PARTS);
        partsInFile += partsInFile > MOST_PARTS_IN_FILE ? 0 : MOST_PARTS - left;
        if (left < 0) {
            throw position.refusal(
                    "The formula has more than " + MOST_PARTS + " parts or " + FormulaSize.DEEPEST
                            + " levels, or the file more than " + MOST_PARTS_IN_FILE
                            + " parts, with local definitions written out",
                    "Move some of it into parameters or variables of its own.");
        }
        return expression;
    }

    static Expression minus(Expression left, Expression right) {
        return new Sum(List.of(left, new Negation(right)));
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
            Operator operator = operator(product.operators.get(i - 1));
            Expression next = factor(factors.get(i));
            // Files switch a term off with 0*, and Dynare drops it even if it is nonlinear or has no value.
            boolean vanishes =
                    operator == Operator.TIMES ? isZero(result) || isZero(next) : isZero(result) && !isZero(next);
            result = vanishes ? new Constant(0) : new Binary(operator, result, next);
        }
        return result;
    }

    private static boolean isZero(Expression factor) {
        return (factor instanceof Negation negation ? negation.operand() : factor).equals(new Constant(0));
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
            return comparison(atom.inner);
        }
        try {
            return named(atom);
        } catch (InvalidInputException invalid) {
            faults.addAll(invalid.faults());
            return FAULTY;
        }
    }

    private Expression named(AtomContext atom) {
        Token name = atom.getStart();
        Position position = Statement.position(name);
        if (atom.expected != null) {
            if (!Statement.word(name).equals("expectation")) {
                throw position.refusal(
                        "Two brackets follow '" + name.getText() + "'", "To multiply, put * between them.");
            }
            return scope.expected(read(atom.expected), -shift(atom), position);
        }
        Optional<Expression> meaning = scope.meaning(name.getText());
        if (meaning.isPresent()) {
            return shift(atom) == 0 ? meaning.get() : scope.shifted(name, shift(atom));
        }
        if (atom.arguments.isEmpty()) {
            throw unknown(name, scope.names(), "Declare it with var, varexo or parameters.");
        }
        return call(name, atom.arguments.stream().map(this::read).toList());
    }

    private static int shift(AtomContext atom) {
        if (atom.arguments.isEmpty()) {
            return 0;
        }
        String periods = atom.arguments.get(0).getText();
        if (atom.arguments.size() > 1 || !periods.matches("[+-]?[0-9]{1,6}")) {
            throw Statement.position(atom.getStart())
                    .refusal(
                            "The bracket after '" + atom.NAME().getText() + "' does not hold a lead or lag",
                            "Write a whole number of periods, as in x(-1) or x(+4). To multiply, put * before the bracket.");
        }
        return Integer.parseInt(periods);
    }

    private Expression call(Token name, List<Expression> arguments) {
        String word = Statement.word(name);
        Expression first = arguments.get(0);
        MathFunction function = FUNCTIONS.get(word);
        if (function != null && arguments.size() == 1) {
            return new Call(function, first);
        }
        return switch (word + "/" + arguments.size()) {
            case "min/2", "max/2" -> new Binary(operator(name), first, arguments.get(1));
            case "steady_state/1" -> Algebra.atSteadyState(first);
            case "diff/1" -> minus(first, Algebra.shifted(first, -1));
            case "normcdf/3" -> new Call(MathFunction.NORMCDF, score(arguments));
            case "normpdf/3" ->
                new Binary(Operator.DIVIDE, new Call(MathFunction.NORMPDF, score(arguments)), arguments.get(2));
            case "norminv/3" -> quantile(arguments);
            case "logninv/3" -> new Call(MathFunction.EXP, quantile(arguments));
            case "logncdf/3" -> new Call(MathFunction.NORMCDF, logScore(arguments));
            case "lognpdf/3" ->
                new Binary(
                        Operator.DIVIDE,
                        new Call(MathFunction.NORMPDF, logScore(arguments)),
                        new Binary(Operator.TIMES, first, arguments.get(2)));
            case "real/1" -> first;
            case "round/1" ->
                new Binary(
                        Operator.TIMES,
                        new Call(MathFunction.SIGN, first),
                        new Call(
                                MathFunction.FLOOR,
                                minus(new Call(MathFunction.ABS, first), new Expression.Constant(-0.5))));
            case "ceil/1" -> new Negation(new Call(MathFunction.FLOOR, new Negation(first)));
            default -> {
                if (function != null || OPERATORS.containsKey(word)) {
                    throw Statement.position(name)
                            .refusal(
                                    "'" + name.getText() + "' is given " + arguments.size() + " arguments",
                                    function == null ? "Give it two." : "Give it one.");
                }
                List<String> known = new ArrayList<>(scope.names());
                known.addAll(FUNCTIONS.keySet());
                throw unknown(
                        name, known, "Declare it, or if it is a function write it out: MATLAB code is never run.");
            }
        };
    }

    private static Expression score(List<Expression> arguments) {
        return new Binary(Operator.DIVIDE, minus(arguments.get(0), arguments.get(1)), arguments.get(2));
    }

    private static Expression logScore(List<Expression> arguments) {
        return score(List.of(new Call(MathFunction.LOG, arguments.get(0)), arguments.get(1), arguments.get(2)));
    }

    private static Expression quantile(List<Expression> arguments) {
        Expression standard = new Call(MathFunction.NORMINV, arguments.get(0));
        return new Sum(List.of(arguments.get(1), new Binary(Operator.TIMES, arguments.get(2), standard)));
    }

    private static InvalidInputException unknown(Token name, Collection<String> known, String remedy) {
        return Statement.position(name)
                .refusal(
                        "'" + name.getText() + "' is not declared",
                        Names.nearest(name.getText(), known)
                                .map(near -> "Did you mean '" + near + "'?")
                                .orElse(remedy));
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
