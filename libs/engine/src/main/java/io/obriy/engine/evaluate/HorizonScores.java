package io.obriy.engine.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The scores of the forecasts that looked equally far ahead. A statistic that does not exist is null.
 *
 * @param bias the mean of outcome less forecast
 */
public record HorizonScores(
        int horizon,
        int observations,
        @Nullable Double rmse,
        @Nullable Double mae,
        @Nullable Double bias,
        @Nullable MeanTest biasTest,
        Compared compared,
        Density density) {

    /**
     * On those forecasts alone that the benchmark made too.
     *
     * @param dieboldMariano on squared errors; negative if the forecasts beat the benchmark
     * @param crpsObservations the pairs in which both have a distribution
     */
    public record Compared(
            int observations,
            @Nullable Double rmse,
            @Nullable Double benchmarkRmse,
            @Nullable Double relativeRmse,
            @Nullable MeanTest dieboldMariano,
            int crpsObservations,
            @Nullable Double relativeCrps) {}

    /**
     * On those forecasts alone that have a distribution.
     *
     * @param pit in the order of the origins
     * @param pitHistogram the counts in ten equal bins, each of which holds its lower end
     */
    public record Density(
            int observations,
            @Nullable Double crps,
            List<Coverage> coverage,
            List<Double> pit,
            List<Integer> pitHistogram) {}

    /** The share of outcomes, from 0 to 1, that fell in the central interval of so many percent. */
    public record Coverage(double percent, @Nullable Double share) {}

    private static final int BINS = 10;

    static HorizonScores of(int horizon, List<ForecastError> errors, List<Double> percents) {
        double scale = errors.stream()
                .mapToDouble(error -> Math.abs(error.outcome()))
                .max()
                .orElse(0);
        return new HorizonScores(
                horizon,
                errors.size(),
                Defined.rootMeanSquare(errors, ForecastError::error),
                Defined.mean(errors, error -> Math.abs(error.error())),
                Defined.mean(errors, ForecastError::error),
                MeanTest.of(errors, ForecastError::error, Defined.ROUNDING * scale),
                compared(errors.stream().filter(e -> e.benchmark() != null).toList(), scale),
                density(
                        errors.stream()
                                .filter(e -> e.forecast().distribution() != null)
                                .toList(),
                        percents));
    }

    private static Compared compared(List<ForecastError> pairs, double scale) {
        Double rmse = Defined.rootMeanSquare(pairs, ForecastError::error);
        Double benchmarkRmse = Defined.rootMeanSquare(pairs, ForecastError::benchmarkError);
        double noise = Defined.ROUNDING * scale * Math.max(Defined.ROUNDING * scale, rmse == null ? 0 : rmse);
        List<ForecastError> densities = pairs.stream()
                .filter(pair -> pair.crps() != null && pair.benchmarkCrps() != null)
                .toList();
        return new Compared(
                pairs.size(),
                rmse,
                benchmarkRmse,
                Defined.ratio(rmse, benchmarkRmse, scale),
                MeanTest.of(pairs, pair -> Math.pow(pair.error(), 2) - Math.pow(pair.benchmarkError(), 2), noise),
                densities.size(),
                Defined.ratio(
                        Defined.mean(densities, pair -> Objects.requireNonNull(pair.crps())),
                        Defined.mean(densities, pair -> Objects.requireNonNull(pair.benchmarkCrps())),
                        scale));
    }

    private static Density density(List<ForecastError> errors, List<Double> percents) {
        List<Double> pit = new ArrayList<>();
        int[] counts = new int[BINS];
        for (ForecastError error : errors) {
            double value = Objects.requireNonNull(error.pit());
            pit.add(value);
            counts[Math.min(BINS - 1, (int) (value * BINS))]++;
        }
        return new Density(
                errors.size(),
                Defined.mean(errors, error -> Objects.requireNonNullElse(error.crps(), Double.NaN)),
                percents.stream()
                        .map(percent ->
                                new Coverage(percent, Defined.mean(errors, error -> covers(error, percent) ? 1 : 0)))
                        .toList(),
                List.copyOf(pit),
                Arrays.stream(counts).boxed().toList());
    }

    private static boolean covers(ForecastError error, double percent) {
        Predictive distribution = Objects.requireNonNull(error.forecast().distribution());
        double slack = Defined.ROUNDING * Math.abs(error.outcome());
        return distribution.quantile((100 - percent) / 200) - slack <= error.outcome()
                && error.outcome() <= distribution.quantile((100 + percent) / 200) + slack;
    }
}
