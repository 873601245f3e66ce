package io.obriy.engine.evaluate;

import io.obriy.engine.regression.LeastSquares;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An iterated AR(p) with a constant. Its spread is that of future shocks, with the coefficients taken as known. */
record Autoregression(int lags) implements Benchmark {

    Autoregression {
        if (lags < 1) {
            throw new IllegalArgumentException("An autoregression needs a lag");
        }
    }

    @Override
    public List<Prediction> forecast(Series history, Period origin, int horizon) {
        Series known = history.between(null, origin).trimmed();
        double[] values = known.values();
        int[] usable = IntStream.range(lags, values.length)
                .filter(t -> Arrays.stream(values, t - lags, t + 1).allMatch(Double::isFinite))
                .toArray();
        Optional<LeastSquares> fit = LeastSquares.fit(
                Arrays.stream(usable).mapToDouble(t -> values[t]).toArray(),
                Arrays.stream(usable).mapToObj(t -> regressors(values, t)).toArray(double[][]::new));
        if (fit.isEmpty()) {
            return List.of();
        }
        double[] coefficients = fit.get().coefficients().stream()
                .mapToDouble(LeastSquares.Estimate::value)
                .toArray();
        double shockVariance = Arrays.stream(usable)
                        .mapToDouble(t -> Math.pow(values[t] - expected(coefficients, values, t), 2))
                        .sum()
                / (usable.length - coefficients.length);

        int length = origin.since(known.start()) + 1 + horizon;
        double[] path = Arrays.copyOf(values, length);
        Arrays.fill(path, values.length, length, Double.NaN);
        // A hole among the last lags is forecast too, and its shock then counts in the spread.
        int[] unknown = IntStream.range(usable[usable.length - 1] + 1, length)
                .filter(t -> !Double.isFinite(path[t]))
                .toArray();
        double[] variance = new double[length];
        for (int t : unknown) {
            path[t] = expected(coefficients, path, t);
            addShock(coefficients, shockVariance, t, unknown, variance);
        }
        List<Prediction> predictions = new ArrayList<>();
        for (int t = length - horizon; t < length && Double.isFinite(path[t] + variance[t]); t++) {
            predictions.add(new Prediction(
                    origin, known.start().plus(t), path[t], new Predictive.Normal(path[t], Math.sqrt(variance[t]))));
        }
        return predictions;
    }

    private void addShock(double[] coefficients, double shockVariance, int hit, int[] unknown, double[] variance) {
        double[] response = new double[variance.length];
        response[hit] = 1;
        for (int t : unknown) {
            for (int lag = 1; lag <= lags && t > hit; lag++) {
                response[t] += coefficients[lag] * response[t - lag];
            }
            variance[t] += shockVariance * response[t] * response[t];
        }
    }

    private double[] regressors(double[] values, int t) {
        return IntStream.rangeClosed(0, lags)
                .mapToDouble(lag -> lag == 0 ? 1 : values[t - lag])
                .toArray();
    }

    private double expected(double[] coefficients, double[] values, int t) {
        double sum = coefficients[0];
        for (int lag = 1; lag <= lags; lag++) {
            sum += coefficients[lag] * values[t - lag];
        }
        return sum;
    }
}
