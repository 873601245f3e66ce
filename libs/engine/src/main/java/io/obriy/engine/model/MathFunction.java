package io.obriy.engine.model;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** A function of one number, which gives the same bits on every machine. */
public enum MathFunction {
    EXP,
    LOG,
    LOG10,
    SQRT,
    ABS,
    SIGN,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    CBRT,
    SINH,
    COSH,
    TANH,
    ASINH,
    ACOSH,
    ATANH,
    ERF,
    ERFC,
    NORMCDF,
    NORMPDF,
    NORMINV,
    FLOOR;

    public double apply(double x) {
        return switch (this) {
            case EXP -> StrictMath.exp(x);
            case LOG -> StrictMath.log(x);
            case LOG10 -> StrictMath.log10(x);
            case SQRT -> Math.sqrt(x);
            case ABS -> Math.abs(x);
            case SIGN -> Math.signum(x);
            case SIN -> StrictMath.sin(x);
            case COS -> StrictMath.cos(x);
            case TAN -> StrictMath.tan(x);
            case ASIN -> StrictMath.asin(x);
            case ACOS -> StrictMath.acos(x);
            case ATAN -> StrictMath.atan(x);
            case CBRT -> StrictMath.cbrt(x);
            case SINH -> StrictMath.sinh(x);
            case COSH -> StrictMath.cosh(x);
            case TANH -> StrictMath.tanh(x);
            case ASINH -> Math.copySign(StrictMath.log1p(Math.abs(x) + x * x / (1 + StrictMath.hypot(1, x))), x);
            case ACOSH -> StrictMath.log(x + Math.sqrt(x - 1) * Math.sqrt(x + 1));
            case ATANH -> (StrictMath.log1p(x) - StrictMath.log1p(-x)) / 2;
            case ERF ->
                Math.copySign(NormalDistribution.of(0, Math.sqrt(0.5)).probability(-Math.abs(x), Math.abs(x)), x);
            case ERFC -> 2 * NormalDistribution.of(0, Math.sqrt(0.5)).survivalProbability(x);
            case NORMCDF -> NormalDistribution.of(0, 1).cumulativeProbability(x);
            case NORMPDF -> NormalDistribution.of(0, 1).density(x);
            case NORMINV -> x >= 0 && x <= 1 ? NormalDistribution.of(0, 1).inverseCumulativeProbability(x) : Double.NaN;
            case FLOOR -> Math.floor(x);
        };
    }
}
