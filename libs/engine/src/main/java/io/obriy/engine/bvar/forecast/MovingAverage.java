package io.obriy.engine.bvar.forecast;

import io.obriy.engine.bvar.BvarDraw;
import io.obriy.engine.bvar.BvarDraws;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The unconditional moments of a VAR at one draw, in its last regime, from its responses to shocks of the usual size. */
public final class MovingAverage {

    private static final int TERMS = 1000;
    /** The most that the second half of the terms may add to a variance; what lies beyond is about its square. */
    private static final double NEGLIGIBLE = 1e-3;

    private final List<String> shocks;
    private final Map<String, Double> means = new LinkedHashMap<>();
    /** For each quantity, by shock and lag. */
    private final Map<String, double[][]> weights = new LinkedHashMap<>();

    private MovingAverage(Quantities quantities, BvarDraw draw) {
        shocks = quantities.shocks();
        BvarDraws one = BvarDraws.of(List.of(draw));
        Map<String, Double> sizes = Responses.shockSizes(quantities, one);
        for (int shock = 0; shock < shocks.size(); shock++) {
            String name = shocks.get(shock);
            var responses = Responses.of(quantities, one, Map.of(name, Objects.requireNonNull(sizes.get(name))), TERMS);
            for (String quantity : responses.names()) {
                weights.computeIfAbsent(quantity, unused -> new double[shocks.size()][])[shock] =
                        responses.mean(quantity);
            }
        }
        double[] levels = draw.steadyState()[draw.steadyState().length - 1];
        IntStream.range(0, levels.length)
                .forEach(i -> means.put(quantities.spec().names().get(i), levels[i]));
        for (YearOnYear rate : quantities.rates()) {
            int multiple = switch (rate.kind()) {
                case MEAN -> 1;
                case SUM -> quantities.frequency().periodsPerYear();
                case DIFFERENCE -> 0;
            };
            means.put(rate.name(), multiple * mean(rate.variable()));
        }
    }

    /** Empty if the responses do not die out. */
    public static Optional<MovingAverage> of(Quantities quantities, BvarDraw draw) {
        return Optional.of(draw)
                .filter(BvarDraw::isStable)
                .map(stable -> new MovingAverage(quantities, stable))
                .filter(sum -> sum.weights.keySet().stream().allMatch(sum::diesOut));
    }

    public double mean(String name) {
        return Objects.requireNonNull(means.get(name));
    }

    public double std(String name) {
        return Math.sqrt(covariance(name, name, 0));
    }

    public Map<String, Double> correlations(String name, List<String> others) {
        Map<String, Double> all = new LinkedHashMap<>();
        others.forEach(other -> all.put(other, covariance(name, other, 0) / (std(name) * std(other))));
        return all;
    }

    /** From lag 1. */
    public List<Double> autocorrelations(String name, int lags) {
        return IntStream.rangeClosed(1, lags)
                .mapToObj(lag -> covariance(name, name, lag) / covariance(name, name, 0))
                .toList();
    }

    /** The percent of the variance that is due to each shock. */
    public Map<String, Double> shares(String name) {
        Map<String, Double> percent = new LinkedHashMap<>();
        for (int shock = 0; shock < shocks.size(); shock++) {
            double[] path = weightsOf(name)[shock];
            percent.put(shocks.get(shock), 100 * product(path, path, 0) / covariance(name, name, 0));
        }
        return percent;
    }

    private boolean diesOut(String name) {
        double late = Arrays.stream(weightsOf(name))
                .flatMapToDouble(path -> Arrays.stream(path, TERMS / 2, TERMS))
                .map(weight -> weight * weight)
                .sum();
        return late <= NEGLIGIBLE * covariance(name, name, 0);
    }

    private double covariance(String one, String other, int lag) {
        return IntStream.range(0, shocks.size())
                .mapToDouble(shock -> product(weightsOf(one)[shock], weightsOf(other)[shock], lag))
                .sum();
    }

    private static double product(double[] later, double[] earlier, int lag) {
        return IntStream.range(lag, TERMS)
                .mapToDouble(t -> later[t] * earlier[t - lag])
                .sum();
    }

    private double[][] weightsOf(String name) {
        return Objects.requireNonNull(weights.get(name));
    }
}
