package io.obriy.forecast.chart;

import io.obriy.chart.Band;
import io.obriy.chart.Chart;
import io.obriy.chart.Line;
import io.obriy.chart.Panel;
import io.obriy.chart.PanelChart;
import io.obriy.engine.model.Declaration;
import io.obriy.forecast.model.StructuralModel;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Impulse responses, a panel for each variable, with bands if the run drew from a posterior. */
final class Responses implements RunChart {

    private static final int USUAL_PANELS = 9;

    @Override
    public String name() {
        return "responses";
    }

    @Override
    public String title() {
        return "Impulse responses";
    }

    @Override
    public List<String> options() {
        return List.of("periods");
    }

    @Override
    public List<String> variables(Subject run) {
        return run.is("irf") ? List.copyOf(run.run().result().path("responses").propertyNames()) : List.of();
    }

    /** A run that names its outputs has chosen what matters. */
    @Override
    public List<String> usual(Subject run, List<String> variables) {
        return (variables.size() <= USUAL_PANELS ? variables : run.foremost(variables))
                .stream().limit(USUAL_PANELS).toList();
    }

    @Override
    public int mostVariables() {
        return 36;
    }

    @Override
    public Chart draw(Subject run, List<String> variables, ChartQuery query) {
        JsonNode result = run.run().result();
        Function<JsonNode, Series> path = values -> Series.of(
                "response",
                Period.year(1),
                Numbers.of(values)
                        .limit(Objects.requireNonNullElse(query.periods(), Integer.MAX_VALUE))
                        .toArray());
        List<Panel> panels = new ArrayList<>();
        for (String variable : variables) {
            JsonNode edges = result.path("bands").path(variable);
            List<Band> bands = List.of(
                    new Band(0.9, path.apply(edges.path("p05")), path.apply(edges.path("p95"))),
                    new Band(0.68, path.apply(edges.path("p16")), path.apply(edges.path("p84"))));
            Line line = Line.main(
                    edges.isMissingNode() ? "" : "Posterior mean",
                    path.apply(result.path("responses").path(variable)));
            Subject.Shown shown = run.inModelUnits(variable);
            panels.add(Panel.of(shown.label(), shown.unit(), List.of(line)).with(bands));
        }
        String shocks = result.path("shocks").properties().stream()
                .map(shock -> named(run, shock.getKey(), shock.getValue().asDouble()))
                .collect(Collectors.joining(", "));
        JsonNode request = run.run().request();
        int delay = request.path("delay").asInt(0);
        String timing = delay > 0
                ? "; the shock is announced in the first and comes in number " + (delay + 1)
                : request.path("sustained").asBoolean(false)
                        ? "; the shock lasts from the first on"
                        : "; the shock comes in the first";
        return PanelChart.of(
                        run.caption(query, "Responses: " + shocks, "", "Differences from the path without the shock."),
                        panels)
                .counted(periods(run.model().settings().frequency()) + timing);
    }

    private static String named(Subject run, String shock, double size) {
        String sized = shock + " = " + Numbers.rounded(size);
        List<Declaration> declared =
                run.model() instanceof StructuralModel model ? model.structure().shocks() : List.of();
        return declared.stream()
                .filter(one -> one.name().equals(shock) && !one.longName().equals(shock))
                .map(one -> one.longName() + " (" + sized + ")")
                .findFirst()
                .orElse(sized);
    }

    private static String periods(@Nullable Frequency frequency) {
        return frequency == null
                ? "Periods"
                : switch (frequency) {
                    case ANNUAL -> "Years";
                    case QUARTERLY -> "Quarters";
                    case MONTHLY -> "Months";
                    case DAILY -> "Days";
                };
    }
}
