package io.obriy.chart;

import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** History, then a forecast inside nested bands that open from the last point of history. */
public final class FanChart extends Chart {

    private final Series central;
    private final Period firstForecast;
    private final List<Band> bands;
    private final List<Line> others;
    private final @Nullable Target target;

    private FanChart(
            Caption caption,
            Series central,
            Period firstForecast,
            List<Band> bands,
            List<Line> others,
            @Nullable Target target) {
        super(caption);
        this.central = central;
        this.firstForecast = firstForecast.firstIn(central.frequency());
        this.bands = List.copyOf(bands);
        this.others = others;
        this.target = target;
    }

    /** The central series holds both history and forecast. */
    public static FanChart of(Caption caption, Series central, Period firstForecast, List<Band> bands) {
        return new FanChart(caption, central, firstForecast, bands, List.of(), null);
    }

    public FanChart with(Target newTarget) {
        return new FanChart(caption, central, firstForecast, bands, others, newTarget);
    }

    public FanChart with(Line line) {
        return new FanChart(
                caption,
                central,
                firstForecast,
                bands,
                Stream.concat(others.stream(), Stream.of(line)).toList(),
                target);
    }

    @Override
    Sheet sheet() {
        Period lastKnown = firstForecast.plus(-1);
        List<Series> all = new ArrayList<>(List.of(central));
        bands.forEach(band -> all.add(band.lower()));
        others.forEach(line -> all.add(line.series()));
        TimePlot time = TimePlot.dated("", caption.unit(), all);
        Series history = central.between(null, lastKnown);
        Series forecast = central.between(firstForecast, null);
        Pen ahead = TimePlot.MAIN.broken();
        if (history.hasValues()) {
            time.plot.key("History", null, TimePlot.MAIN);
        }
        if (forecast.hasValues()) {
            time.plot.key("Forecast", null, ahead);
        }
        time.forecastFrom(firstForecast);
        time.bands(bands.stream()
                .map(band -> new Band(band.probability(), opened(band.lower()), opened(band.upper())))
                .toList());
        time.target(target);
        time.lines(others, 1);
        time.plot.line("history", "History", time.points(history), TimePlot.MAIN);
        time.plot.line("central", "Forecast", time.points(opened(forecast)), ahead);
        return new Sheet(
                caption,
                "Fan chart. " + TimePlot.told("History", history) + " " + told(forecast),
                List.of(time.plot),
                "");
    }

    /** A path that begins with the forecast, joined to the last point of history. */
    private Series opened(Series path) {
        Series known = path.trimmed();
        if (!known.hasValues() || !known.start().equals(firstForecast)) {
            return path;
        }
        Period lastKnown = firstForecast.plus(-1);
        return Series.of(
                path.name(),
                lastKnown,
                DoubleStream.concat(DoubleStream.of(central.at(lastKnown)), Arrays.stream(known.values()))
                        .toArray());
    }

    private String told(Series forecast) {
        return TimePlot.told("The forecast", forecast)
                + bands.stream()
                        .max(Comparator.comparingDouble(Band::probability))
                        .map(band -> " " + TimePlot.told("The lower edge of the " + band.label(), band.lower()) + " "
                                + TimePlot.told("The upper edge", band.upper()))
                        .orElse("");
    }
}
