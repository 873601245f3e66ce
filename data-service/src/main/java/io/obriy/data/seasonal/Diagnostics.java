package io.obriy.data.seasonal;

import io.obriy.series.Period;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What X-13 chose for a series, and how well it did.
 *
 * @param arima null for plain X-11
 * @param x11 null for SEATS
 */
public record Diagnostics(
        String method,
        String transform,
        Period from,
        Period to,
        @Nullable Arima arima,
        List<Outlier> outliers,
        List<Effect> calendar,
        @Nullable X11 x11,
        List<String> warnings) {

    /** The coefficients are in the Census Bureau's signs: an MA(1) is {@code 1 - theta B}. */
    public record Arima(String model, boolean mean, Map<String, Double> coefficients, double aicc) {}

    public record Outlier(String type, Period period, double coefficient, double tValue) {}

    public record Effect(String name, double coefficient, double tValue) {}

    /** The filters, and the quality statistics of Lothian and Morry (1978), which pass below 1. */
    public record X11(
            String seasonalFilter,
            int trendFilter,
            Map<String, Double> m,
            @Nullable Double q,
            @Nullable Double qWithoutM2) {}
}
