package io.obriy.engine.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A two-sided test that something measured on forecasts of one horizon has mean zero: Diebold and Mariano (1995), with
 * the small-sample correction of Harvey, Leybourne and Newbold (1997). On errors it tests for bias.
 *
 * <p>Two forecasts are taken to be correlated if their origins are less than the horizon apart, so origins may have gaps.
 *
 * @param bartlett the plain sum of autocovariances was not positive, so they were given Bartlett's weights
 */
public record MeanTest(double statistic, double pValue, boolean bartlett) {

    /**
     * Null if all the forecasts overlap, or the values do not vary.
     *
     * @param errors of one horizon, in the order of their origins
     * @param noise the spread that rounding alone could give the values
     */
    static @Nullable MeanTest of(List<ForecastError> errors, ToDoubleFunction<ForecastError> measure, double noise) {
        int count = errors.size();
        double[] values = errors.stream().mapToDouble(measure).toArray();
        double mean = Arrays.stream(values).average().orElse(0);
        double squares = 0;
        double plain = 0;
        double tapered = 0;
        // The horizon counted in forecasts, which is the horizon itself if there is one from every period.
        int overlapping = 1;
        for (int i = 0; i < count; i++) {
            Prediction first = errors.get(i).forecast();
            squares += Math.pow(values[i] - mean, 2);
            for (int j = i + 1; j < count; j++) {
                int apart = errors.get(j).forecast().origin().since(first.origin());
                if (apart >= first.horizon()) {
                    break;
                }
                double product = 2 * (values[i] - mean) * (values[j] - mean);
                plain += product;
                tapered += product * (1 - (double) apart / first.horizon());
                overlapping = Math.max(overlapping, j - i + 1);
            }
        }
        if (count <= overlapping || Math.sqrt(squares / count) <= noise) {
            return null;
        }
        boolean bartlett = squares + plain <= Defined.ROUNDING * squares;
        double correction = (count - overlapping) * (count - overlapping + 1.0);
        double statistic = mean * Math.sqrt(correction / (squares + (bartlett ? tapered : plain)));
        if (!Double.isFinite(statistic) || !Double.isFinite(squares)) {
            return null;
        }
        return new MeanTest(
                statistic, 2 * TDistribution.of(count - 1).survivalProbability(Math.abs(statistic)), bartlett);
    }
}
