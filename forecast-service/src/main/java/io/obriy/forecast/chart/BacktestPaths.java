package io.obriy.forecast.chart;

import io.obriy.chart.BacktestChart;
import io.obriy.chart.Chart;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** What a backtest forecast from each origin, over the outcomes that it was scored against. */
final class BacktestPaths implements RunChart {

    @Override
    public String name() {
        return "backtest";
    }

    @Override
    public String title() {
        return "Past forecasts and the outcome";
    }

    @Override
    public List<String> options() {
        return List.of("from", "to", "periods", "units");
    }

    @Override
    public List<String> variables(Subject run) {
        return run.is("backtest")
                ? origins(run)
                        .flatMap(origin -> origin.path("variables").propertyNames().stream())
                        .distinct()
                        .toList()
                : List.of();
    }

    @Override
    public List<String> usual(Subject run, List<String> variables) {
        return run.foremost(variables).subList(0, 1);
    }

    @Override
    public int mostVariables() {
        return 1;
    }

    @Override
    public Chart draw(Subject run, List<String> variables, ChartQuery query) {
        String variable = variables.get(0);
        Subject.Shown shown = run.shown(variable, query);
        TreeMap<Period, Double> outcomes = new TreeMap<>();
        List<Series> paths = new ArrayList<>();
        for (JsonNode entry : origins(run).toList()) {
            Period origin = Period.parse(entry.required("origin").asString());
            JsonNode track = entry.path("variables").path(variable);
            double[] outcome = Numbers.of(track.path("outcome")).toArray();
            IntStream.range(0, outcome.length).forEach(step -> outcomes.put(origin.plus(step + 1), outcome[step]));
            double[] forecast = Numbers.of(track.path("forecast"))
                    .limit(Objects.requireNonNullElse(query.periods(), Integer.MAX_VALUE))
                    .toArray();
            paths.add(shown.of(Series.of("Forecast from " + origin, origin.plus(1), forecast))
                    .between(query.from(), query.to()));
        }
        Period first = outcomes.firstKey();
        double[] values = IntStream.rangeClosed(0, outcomes.lastKey().since(first))
                .mapToDouble(step -> outcomes.getOrDefault(first.plus(step), Double.NaN))
                .toArray();
        int failed = run.run().result().path("failedOrigins").size();
        String remark = "A dot marks a forecast's first period."
                + (failed > 0 ? " Origins that failed and have no path: " + failed + "." : "");
        return BacktestChart.of(
                run.caption(query, shown.label() + ": past forecasts and the outcome", shown.unit(), remark),
                shown.of(query.cut(Series.of(variable, first, values))),
                paths);
    }

    private static Stream<JsonNode> origins(Subject run) {
        return run.run().result().path("origins").valueStream();
    }
}
