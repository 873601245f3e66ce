package io.obriy.data.vintage;

import io.obriy.series.Series;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** One factor or offset that explains how most of the values shared by two editions of a series differ. */
record Rescaling(String diagnosis, String relation, int periods) {

    /** Smaller shifts of level are what a benchmark revision brings. In logs, as are the next two. */
    private static final double LEAST_SHIFT = 0.02;

    private static final double WIDEST_SPREAD = 0.1;
    private static final double NEAR_POWER_OF_TEN = 0.05;
    private static final int LEAST_PERIODS = 4;

    /** The last few values are revised along with a rebase, so only this share must agree. */
    private static final double AGREEING = 0.75;

    static Optional<Rescaling> between(Series reference, Series edition) {
        double[] offsets = shared(reference, edition, (was, is) -> is - was);
        double[] ratios = shared(reference, edition, (was, is) -> is == 0 ? Double.NaN : is / was);
        if (offsets.length >= LEAST_PERIODS) {
            double offset = Math.copySign(100, quantile(offsets, 0.5));
            if (quantile(
                            Arrays.stream(offsets)
                                    .map(one -> Math.abs(one - offset))
                                    .toArray(),
                            AGREEING)
                    < 0.051) {
                return Optional.of(new Rescaling(
                        "looks like a unit change, between an index and a percent change",
                        offset > 0 ? "100 above" : "100 below",
                        offsets.length));
            }
        }
        if (ratios.length == 0) {
            return Optional.empty();
        }
        double factor = quantile(ratios, 0.5);
        double spread = quantile(
                Arrays.stream(ratios).map(ratio -> Math.abs(ratio / factor - 1)).toArray(), AGREEING);
        return diagnose(factor, spread, ratios.length)
                .map(diagnosis -> new Rescaling(diagnosis, rounded(factor) + " times", ratios.length));
    }

    private static Optional<String> diagnose(double factor, double spread, int periods) {
        double shift = Math.abs(Math.log(Math.abs(factor)));
        long decades = Math.round(shift / Math.log(10));
        boolean enough = periods >= LEAST_PERIODS;
        if (spread > WIDEST_SPREAD) {
            return Optional.empty();
        }
        // A lone 0.1 revised to 1.0 is no change of unit.
        if (factor > 0 && decades >= (enough ? 1 : 2) && Math.abs(shift - decades * Math.log(10)) < NEAR_POWER_OF_TEN) {
            return Optional.of("looks like a unit change");
        }
        if (enough && factor < 0) {
            return Optional.of("looks like a change of sign");
        }
        return enough && shift > LEAST_SHIFT && spread < shift / 5 ? Optional.of("looks rebased") : Optional.empty();
    }

    String describe(String reference) {
        return diagnosis + ": in the " + periods + " periods compared, its values are about " + relation + " "
                + reference;
    }

    private static double[] shared(Series reference, Series edition, DoubleBinaryOperator comparison) {
        return IntStream.range(0, edition.length())
                .mapToDouble(t ->
                        comparison.applyAsDouble(reference.at(edition.start().plus(t)), edition.value(t)))
                .filter(Double::isFinite)
                .toArray();
    }

    /** The nearest-rank quantile, which is always one of the values. */
    static double quantile(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[(int) Math.ceil(share * sorted.length) - 1];
    }

    static String rounded(double value) {
        BigDecimal number = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
        return Math.abs(number.scale()) > 12 ? number.toString() : number.toPlainString();
    }
}
