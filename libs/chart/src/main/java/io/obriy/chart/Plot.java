package io.obriy.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pair of axes. It gathers figures in the units of the data, and then draws them to fit a box. */
final class Plot {

    /** The room at the right for half a label. */
    private static final double OVERHANG = 6;

    private static final Pen RULE = Pen.solid(Palette.MUTED, 0.8);

    private final String heading;
    private final String unit;
    private final Axis axis;
    private final List<Mark.Figure> ground = new ArrayList<>();
    private final List<Mark.Figure> figures = new ArrayList<>();
    private final List<Legend.Key> keys = new ArrayList<>();
    private double forecastFrom = Double.NaN;
    private boolean withZero;
    private boolean withValues = true;

    Plot(String heading, String unit, Axis axis) {
        this.heading = heading;
        this.unit = unit;
        this.axis = axis;
    }

    void add(Mark.Figure figure) {
        figures.add(figure);
    }

    /** Adds a figure behind the grid. */
    void underlay(Mark.Figure figure) {
        ground.add(figure);
    }

    void key(String label, @Nullable Colour fill, @Nullable Pen pen) {
        keys.add(new Legend.Key(label, fill, pen));
    }

    List<Legend.Key> keys() {
        return keys;
    }

    void shadeFrom(double position) {
        forecastFrom = Math.max(position, axis.low());
    }

    void includeZero() {
        withZero = true;
    }

    /** For heights that mean nothing by themselves. */
    void hideValues() {
        withValues = false;
    }

    /** Draws a line through the points, broken at each that is missing. A point alone between gaps is a dot. */
    void line(String role, String label, List<Point> points, Pen pen) {
        for (List<Point> run : runs(points, point -> Scale.holds(point.y()))) {
            add(
                    run.size() == 1
                            ? new Mark.Dot(role, label, run.get(0), pen.width() + 0.6, pen.colour())
                            : new Mark.Stroke(role, label, run, pen));
        }
    }

    /** The stretches of consecutive items that are present. */
    static <T> List<List<T>> runs(List<T> items, Predicate<T> present) {
        List<List<T>> runs = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= items.size(); i++) {
            if (i == items.size() || !present.test(items.get(i))) {
                if (i > from) {
                    runs.add(items.subList(from, i));
                }
                from = i + 1;
            }
        }
        return runs;
    }

    /** The height of the words above the frame. */
    double headroom(double width) {
        double words = Lettering.HEADING.wrap(heading, width).size() * Lettering.HEADING.leading()
                + Lettering.AXIS.wrap(unit, width).size() * Lettering.AXIS.leading();
        return Math.max(words, forecastFrom < axis.high() ? 10 : 0) + 9;
    }

    void draw(Box box, double headroom, List<Mark> marks) {
        double y = box.top()
                + Lettering.HEADING.set(
                        Lettering.HEADING.wrap(heading, box.width()), "heading", box.left(), box.top(), marks);
        List<String> units = Lettering.AXIS.wrap(unit, box.width());
        Lettering.AXIS.set(units, "unit", box.left(), y, marks);
        double top = box.top() + headroom;
        if (figures.isEmpty()) {
            Box frame = new Box(box.left(), top, box.right(), box.bottom());
            marks.add(new Mark.Area("empty", "", frame.corners(), Palette.FORECAST));
            Point middle = new Point((frame.left() + frame.right()) / 2, (frame.top() + frame.bottom()) / 2 + 4);
            marks.add(new Mark.Text("empty", "No data", Lettering.AXIS, middle, Mark.Anchor.MIDDLE));
            return;
        }
        Scale scale = scale(box.bottom() - top - 30);
        double labels = scale.ticks().stream()
                .map(scale::label)
                .mapToDouble(Lettering.AXIS::width)
                .max()
                .orElse(0);
        double left = box.left() + (withValues ? Math.max(labels, 16) + 6 : OVERHANG);
        Axis.Ruling ruling = axis.ruled(box.right() - OVERHANG - left);
        Box frame = new Box(
                left,
                top,
                box.right() - OVERHANG,
                box.bottom() - 5 - ruling.rows().size() * Lettering.AXIS.leading());
        UnaryOperator<Point> place = point -> new Point(
                across(point.x(), frame),
                frame.bottom() - (point.y() - scale.low()) / (scale.high() - scale.low()) * frame.height());

        if (forecastFrom < axis.high()) {
            double taken =
                    units.stream().mapToDouble(Lettering.AXIS::width).max().orElse(0);
            shade(frame, heading.isEmpty() ? box.left() + taken + 10 : Double.POSITIVE_INFINITY, marks);
        }
        ground.forEach(figure -> marks.add(figure.moved(place)));
        if (forecastFrom < axis.high()) {
            double x = across(forecastFrom, frame);
            marks.add(Mark.Stroke.rule("divide", x, frame.top(), x, frame.bottom(), Pen.solid(Palette.OTHER, 1)));
        }
        if (withValues) {
            grid(scale, frame, place, marks);
        }
        figures.forEach(figure -> marks.add(figure.moved(place)));
        if (scale.low() < 0 && scale.high() > 0) {
            double zero = place.apply(new Point(0, 0)).y();
            marks.add(Mark.Stroke.rule("zero", frame.left(), zero, frame.right(), zero, RULE));
        }
        rule(ruling, frame, box, marks);
    }

    private Scale scale(double height) {
        DoubleSummaryStatistics values = Stream.concat(ground.stream(), figures.stream())
                .flatMap(figure -> figure.points().stream())
                .mapToDouble(Point::y)
                .summaryStatistics();
        if (withZero) {
            values.accept(0);
        }
        int steps = withValues ? (int) Math.max(4, Math.min(9, height / 18)) : 40;
        return Scale.covering(values.getMin(), values.getMax(), steps);
    }

    private double across(double position, Box frame) {
        return frame.left() + (position - axis.low()) / (axis.high() - axis.low()) * frame.width();
    }

    /** Shades the forecast, and names it above the frame if the word fits to the right of {@code free}. */
    private void shade(Box frame, double free, List<Mark> marks) {
        double x = across(forecastFrom, frame);
        marks.add(new Mark.Area(
                "forecast", "", new Box(x, frame.top(), frame.right(), frame.bottom()).corners(), Palette.FORECAST));
        Mark.Text word = new Mark.Text(
                "forecast",
                "Forecast",
                Lettering.AXIS,
                new Point(
                        Math.min((x + frame.right()) / 2, frame.right() - Lettering.AXIS.width("Forecast") / 2),
                        frame.top() - 6),
                Mark.Anchor.MIDDLE);
        if (word.left() >= free) {
            marks.add(word);
        }
    }

    private static void grid(Scale scale, Box frame, UnaryOperator<Point> place, List<Mark> marks) {
        for (BigDecimal tick : scale.ticks()) {
            double y = place.apply(new Point(0, tick.doubleValue())).y();
            marks.add(Mark.Stroke.rule("grid", frame.left(), y, frame.right(), y, Pen.solid(Palette.GRID, 0.8)));
            marks.add(new Mark.Text(
                    "y-label",
                    scale.label(tick),
                    Lettering.AXIS,
                    new Point(frame.left() - 6, y + 3.8),
                    Mark.Anchor.END));
        }
    }

    private void rule(Axis.Ruling ruling, Box frame, Box box, List<Mark> marks) {
        marks.add(Mark.Stroke.rule("axis", frame.left(), frame.bottom(), frame.right(), frame.bottom(), RULE));
        for (double tick : ruling.ticks()) {
            double x = across(tick, frame);
            marks.add(Mark.Stroke.rule("tick", x, frame.bottom(), x, frame.bottom() + 4, RULE));
        }
        double baseline = frame.bottom() + 2;
        for (List<Axis.Label> row : ruling.rows()) {
            baseline += Lettering.AXIS.leading();
            for (Axis.Label label : row) {
                double x = across(label.at(), frame);
                double half = Lettering.AXIS.width(label.text()) / 2;
                // A label is left out rather than moved off its place; it may use a little of the margin.
                if (x - half >= box.left() - OVERHANG && x + half <= box.right() + OVERHANG) {
                    marks.add(new Mark.Text(
                            "x-label", label.text(), Lettering.AXIS, new Point(x, baseline), Mark.Anchor.MIDDLE));
                }
            }
        }
    }
}
