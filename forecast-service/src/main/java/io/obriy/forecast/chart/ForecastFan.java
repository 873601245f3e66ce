package io.obriy.forecast.chart;

import io.obriy.chart.Band;
import io.obriy.chart.Chart;
import io.obriy.chart.FanChart;
import io.obriy.chart.Line;
import io.obriy.chart.Panel;
import io.obriy.chart.PanelChart;
import io.obriy.chart.Target;
import io.obriy.forecast.kind.Distribution;
import io.obriy.forecast.kind.Paths;
import io.obriy.forecast.model.Indicator;
import io.obriy.forecast.model.ReportSettings;
import io.obriy.forecast.run.Results;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A forecast's fan, or a filter's estimates of history with their bands. Several variables make panels. */
record ForecastFan(Results results) implements RunChart {

    private static final List<Double> USUAL_BANDS = List.of(30.0, 50.0, 70.0, 90.0);

    @Override
    public String name() {
        return "forecast";
    }

    @Override
    public String title() {
        return "Central path and bands";
    }

    @Override
    public List<String> options() {
        return List.of("from", "to", "bands", "target", "targetBand", "units");
    }

    @Override
    public List<String> variables(Subject run) {
        return run.is("forecast", "filter") ? paths(run).centre().names() : List.of();
    }

    @Override
    public List<String> usual(Subject run, List<String> variables) {
        return run.foremost(variables).subList(0, 1);
    }

    @Override
    public int mostVariables() {
        return 24;
    }

    @Override
    public Chart draw(Subject run, List<String> variables, ChartQuery query) {
        Paths paths = paths(run);
        Period start = run.firstForecast();
        List<Panel> panels = new ArrayList<>();
        for (String variable : variables) {
            Subject.Shown shown = run.shown(variable, query);
            Series central = shown.of(run.window(paths.centre().get(variable), query));
            List<Band> bands = bands(paths, variable, shown, central, query);
            Target target = target(run, paths, variable, query, variable.equals(variables.get(0)));
            if (variables.size() == 1) {
                FanChart fan = FanChart.of(
                        run.caption(query, shown.label(), shown.unit(), ""),
                        central,
                        start == null ? central.end().plus(1) : start,
                        bands);
                return target == null ? fan : fan.with(target);
            }
            panels.add(new Panel(
                    shown.label(), shown.unit(), List.of(Line.main("Central path", central)), bands, start, target));
        }
        return PanelChart.of(run.caption(query, start == null ? "History" : "Forecast", "", ""), panels);
    }

    private Paths paths(Subject run) {
        return results.paths(run.run().id(), run.caller());
    }

    /** Those that have any width in the periods of the central path. */
    private static List<Band> bands(
            Paths paths, String variable, Subject.Shown shown, Series central, ChartQuery query) {
        int first = central.start().since(paths.centre().get(variable).start());
        List<Distribution> periods = paths.distributions(variable).subList(first, first + central.length());
        if (periods.stream().noneMatch(period -> period.std() > 1e-9 * Math.abs(period.centre()))) {
            return List.of();
        }
        Function<Double, Series> edge = share -> shown.of(Series.of(
                variable,
                central.start(),
                periods.stream().mapToDouble(period -> period.quantile(share)).toArray()));
        return Objects.requireNonNullElse(query.bands(), USUAL_BANDS).stream()
                .map(percent ->
                        new Band(percent / 100, edge.apply(0.5 - percent / 200), edge.apply(0.5 + percent / 200)))
                .toList();
    }

    /** The query's target belongs to the first variable, and the model's to the variable that it names. */
    private static @Nullable Target target(Subject run, Paths paths, String variable, ChartQuery query, boolean first) {
        if (ChartQuery.NONE.equals(query.target())) {
            return null;
        }
        ReportSettings.Target own = run.report().target();
        String centre = null;
        double width = 0;
        // The model states its target in the units of its reports.
        boolean converted = query.inModelUnits()
                && run.report()
                        .indicator(variable)
                        .filter(one -> one.transform() != Indicator.Transform.NONE)
                        .isPresent();
        if (own != null && own.variable().equals(variable) && !converted) {
            // A run that was asked for a few outputs may lack the target's path.
            centre = own.around() == null
                    ? String.valueOf(own.level())
                    : paths.centre().find(own.around()).map(Series::name).orElse(null);
            width = own.width();
        }
        if (first) {
            centre = query.target() == null ? centre : query.target();
            width = Objects.requireNonNullElse(query.targetBand(), width);
            if (centre == null && query.targetBand() != null) {
                throw new InvalidInputException(Fault.inField(
                        "targetBand",
                        "There is no target for " + variable,
                        "Give 'target' too, as a number or a variable."));
            }
        }
        return centre == null ? null : around(centre, width, paths.centre());
    }

    private static Target around(String centre, double width, Databank series) {
        String tolerance = width > 0 ? " ± " + plain(width) : "";
        return ChartQuery.number(centre)
                .map(level -> Target.constant("Target " + plain(level) + tolerance, level, width))
                .or(() -> series.find(centre).map(path -> new Target("Target" + tolerance, path, width)))
                .orElseThrow(() -> new InvalidInputException(Fault.inField(
                        "target",
                        "'" + centre + "' is neither a number nor a series of the run",
                        Names.suggest(centre, series.names()))));
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
