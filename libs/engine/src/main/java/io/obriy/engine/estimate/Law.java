package io.obriy.engine.estimate;

import io.obriy.engine.model.Prior.Shape;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Gamma;

/**
 * A prior's distribution before any bound: that of {@code shift + scale * v^power}, where v follows {@code base}. Means
 * and standard deviations become the base's parameters as in Dynare's {@code set_prior}.
 */
record Law(ContinuousDistribution base, double shift, double scale, double power, double mean, double std) {

    /** The ratios of standard deviation to mean between which a shape can be solved for in double precision. */
    private static final double TIGHTEST = 1e-4;

    private static final double LOOSEST = 1e6;

    static Law of(PriorSpec spec) {
        Double third = spec.third();
        Double fourth = spec.fourth();
        Double mean = spec.mean();
        Double std = spec.std();
        if (third != null && fourth != null && !(third < fourth)) {
            throw refusal(spec, "has a support from " + third + " to " + fourth, "Put the lower end first.");
        }
        if (spec.shape() == Shape.UNIFORM && third != null && fourth != null) {
            if (mean != null || std != null) {
                throw refusal(spec, "is uniform with both ends and moments", "Give its ends, or its mean and std.");
            }
            return uniform(spec, third, fourth);
        }
        if (mean == null || std == null || !Double.isFinite(mean) || !(std > 0)) {
            throw refusal(
                    spec,
                    "needs a finite mean and a positive standard deviation",
                    spec.shape() == Shape.UNIFORM ? "Give both, or the two ends of its support." : "Give both.");
        }
        boolean inverse = spec.shape() == Shape.INVERSE_GAMMA_1 || spec.shape() == Shape.INVERSE_GAMMA_2;
        if (!inverse && Double.isInfinite(std * std)) {
            throw refusal(spec, "has an infinite variance", "Only an inverse gamma may: give a smaller std.");
        }
        double from = third == null ? 0 : third;
        return switch (spec.shape()) {
            case NORMAL -> new Law(NormalDistribution.of(0, 1), mean, std, 1, mean, std);
            case UNIFORM -> uniform(spec, mean - std * Math.sqrt(3), mean + std * Math.sqrt(3));
            case BETA -> beta(spec, mean, std, from, fourth == null ? 1 : fourth);
            case GAMMA -> {
                double ratio = variation(spec, mean, std, from, from);
                yield new Law(GammaDistribution.of(1 / (ratio * ratio), 1), from, std * ratio, 1, mean, std);
            }
            case WEIBULL -> weibull(mean, std, from, variation(spec, mean, std, from, from));
            // Dynare takes an inverse gamma's mean to be that before the shift.
            case INVERSE_GAMMA_1 -> inverseGamma1(mean, std, from, variation(spec, mean, std, from, 0));
            case INVERSE_GAMMA_2 -> {
                double shape = 2 + Math.pow(variation(spec, mean, std, from, 0), -2);
                yield new Law(GammaDistribution.of(shape, 1), from, mean * (shape - 1), -1, from + mean, std);
            }
        };
    }

    /** The standard deviation over the mean's distance from an origin. */
    private static double variation(PriorSpec spec, double mean, double std, double from, double origin) {
        if (!Double.isFinite(from) || mean <= Math.max(from, origin)) {
            throw refusal(
                    spec,
                    "has a mean of " + mean + " and a support that begins at " + from,
                    "Give a mean above " + Math.max(from, origin) + " and a finite lower end, or use a normal prior.");
        }
        double ratio = std / (mean - origin);
        if (ratio < TIGHTEST) {
            throw refusal(spec, "is all but a single point", "Widen it, or fix the parameter.");
        }
        return ratio;
    }

    private static Law uniform(PriorSpec spec, double from, double to) {
        double width = to - from;
        if (!Double.isFinite(width * width)) {
            throw refusal(spec, "is uniform without end", "Give finite ends.");
        }
        return new Law(UniformContinuousDistribution.of(0, 1), from, width, 1, from + width / 2, width / Math.sqrt(12));
    }

    private static Law beta(PriorSpec spec, double mean, double std, double from, double to) {
        double share = (mean - from) / (to - from);
        if (!(share > 0 && share < 1)) {
            throw refusal(
                    spec,
                    "is a beta from " + from + " to " + to + " with a mean of " + mean,
                    "Give a mean between finite ends, or another shape.");
        }
        double widest = Math.sqrt(share * (1 - share)) * (to - from);
        if (std >= widest) {
            throw refusal(
                    spec,
                    "has a standard deviation of " + std + ", which no beta with that mean has",
                    "Give one below " + (float) widest + ".");
        }
        variation(spec, mean, std, from, from);
        double weight = Math.pow(widest / std, 2) - 1;
        return new Law(BetaDistribution.of(share * weight, (1 - share) * weight), from, to - from, 1, mean, std);
    }

    private static Law weibull(double mean, double std, double from, double ratio) {
        double shape = root(k -> Gamma.logGamma(1 + 2 / k) - 2 * Gamma.logGamma(1 + 1 / k) - Math.log1p(ratio * ratio));
        double scale = (mean - from) / Math.exp(Gamma.logGamma(1 + 1 / shape));
        return new Law(WeibullDistribution.of(shape, 1), from, scale, 1, mean, std);
    }

    private static Law inverseGamma1(double mean, double std, double from, double ratio) {
        // The shape is 1 + excess, and the second moment is finite only if the excess is positive.
        double excess = ratio > LOOSEST ? 0 : root(e -> Math.log(e * (1 + ratio * ratio)) - 2 * logGammaRatio(e));
        double scale = mean * Math.exp(logGammaRatio(excess));
        return new Law(GammaDistribution.of(1 + excess, 1), from, scale, -0.5, from + mean, std);
    }

    /** The log of Γ(x + 1) / Γ(x + 1/2), by its expansion where the two logs would cancel. */
    private static double logGammaRatio(double x) {
        return x > 1000
                ? Math.log(x) / 2 + 1 / (8 * x) - 1 / (192 * x * x * x)
                : Gamma.logGamma(x + 1) - Gamma.logGamma(x + 0.5);
    }

    private static double root(DoubleUnaryOperator function) {
        return Math.exp(
                new BrentSolver(1e-15, 1e-14, 0).solve(500, log -> function.applyAsDouble(Math.exp(log)), -40, 22));
    }

    static InvalidInputException refusal(PriorSpec spec, String cause, String remedy) {
        return new InvalidInputException(
                Fault.inField("priors." + spec.name(), "The prior of '" + spec.name() + "' " + cause, remedy));
    }

    double lowest() {
        return shift + scale * base.getSupportLowerBound();
    }

    double highest() {
        return shift + scale * base.getSupportUpperBound();
    }

    double logDensity(double x) {
        double unit = (x - shift) / scale;
        if (power == 1) {
            return base.logDensity(unit) - Math.log(scale);
        }
        double value = Math.pow(unit, 1 / power);
        return unit > 0 && Double.isFinite(value)
                ? base.logDensity(value) + Math.log(value / (unit * scale * -power))
                : Double.NEGATIVE_INFINITY;
    }

    double cumulative(double x) {
        if (x <= lowest() || x >= highest()) {
            return x <= lowest() ? 0 : 1;
        }
        double unit = (x - shift) / scale;
        return power == 1 ? base.cumulativeProbability(unit) : base.survivalProbability(Math.pow(unit, 1 / power));
    }

    double quantile(double share) {
        double value = power == 1 ? base.inverseCumulativeProbability(share) : base.inverseSurvivalProbability(share);
        return shift + scale * Math.pow(value, power);
    }
}
