package io.obriy.forecast.chart;

import io.obriy.chart.BarChart;
import io.obriy.chart.Chart;
import io.obriy.chart.Part;
import io.obriy.engine.story.Breakdown;
import io.obriy.forecast.model.ModelFamily;
import io.obriy.forecast.run.Results;
import io.obriy.forecast.story.Explanations;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A variable split into groups of shocks. By default they count from the first period that is drawn. */
record Decomposition(Results results, Explanations explanations) implements RunChart {

    @Override
    public String name() {
        return "decomposition";
    }

    @Override
    public String title() {
        return "Shock decomposition";
    }

    @Override
    public List<String> options() {
        return List.of("from", "to", "since", "groups");
    }

    @Override
    public List<String> variables(Subject run) {
        if (!run.is("forecast", "filter") || run.model().family() != ModelFamily.STRUCTURAL) {
            return List.of();
        }
        return stored(run).names().stream()
                .filter(run.model().descriptions()::containsKey)
                .toList();
    }

    @Override
    public List<String> usual(Subject run, List<String> variables) {
        return Stream.concat(
                        run.report().decompositions().stream().filter(variables::contains),
                        run.foremost(variables).stream())
                .limit(1)
                .toList();
    }

    @Override
    public int mostVariables() {
        return 1;
    }

    @Override
    public Chart draw(Subject run, List<String> variables, ChartQuery query) {
        String variable = variables.get(0);
        Series whole = stored(run).get(variable);
        Series total = run.window(whole, query);
        Period since = Objects.requireNonNullElse(query.since(), total.start());
        Breakdown breakdown = explanations.decomposition(
                run.run().id(),
                run.caller(),
                variable,
                query.groups() == null ? run.report().groups() : query.groups(),
                since);
        List<Part> parts = breakdown.parts().stream()
                .map(part -> new Part(
                        part.label(),
                        part.series().between(total.start(), total.end()),
                        part.kind() != Breakdown.Kind.SHOCKS))
                .toList();
        Subject.Shown shown = run.inModelUnits(variable);
        String remark = since.firstIn(whole.frequency()).isAfter(whole.start())
                ? "Shocks before " + since + " are in the initial condition."
                : "";
        BarChart chart = BarChart.of(
                        run.caption(query, shown.label() + ": contributions of shocks", shown.unit(), remark), parts)
                .withTotal(shown.label(), total);
        Period start = run.firstForecast();
        return start == null ? chart : chart.forecastFrom(start);
    }

    private Databank stored(Subject run) {
        return results.paths(run.run().id(), run.caller()).centre();
    }
}
