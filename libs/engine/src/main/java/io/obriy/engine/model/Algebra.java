package io.obriy.engine.model;

import io.obriy.engine.model.Expression.Binary;
import io.obriy.engine.model.Expression.Call;
import io.obriy.engine.model.Expression.Constant;
import io.obriy.engine.model.Expression.Dated;
import io.obriy.engine.model.Expression.Negation;
import io.obriy.engine.model.Expression.Sum;
import java.util.ArrayList;
import java.util.List;

/** Exact derivatives of expressions, and the test of linearity. */
public final class Algebra {

    private static final Expression ZERO = new Constant(0);
    private static final Expression ONE = new Constant(1);

    private Algebra() {}

    /** The partial derivative. Where the arguments of min or max are equal, it is that of the second. */
    public static Expression derivative(Expression of, Expression.Named by) {
        if (of instanceof Sum sum) {
            List<Expression> slopes = new ArrayList<>();
            for (Expression term : sum.operands()) {
                slopes.add(derivative(term, by));
            }
            return add(slopes);
        }
        if (of instanceof Negation negation) {
            return negate(derivative(negation.operand(), by));
        }
        if (of instanceof Binary binary) {
            return chain(binary, derivative(binary.left(), by), derivative(binary.right(), by));
        }
        if (of instanceof Call call) {
            return times(slope(call), derivative(call.argument(), by));
        }
        return of.equals(by) ? ONE : ZERO;
    }

    /** The formula's value in the steady state. */
    public static Expression atSteadyState(Expression expression) {
        return expression.replace(named -> named instanceof Dated ? new Expression.SteadyValue(named.name()) : named);
    }

    /** The formula some periods later, or earlier if they are negative. */
    public static Expression shifted(Expression expression, int periods) {
        return expression.replace(named -> {
            if (named instanceof Expression.Variable variable) {
                return new Expression.Variable(variable.name(), variable.shift() + periods);
            }
            return named instanceof Expression.Shock shock
                    ? new Expression.Shock(shock.name(), shock.shift() + periods)
                    : named;
        });
    }

    /** The outermost parts that are not linear in the variables and shocks, whatever the parameters' values. */
    static List<Expression> nonlinearTerms(Expression expression) {
        if (!keepsLinearity(expression)) {
            return List.of(expression);
        }
        List<Expression> terms = new ArrayList<>();
        for (Expression operand : expression.operands()) {
            terms.addAll(nonlinearTerms(operand));
        }
        return terms;
    }

    private static boolean keepsLinearity(Expression expression) {
        if (expression instanceof Binary binary) {
            return switch (binary.operator()) {
                case TIMES -> isFixed(binary.right()) || isFixed(binary.left());
                case DIVIDE -> isFixed(binary.right());
                case POWER -> binary.right().equals(ONE) || isFixed(binary);
                default -> isFixed(binary);
            };
        }
        return !(expression instanceof Call) || isFixed(expression);
    }

    private static boolean isFixed(Expression expression) {
        return expression.find(Dated.class).isEmpty();
    }

    private static Expression chain(Binary of, Expression leftSlope, Expression rightSlope) {
        Expression left = of.left();
        Expression right = of.right();
        return switch (of.operator()) {
            case TIMES -> add(times(leftSlope, right), times(left, rightSlope));
            case DIVIDE -> over(add(leftSlope, negate(times(of, rightSlope))), right);
            case POWER ->
                add(
                        times(times(right, power(left, add(right, new Constant(-1)))), leftSlope),
                        times(times(of, new Call(MathFunction.LOG, left)), rightSlope));
            case MIN ->
                add(
                        times(new Binary(Operator.LESS, left, right), leftSlope),
                        times(new Binary(Operator.AT_LEAST, left, right), rightSlope));
            case MAX ->
                add(
                        times(new Binary(Operator.GREATER, left, right), leftSlope),
                        times(new Binary(Operator.AT_MOST, left, right), rightSlope));
            case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL -> ZERO;
        };
    }

    private static Expression slope(Call call) {
        Expression x = call.argument();
        return switch (call.function()) {
            case EXP -> call;
            case LOG -> over(ONE, x);
            case LOG10 -> over(new Constant(1 / StrictMath.log(10)), x);
            case SQRT -> over(new Constant(0.5), call);
            case ABS -> new Call(MathFunction.SIGN, x);
            case SIGN, FLOOR -> ZERO;
            case SIN -> new Call(MathFunction.COS, x);
            case COS -> negate(new Call(MathFunction.SIN, x));
            case TAN -> add(ONE, times(call, call));
            case ASIN -> power(add(ONE, negate(times(x, x))), new Constant(-0.5));
            case ACOS -> negate(slope(new Call(MathFunction.ASIN, x)));
            case ATAN -> over(ONE, add(ONE, times(x, x)));
            case CBRT -> over(new Constant(1.0 / 3), times(call, call));
            case SINH -> new Call(MathFunction.COSH, x);
            case COSH -> new Call(MathFunction.SINH, x);
            case TANH -> add(ONE, negate(times(call, call)));
            case ASINH -> over(ONE, new Call(MathFunction.COSH, call));
            case ACOSH -> over(ONE, new Call(MathFunction.SINH, call));
            case ATANH -> over(ONE, add(ONE, negate(times(x, x))));
            case ERF -> times(new Constant(2 / Math.sqrt(Math.PI)), new Call(MathFunction.EXP, negate(times(x, x))));
            case ERFC -> negate(slope(new Call(MathFunction.ERF, x)));
            case NORMCDF -> new Call(MathFunction.NORMPDF, x);
            case NORMINV -> over(ONE, new Call(MathFunction.NORMPDF, call));
            case NORMPDF -> negate(times(x, call));
        };
    }

    private static Expression add(Expression left, Expression right) {
        return add(List.of(left, right));
    }

    private static Expression add(List<Expression> terms) {
        List<Expression> kept =
                terms.stream().filter(term -> !term.equals(ZERO)).toList();
        return switch (kept.size()) {
            case 0 -> ZERO;
            case 1 -> kept.get(0);
            default -> new Sum(kept);
        };
    }

    private static Expression negate(Expression operand) {
        return operand.equals(ZERO) ? ZERO : new Negation(operand);
    }

    private static Expression times(Expression left, Expression right) {
        if (left.equals(ZERO) || right.equals(ZERO)) {
            return ZERO;
        }
        if (left.equals(ONE)) {
            return right;
        }
        return right.equals(ONE) ? left : new Binary(Operator.TIMES, left, right);
    }

    private static Expression over(Expression numerator, Expression denominator) {
        return numerator.equals(ZERO) ? ZERO : new Binary(Operator.DIVIDE, numerator, denominator);
    }

    private static Expression power(Expression base, Expression exponent) {
        return new Binary(Operator.POWER, base, exponent);
    }
}
