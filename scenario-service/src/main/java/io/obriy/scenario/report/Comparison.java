package io.obriy.scenario.report;

import io.obriy.series.Period;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The result of a comparison of two runs, in the reader's units and with its parts gathered into a few causes. */
record Comparison(Period start, List<Reason> parts, Map<String, Moves> variables) {

    private static final int SERIES_NAMED = 3;

    record Reason(
            String name,
            String kind,
            @Nullable String subject,
            @Nullable String team) {}

    record Moves(
            List<@Nullable Double> from,
            List<@Nullable Double> to,
            Map<String, List<@Nullable Double>> contributions) {}

    double before(Indicator indicator, Period period) {
        return indicator.transform().apply(at(moves(indicator).from(), period));
    }

    double after(Indicator indicator, Period period) {
        return indicator.transform().apply(at(moves(indicator).to(), period));
    }

    double change(Indicator indicator, Period period) {
        return after(indicator, period) - before(indicator, period);
    }

    /** Scaled so that all of them add up to the change as it is shown. */
    double effect(List<Reason> cause, Indicator indicator, Period period) {
        Moves moves = moves(indicator);
        return indicator.transform().slope(at(moves.from(), period), at(moves.to(), period))
                * cause.stream()
                        .mapToDouble(part -> at(moves.contributions().getOrDefault(part.name(), List.of()), period))
                        .sum();
    }

    /** Every part is in one. The series whose news moved this variable most in these periods are named. */
    Map<String, List<Reason>> causes(Indicator indicator, List<Period> periods, ShownModel model) {
        ToDoubleFunction<Reason> size = part -> periods.stream()
                .mapToDouble(period -> Math.abs(effect(List.of(part), indicator, period)))
                .filter(indicator::shows)
                .sum();
        List<Reason> named = parts.stream()
                .filter(part ->
                        part.kind().equals("new-data") && part.subject() != null && size.applyAsDouble(part) > 0)
                .sorted(Comparator.comparingDouble(size).reversed())
                .limit(SERIES_NAMED)
                .toList();
        Map<String, List<Reason>> causes = new LinkedHashMap<>();
        Stream.concat(
                        named.stream(),
                        parts.stream()
                                .filter(part -> !named.contains(part))
                                .sorted(Comparator.comparing(
                                        part -> !part.kind().equals("new-data"))))
                .forEach(part -> causes.computeIfAbsent(
                                named.contains(part)
                                        ? "New data: " + nameOf(part, model)
                                        : cause(part, !named.isEmpty()),
                                unused -> new ArrayList<>())
                        .add(part));
        return causes;
    }

    private static String nameOf(Reason part, ShownModel model) {
        return model.indicator(Objects.requireNonNull(part.subject())).label();
    }

    private static String cause(Reason part, boolean someNewsNamed) {
        return switch (part.kind()) {
            case "new-data" -> someNewsNamed ? "Other new data" : "New data";
            case "revision" -> "Revised history";
            case "model" -> "Model and parameters";
            case "judgment" -> "Standing judgments";
            case "assumption" -> "External assumptions";
            case "tune" -> part.team() == null ? "Tunes" : "Tunes from " + part.team();
            default -> "Several causes together";
        };
    }

    private Moves moves(Indicator indicator) {
        return variables.getOrDefault(indicator.variable(), new Moves(List.of(), List.of(), Map.of()));
    }

    private double at(List<@Nullable Double> values, Period period) {
        int offset = period.since(start);
        Double value = offset < 0 || offset >= values.size() ? null : values.get(offset);
        return value == null ? Double.NaN : value;
    }
}
