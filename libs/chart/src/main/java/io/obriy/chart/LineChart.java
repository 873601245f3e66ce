package io.obriy.chart;

import io.obriy.series.Period;
import java.util.List;
import java.util.stream.Collectors;

/** Lines over time: scenarios against a baseline, or a level with its trend. */
public final class LineChart extends Chart {

    private final Panel panel;

    private LineChart(Caption caption, Panel panel) {
        super(caption);
        this.panel = panel;
    }

    public static LineChart of(Caption caption, List<Line> lines) {
        return new LineChart(caption, Panel.of("", caption.unit(), lines));
    }

    public LineChart forecastFrom(Period first) {
        return new LineChart(caption, panel.forecastFrom(first));
    }

    public LineChart with(Target target) {
        return new LineChart(caption, panel.with(target));
    }

    @Override
    Sheet sheet() {
        String told = panel.lines().stream()
                .map(line -> TimePlot.told(line.label(), line.series()))
                .collect(Collectors.joining(" "));
        return new Sheet(caption, "Line chart. " + told, List.of(panel.plot(false)), "");
    }
}
