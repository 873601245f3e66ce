package io.obriy.scenario.report;

import io.obriy.chart.BarChart;
import io.obriy.chart.Caption;
import io.obriy.chart.Chart;
import io.obriy.chart.Part;
import io.obriy.scenario.report.document.Block;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The ways in which several sections set out charts and tables. */
final class Exhibits {

    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH).withZone(ZoneOffset.UTC);
    private static final int MOST_BARS = 10;

    private Exhibits() {}

    static String day(Instant instant) {
        return DAY.format(instant);
    }

    static String count(long count, String noun) {
        return (count == 0 ? "no" : count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** The page prints the title. An axis is never left without a unit. */
    static Caption caption(String title, String unit) {
        return Caption.of(title, unit.isEmpty() ? "the model’s units" : unit).unprinted();
    }

    /** Two to a row; an odd one out goes first, across the page. */
    static List<Block> inPairs(List<Block.Figure> figures) {
        List<Block> rows = new ArrayList<>();
        for (int first = 0, limit = 2 - figures.size() % 2; first < figures.size(); first = limit, limit += 2) {
            rows.add(new Block.Figures(figures.subList(first, limit)));
        }
        return rows;
    }

    static Block.Row row(
            Block.Row.Style style,
            String label,
            String unit,
            int decimals,
            List<Period> periods,
            ToDoubleFunction<Period> value) {
        return new Block.Row(
                style,
                label,
                unit,
                decimals,
                periods.stream().map(value::applyAsDouble).toList());
    }

    /** Stacked parts under the line of their sum. */
    static Block bars(String title, Indicator indicator, List<Series> parts, Series total, Period start) {
        // While all fit, none is left out, so a part has the same colour in every chart.
        List<Part> visible = parts.stream()
                .filter(part -> parts.size() <= MOST_BARS
                        || Arrays.stream(part.values()).anyMatch(indicator::shows))
                .map(part -> new Part(part.name(), part))
                .toList();
        Chart chart = BarChart.of(caption(title, indicator.differenceUnit()), visible)
                .withTotal(total.name(), total)
                .forecastFrom(start)
                .keeping(MOST_BARS);
        List<Series> data = Stream.concat(parts.stream(), Stream.of(total)).toList();
        return new Block.Figures(List.of(new Block.Figure(title, indicator.differenceUnit(), chart, data)));
    }
}
