package io.obriy.chart;

import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns series into the figures of a plot, over the calendar or over a count of periods. */
final class TimePlot {

    static final Pen MAIN = Pen.solid(Palette.MAIN, 2.2);

    final Plot plot;
    private final @Nullable TimeAxis span;
    private final ToDoubleFunction<Period> position;

    private TimePlot(Plot plot, @Nullable TimeAxis span, ToDoubleFunction<Period> position) {
        this.plot = plot;
        this.span = span;
        this.position = position;
    }

    static TimePlot dated(String heading, String unit, List<Series> all) {
        TimeAxis span = TimeAxis.spanning(all).orElse(null);
        return new TimePlot(
                new Plot(heading, unit, span == null ? new NumberAxis(0, 1, true) : span), span, TimeAxis::middle);
    }

    /** The first period is 1. */
    static TimePlot counted(String heading, String unit, List<Series> all) {
        TimeAxis span = TimeAxis.spanning(all).orElse(null);
        if (span == null) {
            return dated(heading, unit, all);
        }
        Period first = span.first();
        Plot plot = new Plot(heading, unit, new NumberAxis(0.5, span.last().since(first) + 1.5, true));
        plot.includeZero();
        return new TimePlot(
                plot, span, period -> period.firstIn(first.frequency()).since(first) + 1);
    }

    List<Point> points(Series series) {
        return IntStream.range(0, series.length())
                .mapToObj(i -> new Point(position.applyAsDouble(series.start().plus(i)), series.value(i)))
                .toList();
    }

    void line(String role, String label, Series series, Pen pen) {
        if (series.hasValues()) {
            plot.line(role, label, points(series), pen);
            plot.key(label, null, pen);
        }
    }

    /** Main lines come first in the legend, as given, and are drawn last, on top. */
    void lines(List<Line> lines, int firstColour) {
        // The first colour is a blue, too near the main line's.
        int next = Math.max(firstColour, lines.stream().anyMatch(Line::isMain) ? 1 : 0);
        List<Pen> pens = new ArrayList<>();
        for (Line line : lines) {
            Pen pen = line.pen(next);
            next += line.takesNextColour() ? 1 : 0;
            pens.add(pen);
            plot.key(
                    line.label() + (line.series().hasValues() || line.label().isEmpty() ? "" : " (no data)"),
                    null,
                    pen);
        }
        IntStream.range(0, lines.size())
                .boxed()
                .sorted(Comparator.comparing(i -> lines.get(i).isMain()))
                .forEach(i -> plot.line(
                        "line", lines.get(i).label(), points(lines.get(i).series()), pens.get(i)));
    }

    /** Shades what lies after the last point of history. */
    void forecastFrom(@Nullable Period first) {
        if (first != null
                && span != null
                && !first.firstIn(span.first().frequency()).isAfter(span.last())) {
            plot.shadeFrom(position.applyAsDouble(
                    first.firstIn(span.first().frequency()).plus(-1)));
        }
    }

    /** The widest band is palest and lies at the back. */
    void bands(List<Band> bands) {
        List<Band> nested = bands.stream()
                .filter(band -> band.lower().hasValues())
                .sorted(Comparator.comparingDouble(Band::probability).reversed())
                .toList();
        for (int i = 0; i < nested.size(); i++) {
            Band band = nested.get(i);
            Colour colour = Palette.FAN.tint(0.2 + i * Math.min(0.16, 0.48 / Math.max(1, nested.size() - 1)));
            between("band", band.label(), band.lower(), band.upper(), colour).forEach(plot::add);
            plot.key(band.label(), colour, null);
        }
    }

    private List<Mark.Area> between(String role, String label, Series lower, Series upper, Colour colour) {
        List<Period> periods =
                IntStream.range(0, lower.length()).mapToObj(lower.start()::plus).toList();
        List<Mark.Area> areas = new ArrayList<>();
        for (List<Period> run :
                Plot.runs(periods, period -> Scale.holds(lower.at(period)) && Scale.holds(upper.at(period)))) {
            Period first = run.get(0);
            if (run.size() == 1) {
                double x = position.applyAsDouble(first);
                double half = (position.applyAsDouble(first.plus(1)) - x) / 4;
                areas.add(new Mark.Area(
                        role, label, new Box(x - half, upper.at(first), x + half, lower.at(first)).corners(), colour));
            } else {
                Period last = run.get(run.size() - 1);
                List<Point> outline = new ArrayList<>(points(lower.between(first, last)));
                Collections.reverse(outline);
                outline.addAll(0, points(upper.between(first, last)));
                areas.add(new Mark.Area(role, label, outline, colour));
            }
        }
        return areas;
    }

    /** The band lies behind everything; its edges are lines, so that they still show across a fan. */
    void target(@Nullable Target target) {
        if (target == null || span == null) {
            return;
        }
        Series centre = target.over(span.first(), span.last());
        if (!centre.hasValues()) {
            return;
        }
        Pen pen = Pen.solid(Palette.TARGET, 1.3);
        boolean banded = target.halfWidth() > 0;
        if (banded) {
            Series lower = centre.map(value -> value - target.halfWidth());
            Series upper = centre.map(value -> value + target.halfWidth());
            between("target-band", target.label(), lower, upper, Palette.TARGET_BAND)
                    .forEach(plot::underlay);
            Pen edge = Pen.solid(Palette.TARGET, 0.7).broken();
            plot.line("target-edge", "", points(lower), edge);
            plot.line("target-edge", "", points(upper), edge);
        }
        plot.line("target", target.label(), points(centre), pen);
        plot.key(target.label(), banded ? Palette.TARGET_BAND : null, pen);
    }

    /** Where a series begins and ends, for a description. */
    static String told(String label, Series series) {
        Series known =
                series.map(value -> Scale.holds(value) ? value : Double.NaN).trimmed();
        String name = label.isEmpty() ? series.name() : label;
        return known.hasValues()
                ? name + " goes from " + Scale.spoken(known.value(0)) + " in " + known.start() + " to "
                        + Scale.spoken(known.at(known.end())) + " in " + known.end() + "."
                : name + " has no data.";
    }
}
