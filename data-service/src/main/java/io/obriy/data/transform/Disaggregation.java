package io.obriy.data.transform;

import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Distributes a series over finer periods, so that they aggregate back to it. Both methods are the best linear unbiased
 * estimate of a regression seen only through its aggregates: that of Chow and Lin (1971) has AR(1) errors, and that of
 * Denton (1971), with Cholette's free start, is a constant and a random walk.
 */
public final class Disaggregation {

    private static final int MOST_TOTALS = 600;
    private static final int MOST_PERIODS = 20_000;
    private static final double LARGEST_RHO = 0.999;
    private static final int GRID = 20;
    private static final int REFINEMENTS = 6;

    /** How the finer periods make up a value. */
    public enum Constraint {
        SUM,
        MEAN,
        LAST,
        FIRST
    }

    /** A Chow-Lin estimate; the coefficients are the constant's, then the indicators'. */
    public record Regression(Series series, double rho, List<Double> coefficients) {}

    private final String name;
    private final List<Series> indicators;
    private final Period start;
    private final int length;
    private final List<AggregatedRegression.Total> totals = new ArrayList<>();
    private final List<String> unused = new ArrayList<>();

    /** The result spans the periods that all the indicators have. */
    public Disaggregation(Series coarse, List<Series> indicators, Constraint constraint) {
        this.name = coarse.name();
        this.indicators = indicators;
        Series lead = indicators.get(0);
        indicators.forEach(indicator -> Alignment.requireSameFrequency(lead, indicator));
        if (!lead.frequency().isFinerThan(coarse.frequency())) {
            throw refused(
                    "it is " + coarse.frequency() + ", and " + lead.frequency() + " is no finer",
                    "Give the coarser series first.");
        }
        start = Collections.max(
                indicators.stream().map(one -> one.trimmed().start()).toList());
        Period end = Collections.min(
                indicators.stream().map(one -> one.trimmed().end()).toList());
        length = end.since(start) + 1;
        for (int t = 0; t < coarse.length(); t++) {
            if (!Double.isNaN(coarse.value(t))) {
                addTotal(coarse.start().plus(t), coarse.value(t), constraint);
            }
        }
        if (totals.isEmpty()) {
            throw refused("the indicators cover none of its periods", "Give indicators that overlap it.");
        }
        if (totals.size() > MOST_TOTALS || length > MOST_PERIODS) {
            throw refused(
                    "it has over " + MOST_TOTALS + " values, or the result over " + MOST_PERIODS,
                    "Cut it with between().");
        }
    }

    /** The periods of the coarse series that the indicators do not cover. */
    public List<String> unused() {
        return List.copyOf(unused);
    }

    /** Keeps the ratio to the indicator, or else the difference from it, as steady as the totals allow. */
    public Series denton(boolean proportional) {
        double[] indicator = valuesOf(indicators.get(0));
        if (proportional) {
            Growth.requirePositive(indicators.get(0));
        }
        double[] ones = ones();
        List<AggregatedRegression.Total> targets = proportional
                ? totals
                : totals.stream().map(total -> total.less(indicator)).toList();
        double[] path = new AggregatedRegression(targets, proportional ? indicator : ones, List.of(ones))
                .fit(1)
                .orElseThrow(() -> refused("the indicator's values are too far apart", "Rescale or cut it."))
                .path();
        Arrays.setAll(path, t -> proportional ? path[t] * indicator[t] : path[t] + indicator[t]);
        return Series.of(name, start, path);
    }

    /** With no {@code rho}, takes the likeliest from 0 to 0.999. */
    public Regression chowLin(@Nullable Double rho) {
        List<double[]> regressors = new ArrayList<>(List.of(ones()));
        indicators.forEach(indicator -> regressors.add(valuesOf(indicator)));
        if (totals.size() <= regressors.size()) {
            throw refused(
                    "the indicators cover " + totals.size() + " of its values, too few for " + regressors.size()
                            + " coefficients",
                    "Use longer series, or denton().");
        }
        var regression = new AggregatedRegression(totals, ones(), regressors);
        double chosen = rho == null ? likeliestRho(regression) : rho;
        AggregatedRegression.Fit fit = fit(regression, chosen);
        return new Regression(Series.of(name, start, fit.path()), chosen, fit.coefficients());
    }

    /** The likelihood may have several peaks, so this narrows a grid rather than climb. */
    private double likeliestRho(AggregatedRegression regression) {
        double best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        double reach = LARGEST_RHO;
        for (int round = 0; round < REFINEMENTS; round++) {
            double from = Math.max(0, best - reach);
            reach = (Math.min(LARGEST_RHO, best + reach) - from) / GRID;
            for (int i = 0; i <= GRID; i++) {
                double likelihood = fit(regression, from + i * reach).logLikelihood();
                if (likelihood > highest) {
                    highest = likelihood;
                    best = from + i * reach;
                }
            }
        }
        return best;
    }

    private AggregatedRegression.Fit fit(AggregatedRegression regression, double rho) {
        return regression
                .fit(rho)
                .orElseThrow(() -> refused(
                        "an indicator is constant, or a combination of the others, once aggregated", "Leave it out."));
    }

    private void addTotal(Period period, double value, Constraint constraint) {
        int first = period.firstIn(start.frequency()).since(start);
        int last = period.lastIn(start.frequency()).since(start);
        int from = constraint == Constraint.LAST ? last : first;
        int to = constraint == Constraint.FIRST ? first : last;
        if (from < 0 || to >= length) {
            unused.add(period.toString());
        } else {
            totals.add(new AggregatedRegression.Total(
                    from, to, constraint == Constraint.MEAN ? value * (to - from + 1) : value));
        }
    }

    private double[] valuesOf(Series indicator) {
        double[] values = new double[length];
        for (int t = 0; t < length; t++) {
            values[t] = indicator.at(start.plus(t));
            if (Double.isNaN(values[t])) {
                throw refused(
                        "'" + indicator.name() + "' has no value in " + start.plus(t), "Bridge its gaps with fill().");
            }
        }
        return values;
    }

    private double[] ones() {
        return DoubleStream.generate(() -> 1).limit(length).toArray();
    }

    private InvalidInputException refused(String why, String remedy) {
        return new InvalidInputException(Fault.of("Cannot distribute '" + name + "': " + why, remedy));
    }
}
