package io.obriy.engine.evaluate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Draws in rising order, each with the probability of it and those before it. */
final class Ordered {

    /** Sums of weights that should reach a probability exactly may fall this short of it. */
    private static final double ROUNDING = 1e-12;

    private final double[] values;
    private final double[] cumulative;

    Ordered(Predictive.Draws draws) {
        List<Integer> order = IntStream.range(0, draws.values().size())
                .filter(draw -> draws.weight(draw) > 0)
                .boxed()
                .sorted(Comparator.comparing(draws.values()::get))
                .toList();
        values = order.stream().mapToDouble(draws.values()::get).toArray();
        cumulative = new double[values.length];
        double total = 0;
        for (int i = 0; i < values.length; i++) {
            total += draws.weight(order.get(i));
            cumulative[i] = total;
        }
        for (int i = 0; i < values.length; i++) {
            cumulative[i] /= total;
        }
    }

    /** The quantiles in the middle of equally likely slices, which are the best such points by the CRPS. */
    static Predictive.Draws slices(DoubleUnaryOperator quantile) {
        return new Predictive.Draws(
                IntStream.range(0, Predictive.KEPT_DRAWS)
                        .mapToObj(slice -> quantile.applyAsDouble((slice + 0.5) / Predictive.KEPT_DRAWS))
                        .toList(),
                List.of());
    }

    Predictive.Draws thinned() {
        return slices(this::quantile);
    }

    double quantile(double probability) {
        int found = Arrays.binarySearch(cumulative, probability - ROUNDING);
        return values[Math.min(found < 0 ? -found - 1 : found, values.length - 1)];
    }

    /** Twice the quantile loss, integrated over all probabilities: exact, and with no sum over pairs. */
    double crps(double outcome) {
        double sum = 0;
        double before = 0;
        for (int i = 0; i < values.length; i++) {
            double middle = (before + cumulative[i]) / 2;
            sum += (cumulative[i] - before) * ((outcome < values[i] ? 1 : 0) - middle) * (values[i] - outcome);
            before = cumulative[i];
        }
        return 2 * sum;
    }
}
