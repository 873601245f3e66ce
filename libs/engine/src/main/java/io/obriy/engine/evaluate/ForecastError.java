package io.obriy.engine.evaluate;

import org.jspecify.annotations.Nullable;

/**
 * A forecast beside its outcome.
 *
 * @param benchmark the benchmark's forecast of the same period from the same origin, if it made one
 */
public record ForecastError(
        Prediction forecast, double outcome, @Nullable Prediction benchmark) {

    /** Positive if the forecast was too low. */
    public double error() {
        return outcome - forecast.point();
    }

    public @Nullable Double crps() {
        return crpsOf(forecast);
    }

    public @Nullable Double pit() {
        Predictive distribution = forecast.distribution();
        return distribution == null ? null : distribution.pit(outcome);
    }

    /** NaN without a benchmark. */
    double benchmarkError() {
        return benchmark == null ? Double.NaN : outcome - benchmark.point();
    }

    @Nullable
    Double benchmarkCrps() {
        return benchmark == null ? null : crpsOf(benchmark);
    }

    private @Nullable Double crpsOf(Prediction prediction) {
        Predictive distribution = prediction.distribution();
        return distribution == null ? null : Defined.orNull(distribution.crps(outcome));
    }
}
