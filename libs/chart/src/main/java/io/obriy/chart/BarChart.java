package io.obriy.chart;

import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Contributions stacked upwards from zero where they are positive and downwards where negative, with their total. */
public final class BarChart extends Chart {

    private static final double BAR_SHARE_OF_PERIOD = 0.76;

    private final List<Part> parts;
    private final @Nullable Part total;
    private final @Nullable Period firstForecast;
    private final int most;

    private BarChart(
            Caption caption, List<Part> parts, @Nullable Part total, @Nullable Period firstForecast, int most) {
        super(caption);
        this.parts = List.copyOf(parts);
        this.total = total;
        this.firstForecast = firstForecast;
        this.most = most;
    }

    public static BarChart of(Caption caption, List<Part> parts) {
        if (parts.stream().map(part -> part.values().frequency()).distinct().count() > 1) {
            throw new IllegalArgumentException("Parts of different frequencies cannot be stacked");
        }
        return new BarChart(caption, parts, null, null, Palette.DISTINCT);
    }

    public BarChart withTotal(String label, Series series) {
        return new BarChart(caption, parts, new Part(label, series), firstForecast, most);
    }

    public BarChart forecastFrom(Period first) {
        return new BarChart(caption, parts, total, first, most);
    }

    /** Shows so many of the largest parts, and the rest as one. Parts that are nil throughout are never shown. */
    public BarChart keeping(int largest) {
        return new BarChart(caption, parts, total, firstForecast, Math.max(1, largest));
    }

    @Override
    Sheet sheet() {
        List<Series> all = Stream.concat(parts.stream(), Stream.ofNullable(total))
                .map(Part::values)
                .toList();
        TimePlot time = TimePlot.dated("", caption.unit(), all);
        time.plot.includeZero();
        if (firstForecast != null) {
            time.plot.shadeFrom(TimeAxis.start(firstForecast));
        }
        double negligible =
                1e-9 * parts.stream().mapToDouble(BarChart::weight).max().orElse(0);
        Map<Boolean, List<Part>> byBackground = parts.stream()
                .filter(part -> weight(part) > negligible)
                .collect(Collectors.partitioningBy(Part::isBackground));
        List<Part> background = byBackground.getOrDefault(true, List.of());
        List<Part> moving = byBackground.getOrDefault(false, List.of());
        List<Part> largest = moving.stream()
                .sorted(Comparator.comparingDouble(BarChart::weight).reversed())
                .limit(most)
                .toList();
        List<Part> shown = moving.stream().filter(largest::contains).toList();
        List<Part> rest =
                moving.stream().filter(part -> !largest.contains(part)).toList();

        Stacks stacks = new Stacks(time.plot);
        for (int i = 0; i < background.size(); i++) {
            stacks.add(background.get(i), Palette.MUTED.tint(i % 2 == 0 ? 0.22 : 0.75));
        }
        for (int i = 0; i < shown.size(); i++) {
            stacks.add(shown.get(i), Palette.series(i));
        }
        if (!rest.isEmpty()) {
            stacks.add(rest.size() == 1 ? rest.get(0) : sum(rest), Palette.OTHER);
        }
        String told = "Stacked bars of " + shown.stream().map(Part::label).collect(Collectors.joining(", ")) + ".";
        if (total != null) {
            time.line("total", total.label(), total.values(), Pen.solid(Palette.INK, 2));
            told += " " + TimePlot.told(total.label(), total.values());
        }
        return new Sheet(caption, told, List.of(time.plot), "");
    }

    private static double weight(Part part) {
        return Arrays.stream(part.values().values())
                .filter(Scale::holds)
                .map(Math::abs)
                .sum();
    }

    private static Part sum(List<Part> rest) {
        TimeAxis span =
                TimeAxis.spanning(rest.stream().map(Part::values).toList()).orElseThrow();
        double[] sums = span.periods(span.first().frequency())
                .mapToDouble(period -> rest.stream()
                        .mapToDouble(part -> part.values().at(period))
                        .filter(Scale::holds)
                        .sum())
                .toArray();
        return new Part("Other (" + rest.size() + ")", Series.of("other", span.first(), sums));
    }

    /** How far each period's bar has come on either side of zero. */
    private static final class Stacks {

        private final Plot plot;
        private final Map<Period, Double> above = new HashMap<>();
        private final Map<Period, Double> below = new HashMap<>();

        Stacks(Plot plot) {
            this.plot = plot;
        }

        void add(Part part, Colour colour) {
            plot.key(part.label(), colour, null);
            for (int i = 0; i < part.values().length(); i++) {
                double value = part.values().value(i);
                if (Scale.holds(value) && value != 0) {
                    Period period = part.values().start().plus(i);
                    double end = (value > 0 ? above : below).merge(period, value, Double::sum);
                    double middle = TimeAxis.middle(period);
                    double half = (middle - TimeAxis.start(period)) * BAR_SHARE_OF_PERIOD;
                    String tip = part.label() + ", " + period + ": " + Scale.spoken(value);
                    plot.add(new Mark.Area(
                            "bar", tip, new Box(middle - half, end, middle + half, end - value).corners(), colour));
                }
            }
        }
    }
}
