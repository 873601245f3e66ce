package io.obriy.engine.evaluate;

import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * The members' shares in a combined forecast of one variable at one horizon. They sum to 1.
 *
 * @param errors how many past errors of each member they rest on
 */
public record CombinationWeights(List<Double> weights, Basis basis, int errors) {

    /** What the weights come from: the first of these that has enough errors. */
    public enum Basis {
        HORIZON,
        ALL_HORIZONS,
        EQUAL
    }

    public static double[] equal(int members) {
        double[] weights = new double[members];
        Arrays.fill(weights, 1.0 / members);
        return weights;
    }

    /**
     * Weights in inverse proportion to the mean squared error (Bates and Granger 1969). Only forecasts that every member
     * made, of periods no later than the origin, count. Members that never erred share all the weight.
     *
     * @param past each member's earlier forecasts
     * @param outcomes as they were known at the origin
     */
    public static CombinationWeights inverseMse(
            List<List<Prediction>> past, Series outcomes, Period origin, int horizon, int minErrors) {
        List<Map<Prediction.Target, Prediction>> members =
                past.stream().map(Prediction::byTarget).toList();
        List<Prediction> known = past.get(0).stream()
                .filter(forecast ->
                        forecast.horizon() >= 1 && !forecast.period().isAfter(origin))
                .filter(forecast -> Double.isFinite(outcomes.at(forecast.period())))
                .filter(forecast -> members.stream().allMatch(member -> member.containsKey(forecast.target())))
                .sorted(Comparator.comparing(Prediction::origin).thenComparing(Prediction::period))
                .toList();
        List<Prediction> alike =
                known.stream().filter(forecast -> forecast.horizon() == horizon).toList();
        int needed = Math.max(1, minErrors);
        if (known.size() < needed) {
            return new CombinationWeights(
                    Arrays.stream(equal(past.size())).boxed().toList(), Basis.EQUAL, 0);
        }
        Basis basis = alike.size() >= needed ? Basis.HORIZON : Basis.ALL_HORIZONS;
        List<Prediction> used = basis == Basis.HORIZON ? alike : known;
        double[] losses = members.stream()
                .mapToDouble(member -> used.stream()
                        .map(forecast -> member.get(forecast.target()))
                        .mapToDouble(own -> Math.pow(outcomes.at(own.period()) - own.point(), 2))
                        .sum())
                .toArray();
        double least = Arrays.stream(losses).min().orElseThrow();
        double[] precisions = Arrays.stream(losses)
                .map(loss -> loss <= least ? 1 : least / loss)
                .toArray();
        double total = Arrays.stream(precisions).sum();
        return new CombinationWeights(
                Arrays.stream(precisions).mapToObj(own -> own / total).toList(), basis, used.size());
    }
}
