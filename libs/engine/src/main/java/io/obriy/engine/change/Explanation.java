package io.obriy.engine.change;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Why a forecast changed. Each contribution is the difference between two projections in a chain that leads from one
 * forecast to the other, so they sum to the change.
 *
 * @param start the first period that both cover, at which every list of numbers begins
 */
public record Explanation(Period start, Period end, List<Part> parts, Map<String, Change> variables) {

    /** One variable in both forecasts, with the contributions by the name of their part. */
    public record Change(
            List<Double> from, List<Double> to, List<Double> change, Map<String, List<Double>> contributions) {}

    /** The forecasts must share a period and the variables. {@code onProjection} is told of each one computed. */
    public static Explanation of(Forecast from, Forecast to, List<String> variables, Runnable onProjection) {
        var window = new Window(
                variables,
                Collections.max(List.of(firstKnown(from, variables), firstKnown(to, variables))),
                Collections.min(List.of(from.end(), to.end())));
        if (window.first().isAfter(window.last())) {
            throw new InvalidInputException(Fault.of(
                    "In no period do both forecasts have all the variables", "Compare runs that overlap more."));
        }
        Map<Part, double[][]> booked = contributions(from, to, window, onProjection);
        List<Part> parts = booked.keySet().stream()
                .sorted(Comparator.comparing(Part::kind).thenComparing(Part::name))
                .toList();
        double[][] before = window.read(from.series());
        double[][] after = window.read(to.series());
        double[][] change = window.difference(before, after, variable -> false);
        Map<String, Change> changes = new LinkedHashMap<>();
        for (int row = 0; row < variables.size(); row++) {
            Map<String, List<Double>> byPart = new LinkedHashMap<>();
            for (Part part : parts) {
                byPart.put(part.name(), boxed(Objects.requireNonNull(booked.get(part))[row]));
            }
            changes.put(
                    variables.get(row), new Change(boxed(before[row]), boxed(after[row]), boxed(change[row]), byPart));
        }
        return new Explanation(window.first(), window.last(), parts, changes);
    }

    /** Each variable's change under its own name, and each contribution as {@code variable.part}. */
    public Databank toDatabank() {
        List<Series> all = new ArrayList<>();
        variables.forEach((name, variable) -> {
            all.add(series(name, variable.change));
            variable.contributions.forEach((part, values) -> all.add(series(name + "." + part, values)));
        });
        return Databank.of(all);
    }

    /** A series that looks back, as a year-on-year rate does, begins after history does. */
    private static Period firstKnown(Forecast forecast, List<String> variables) {
        return variables.stream()
                .map(name -> forecast.series().get(name).trimmed().start())
                .reduce(forecast.from(), (one, other) -> one.isAfter(other) ? one : other);
    }

    private static Map<Part, double[][]> contributions(
            Forecast from, Forecast to, Window window, Runnable onProjection) {
        Iterator<Chain.Route> routes = List.of(Chain.Route.values()).iterator();
        while (true) {
            try {
                return new Chain(from, to, window, routes.next(), onProjection).contributions();
            } catch (InvalidInputException refused) {
                if (!routes.hasNext()) {
                    throw refused;
                }
            }
        }
    }

    private Series series(String name, List<Double> values) {
        return Series.of(
                name, start, values.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
