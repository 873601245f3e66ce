package io.obriy.engine.evaluate;

import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A walk without drift, whose steps have the mean square of the past ones. */
record RandomWalk() implements Benchmark {

    @Override
    public List<Prediction> forecast(Series history, Period origin, int horizon) {
        Series known = history.between(null, origin).trimmed();
        if (!known.hasValues()) {
            return List.of();
        }
        double last = known.at(known.end());
        OptionalDouble variance = IntStream.range(1, known.length())
                .mapToDouble(t -> Math.pow(known.value(t) - known.value(t - 1), 2))
                .filter(Double::isFinite)
                .average();
        return IntStream.rangeClosed(1, horizon)
                .mapToObj(origin::plus)
                .map(period -> {
                    double std = Math.sqrt(variance.orElse(Double.NaN) * period.since(known.end()));
                    return new Prediction(
                            origin, period, last, Double.isFinite(std) ? new Predictive.Normal(last, std) : null);
                })
                .toList();
    }
}
