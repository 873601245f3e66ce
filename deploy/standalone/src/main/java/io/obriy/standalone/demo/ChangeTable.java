package io.obriy.standalone.demo;

import io.obriy.series.Period;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Why the headline variables changed: from one round's forecast, through the main causes, to the next one's. */
final class ChangeTable {

    private static final int SERIES_NAMED = 3;
    private static final String LABEL = "%-34s";
    private static final String CELL = "%9s";

    /** One variable in one quarter. A change of logs is shown in percent, and its parts are scaled to add up there. */
    private record Column(JsonNode variable, Period quarter, int offset, boolean changeOfLogs) {

        double forecast(String end) {
            double value = at(variable.required(end));
            return changeOfLogs ? ForecastTable.percentChange(value) : value;
        }

        double contribution(JsonNode part) {
            double change = at(variable.required("change"));
            double scale = Math.abs(change) < 1e-6 ? 1 : (forecast("to") - forecast("from")) / change;
            return scale
                    * at(variable.required("contributions")
                            .required(part.required("name").asString()));
        }

        private double at(JsonNode values) {
            return values.path(offset).asDouble(Double.NaN);
        }
    }

    private final List<Column> columns = new ArrayList<>();
    private final List<JsonNode> parts;

    /** @param comparison the result of a comparison run */
    ChangeTable(JsonNode comparison, Period start) {
        parts = comparison.required("parts").valueStream().toList();
        Period first = Period.parse(comparison.required("start").asString());
        for (String name : List.of("pi4", "i_pol", "dy4")) {
            for (Period quarter : List.of(start, start.plus(4))) {
                JsonNode variable = comparison.required("variables").required(name);
                columns.add(new Column(variable, quarter, quarter.since(first), !name.equals("i_pol")));
            }
        }
    }

    String between(String earlierRound, String laterRound) {
        var table = new StringBuilder((LABEL + "%18s%18s%18s\n")
                .formatted("Why the forecast changed", "Inflation, % y/y", "Policy rate, %", "GDP, % y/y"));
        table.append(line("", columns.stream().map(column -> column.quarter().toString())));
        table.append(row(earlierRound, column -> column.forecast("from")));
        causes().forEach((cause, members) -> table.append(row(
                "  " + cause,
                column -> members.stream().mapToDouble(column::contribution).sum())));
        return table + row(laterRound, column -> column.forecast("to"));
    }

    private Map<String, List<JsonNode>> causes() {
        List<JsonNode> biggestNews = parts.stream()
                .filter(part -> kind(part).equals("new-data") && part.hasNonNull("subject"))
                .sorted(Comparator.comparingDouble(this::size).reversed())
                .limit(SERIES_NAMED)
                .toList();
        Map<String, List<JsonNode>> causes = new LinkedHashMap<>();
        biggestNews.forEach(
                part -> causes.put("new data on " + part.required("subject").asString(), List.of(part)));
        parts.stream()
                .filter(part -> !biggestNews.contains(part))
                .sorted(Comparator.comparing(part -> !kind(part).equals("new-data")))
                .forEach(part -> causes.computeIfAbsent(cause(part), label -> new ArrayList<>())
                        .add(part));
        return causes;
    }

    private double size(JsonNode part) {
        return columns.stream()
                .mapToDouble(column -> Math.abs(column.contribution(part)))
                .sum();
    }

    private static String cause(JsonNode part) {
        return switch (kind(part)) {
            case "new-data" -> "other new data";
            case "revision" -> "revised history";
            case "model" -> "model and parameters";
            case "judgment" -> "standing judgments";
            case "assumption" -> "external assumptions";
            case "tune" -> "tunes from " + part.path("team").asString("no team");
            default -> "several causes together";
        };
    }

    private static String kind(JsonNode part) {
        return part.required("kind").asString();
    }

    private String row(String label, ToDoubleFunction<Column> value) {
        return line(
                label,
                columns.stream()
                        .map(column -> String.format(Locale.ROOT, "%.2f", value.applyAsDouble(column))
                                .replace("-0.00", "0.00")));
    }

    private static String line(String label, Stream<String> cells) {
        return cells.map(CELL::formatted).collect(Collectors.joining("", LABEL.formatted(label), "\n"));
    }
}
