package io.obriy.chart;

import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lines and bands on one pair of axes. */
public record Panel(
        String title,
        String unit,
        List<Line> lines,
        List<Band> bands,
        @Nullable Period firstForecast,
        @Nullable Target target) {

    public Panel {
        lines = List.copyOf(lines);
        bands = List.copyOf(bands);
    }

    public static Panel of(String title, String unit, List<Line> lines) {
        return new Panel(title, unit, lines, List.of(), null, null);
    }

    public Panel with(List<Band> newBands) {
        return new Panel(title, unit, lines, newBands, firstForecast, target);
    }

    public Panel with(Target newTarget) {
        return new Panel(title, unit, lines, bands, firstForecast, newTarget);
    }

    public Panel forecastFrom(Period first) {
        return new Panel(title, unit, lines, bands, first, target);
    }

    Plot plot(boolean counted) {
        List<Series> all = Stream.concat(
                        lines.stream().map(Line::series), bands.stream().map(Band::lower))
                .toList();
        TimePlot time = counted ? TimePlot.counted(title, unit, all) : TimePlot.dated(title, unit, all);
        time.forecastFrom(firstForecast);
        time.bands(bands);
        time.target(target);
        time.lines(lines, bands.isEmpty() ? 0 : 1);
        return time.plot;
    }
}
