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
    NORMCDF,
    NORMPDF;

    double apply(double x) {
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
            case NORMCDF -> NormalDistribution.of(0, 1).cumulativeProbability(x);
            case NORMPDF -> NormalDistribution.of(0, 1).density(x);
        };
    }
}
