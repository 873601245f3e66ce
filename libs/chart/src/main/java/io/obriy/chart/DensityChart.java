package io.obriy.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prior and posterior densities, a panel for each parameter. */
public final class DensityChart extends Chart {

    private static final Pen PRIOR = Pen.solid(Palette.MUTED, 1.5).broken();
    private static final Pen POSTERIOR = Pen.solid(Palette.MAIN, 1.8);
    private static final Pen MODE = Pen.solid(Palette.TARGET, 1.3);
    private static final Colour FILL = Palette.FAN.tint(0.25);

    private final List<Densities> parameters;

    private DensityChart(Caption caption, List<Densities> parameters) {
        super(caption);
        this.parameters = parameters.isEmpty()
                ? List.of(new Densities("", Curve.NONE, Curve.NONE, null))
                : List.copyOf(parameters);
    }

    public static DensityChart of(Caption caption, List<Densities> parameters) {
        return new DensityChart(caption, parameters);
    }

    public Size naturalSize(int width) {
        return sheet().naturalSize(width);
    }

    @Override
    Sheet sheet() {
        String titles = parameters.stream().map(Densities::title).collect(Collectors.joining("; "));
        return new Sheet(
                caption,
                "Prior and posterior densities of " + titles + ".",
                parameters.stream().map(this::plot).toList(),
                "Value of the parameter");
    }

    private Plot plot(Densities one) {
        List<Point> prior = one.prior().points();
        List<Point> posterior = one.posterior().points();
        List<Point> both = Stream.concat(prior.stream(), posterior.stream()).toList();
        List<Double> modes = Stream.ofNullable(one.mode()).filter(Scale::holds).toList();
        Plot plot = new Plot(
                one.title(), caption.unit(), axis(Stream.concat(both.stream().map(Point::x), modes.stream())));
        plot.includeZero();
        if (both.isEmpty()) {
            plot.hideValues();
        }
        if (!posterior.isEmpty()) {
            List<Point> outline = new ArrayList<>(posterior);
            outline.add(new Point(posterior.get(posterior.size() - 1).x(), 0));
            outline.add(new Point(posterior.get(0).x(), 0));
            plot.add(new Mark.Area("mass", "", outline, FILL));
        }
        if (!prior.isEmpty()) {
            plot.line("prior", "Prior", prior, PRIOR);
            plot.key("Prior", null, PRIOR);
        }
        if (!posterior.isEmpty()) {
            plot.line("posterior", "Posterior", posterior, POSTERIOR);
            plot.key("Posterior", FILL, POSTERIOR);
        }
        for (double mode : modes) {
            double top = both.stream().mapToDouble(Point::y).max().orElse(1);
            plot.line("mode", "Mode: " + Scale.spoken(mode), List.of(new Point(mode, 0), new Point(mode, top)), MODE);
            plot.key("Mode", null, MODE);
        }
        return plot;
    }

    private static Axis axis(Stream<Double> values) {
        DoubleSummaryStatistics range = values.mapToDouble(Double::doubleValue).summaryStatistics();
        if (range.getCount() == 0) {
            return new NumberAxis(0, 1, false);
        }
        Scale scale = Scale.covering(range.getMin(), range.getMax(), 20);
        return new NumberAxis(scale.low(), scale.high(), false);
    }
}
