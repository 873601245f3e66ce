package io.obriy.engine.estimate;

import org.jspecify.annotations.Nullable;

/**
 * One estimated number: its prior between its bounds, and a map from the whole line onto that range. The search and the
 * chains move along the line, in "free" coordinates, where no bound is in their way and posteriors are nearer normal.
 */
final class Unknown {

    private static final double LEAST_MASS = 1e-12;

    /** A bound this many spreads away would only squeeze the free coordinate, so the map leaves it out. */
    private static final double REMOTE = 100;

    /** How far a search goes towards a bound, in free units: a prior's density may be infinite there. */
    private static final double DEEPEST = 20;

    private final PriorSpec spec;
    private final Law law;
    private final double lower;
    private final double upper;
    private final double massBelow;
    private final double mass;
    private final double median;
    private final double spread;
    private final boolean floored;
    private final boolean capped;

    /** The number can by its nature lie only between {@code least} and {@code most}. */
    Unknown(PriorSpec spec, double least, double most) {
        this.spec = spec;
        law = Law.of(spec);
        lower = Math.max(Math.max(least, law.lowest()), Math.max(or(spec.lower(), least), or(spec.third(), least)));
        upper = Math.min(Math.min(most, law.highest()), Math.min(or(spec.upper(), most), or(spec.fourth(), most)));
        massBelow = lower < upper ? law.cumulative(lower) : 0;
        mass = lower < upper ? law.cumulative(upper) - massBelow : 0;
        if (!(mass > LEAST_MASS)) {
            throw Law.refusal(
                    spec,
                    "has no weight between its bounds, " + lower + " and " + upper,
                    "Put the lower bound first, and the prior's mean between the two.");
        }
        median = quantile(0.5);
        spread = (quantile(0.84) - quantile(0.16)) / 2;
        if (!(spread > 0 && median > lower && median < upper)) {
            throw Law.refusal(spec, "has nearly all its weight on one point", "Change its standard deviation.");
        }
        Double initial = spec.initial();
        if (initial != null && !(Double.isFinite(initial) && initial >= lower && initial <= upper)) {
            throw Law.refusal(
                    spec,
                    "starts at " + initial + ", outside its range from " + lower + " to " + upper,
                    "Give a starting value in that range, or none.");
        }
        floored = median - lower < REMOTE * spread;
        capped = upper - median < REMOTE * spread;
    }

    private static double or(@Nullable Double value, double otherwise) {
        return value == null ? otherwise : value;
    }

    PriorSpec spec() {
        return spec;
    }

    Law law() {
        return law;
    }

    double lower() {
        return lower;
    }

    double upper() {
        return upper;
    }

    /** Half the width of the prior's central 68%, which is finite even where its variance is not. */
    double spread() {
        return spread;
    }

    double freeSpread() {
        return Math.min(DEEPEST, (toFree(inside(quantile(0.84))) - toFree(inside(quantile(0.16)))) / 2);
    }

    boolean allows(double value) {
        return value >= lower && value <= upper;
    }

    /** The starting value, or else the prior's mean. */
    double start() {
        return inside(or(spec.initial(), law.mean()));
    }

    /** The value if it is strictly between the bounds, one near it if it is on a bound, and else the median. */
    double inside(double value) {
        if (value > lower && value < upper) {
            return value;
        }
        return Double.isFinite(value) && allows(value) ? value + (median - value) / 100 : median;
    }

    /** Not renormalised for the bounds, as in Dynare. */
    double logDensity(double value) {
        return allows(value) ? law.logDensity(value) : Double.NEGATIVE_INFINITY;
    }

    /** Renormalised, as are {@link #cumulative} and {@link #quantile}. */
    double density(double value) {
        return Math.exp(logDensity(value)) / mass;
    }

    double cumulative(double value) {
        return (law.cumulative(value) - massBelow) / mass;
    }

    double quantile(double share) {
        return Math.max(lower, Math.min(upper, law.quantile(Math.min(1, massBelow + share * mass))));
    }

    double toFree(double value) {
        if (floored && capped) {
            return Math.log((value - lower) / (upper - value));
        } else if (floored) {
            return Math.log((value - lower) / spread);
        }
        return capped ? -Math.log((upper - value) / spread) : (value - median) / spread;
    }

    double fromFree(double free) {
        if (floored && capped) {
            return lower + (upper - lower) / (1 + Math.exp(-free));
        } else if (floored) {
            return lower + spread * Math.exp(free);
        }
        return capped ? upper - spread * Math.exp(-free) : median + spread * free;
    }

    /** The log of the slope of {@link #fromFree}. */
    double logSlope(double free) {
        if (floored && capped) {
            return Math.log(upper - lower) - Math.abs(free) - 2 * Math.log1p(Math.exp(-Math.abs(free)));
        }
        return Math.log(spread) + (floored ? free : 0) - (capped ? free : 0);
    }

    /** The free coordinate, held just short of the bounds. */
    double shortOfBounds(double free) {
        double raised = floored ? Math.max(free, -DEEPEST) : free;
        return capped ? Math.min(raised, DEEPEST) : raised;
    }
}
