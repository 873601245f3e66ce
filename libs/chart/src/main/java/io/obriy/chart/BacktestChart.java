package io.obriy.chart;

import io.obriy.series.Series;
import java.util.List;
import java.util.stream.Stream;

/** Forecasts from successive origins over what came to pass. A dot marks where each path begins. */
public final class BacktestChart extends Chart {

    private static final Pen PATH = Pen.solid(Palette.series(5).tint(0.8), 1.1);

    private final Series outcome;
    private final List<Series> paths;

    private BacktestChart(Caption caption, Series outcome, List<Series> paths) {
        super(caption);
        this.outcome = outcome;
        this.paths =
                paths.stream().filter(Series::hasValues).map(Series::trimmed).toList();
    }

    public static BacktestChart of(Caption caption, Series outcome, List<Series> paths) {
        return new BacktestChart(caption, outcome, paths);
    }

    @Override
    Sheet sheet() {
        TimePlot time = TimePlot.dated(
                "",
                caption.unit(),
                Stream.concat(Stream.of(outcome), paths.stream()).toList());
        time.line("outcome", "Outcome", outcome, TimePlot.MAIN);
        for (Series path : paths) {
            List<Point> points = time.points(path);
            time.plot.line("path", path.name(), points, PATH);
            if (Scale.holds(points.get(0).y())) {
                time.plot.add(new Mark.Dot("origin", path.name(), points.get(0), 2, PATH.colour()));
            }
            time.plot.key("Forecasts", null, PATH);
        }
        String told = paths.size() + " forecast paths over the outcome. " + TimePlot.told("The outcome", outcome);
        return new Sheet(caption, told, List.of(time.plot), "");
    }
}
