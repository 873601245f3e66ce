package io.obriy.scenario.report;

import io.obriy.chart.Chart;
import io.obriy.chart.Line;
import io.obriy.chart.LineChart;
import io.obriy.scenario.report.document.Block;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each variable beside its trend, and the gap between them. */
final class Trends {

    private static final int YEARS_OF_HISTORY = 7;

    private final Dossier dossier;

    Trends(Dossier dossier) {
        this.dossier = dossier;
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        for (ShownModel.Trend trend : dossier.model().report().trends()) {
            List<Block.Figure> row = new ArrayList<>();
            Optional<Series> actual = path(trend.label(), trend.actual(), trend.transform());
            Optional<Series> level = path("Trend", trend.trend(), trend.transform());
            List<Line> lines = new ArrayList<>();
            actual.ifPresent(series -> lines.add(Line.main(series.name(), series)));
            level.ifPresent(series -> lines.add(
                    actual.isPresent() ? Line.reference(series.name(), series) : Line.main(series.name(), series)));
            if (!lines.isEmpty()) {
                String title =
                        trend.label() + (level.isEmpty() ? "" : actual.isPresent() ? " and its trend" : ": the trend");
                row.add(figure(
                        title,
                        trend.unit(),
                        lines,
                        Stream.concat(actual.stream(), level.stream()).toList()));
            }
            path("Gap", trend.gap(), Transform.NONE)
                    .ifPresent(gap -> row.add(figure(
                            trend.label() + ": the gap",
                            trend.gapUnit(),
                            List.of(Line.main(gap.name(), gap)),
                            List.of(gap))));
            if (!row.isEmpty()) {
                blocks.add(new Block.Figures(row));
            }
        }
        blocks.add(
                0,
                new Block.Paragraph(
                        blocks.isEmpty()
                                ? "The model names no trends or gaps."
                                : "Trends and gaps are not observed. They are the model’s estimates, and new data revise their history too."));
        return blocks;
    }

    private Block.Figure figure(String title, String unit, List<Line> lines, List<Series> data) {
        Chart chart = LineChart.of(Exhibits.caption(title, unit), lines)
                .forecastFrom(dossier.span().start());
        return new Block.Figure(title, unit, chart, data);
    }

    private Optional<Series> path(String label, @Nullable String variable, Transform transform) {
        Span span = dossier.span();
        return Optional.ofNullable(variable)
                .map(name -> span.path(
                        label,
                        span.yearsBack(YEARS_OF_HISTORY),
                        period ->
                                transform.apply(Indicator.raw(dossier.baseline().series(), name, period))))
                .filter(Series::hasValues);
    }
}
