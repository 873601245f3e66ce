package io.obriy.forecast.kind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Gathers the impulse responses of many draws into their means and bands, period by period. */
final class ResponseBands {

    private static final List<Integer> PERCENTILES = List.of(5, 10, 16, 25, 50, 75, 84, 90, 95);

    private final Map<String, Double> shockSums = new LinkedHashMap<>();
    private final Map<String, List<double[]>> byVariable = new LinkedHashMap<>();
    private int count;

    void add(IrfRequest.Responses draw) {
        count++;
        draw.shocks().forEach((shock, size) -> shockSums.merge(shock, size, Double::sum));
        draw.responses()
                .forEach((variable, path) -> byVariable
                        .computeIfAbsent(variable, unused -> new ArrayList<>())
                        .add(path.stream().mapToDouble(Double::doubleValue).toArray()));
    }

    IrfRequest.Responses summary() {
        Map<String, Double> shocks = new LinkedHashMap<>(shockSums);
        shocks.replaceAll((shock, sum) -> sum / count);
        return of(
                shocks,
                List.copyOf(byVariable.keySet()),
                byVariable.values().iterator().next().get(0).length,
                (variable, t) -> Objects.requireNonNull(byVariable.get(variable)).stream()
                        .mapToDouble(path -> path[t])
                        .toArray());
    }

    /** From the draws of each variable in each period. */
    static IrfRequest.Responses of(
            Map<String, Double> shocks,
            List<String> variables,
            int length,
            BiFunction<String, Integer, double[]> drawsOf) {
        Map<String, List<Double>> means = new LinkedHashMap<>();
        Map<String, Map<String, List<Double>>> bands = new LinkedHashMap<>();
        variables.forEach(variable -> {
            List<Distribution> periods = IntStream.range(0, length)
                    .mapToObj(t -> drawsOf.apply(variable, t))
                    .<Distribution>map(draws ->
                            new Distribution.Sampled(Arrays.stream(draws).sum() / draws.length, draws))
                    .toList();
            means.put(variable, periods.stream().map(Distribution::centre).toList());
            Map<String, List<Double>> edges = new LinkedHashMap<>();
            edges.put("std", periods.stream().map(Distribution::std).toList());
            for (int percent : PERCENTILES) {
                edges.put(
                        String.format(Locale.ROOT, "p%02d", percent),
                        periods.stream()
                                .map(period -> period.quantile(percent / 100.0))
                                .toList());
            }
            bands.put(variable, edges);
        });
        return new IrfRequest.Responses(shocks, means, bands);
    }
}
