package io.obriy.scenario.report;

import io.obriy.chart.Line;
import io.obriy.chart.LineChart;
import io.obriy.scenario.report.document.Block;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The other scenarios against the baseline. */
final class Alternatives {

    private static final int MOST_LINES = 6;

    private final Dossier dossier;
    private final Span span;
    private final List<Outlook> shown;

    Alternatives(Dossier dossier) {
        this.dossier = dossier;
        this.span = dossier.span();
        this.shown = dossier.alternatives().stream().filter(Outlook::hasNumbers).toList();
    }

    List<Block> blocks() {
        if (dossier.alternatives().isEmpty()) {
            return List.of(new Block.Paragraph("The round has no scenario other than the baseline."));
        }
        List<Block> blocks = new ArrayList<>();
        dossier.alternatives()
                .forEach(one -> one.caveat().map(Block.Notice::new).ifPresent(blocks::add));
        if (shown.size() > MOST_LINES) {
            blocks.add(
                    new Block.Paragraph("The charts show the first " + MOST_LINES + " scenarios, and the table all."));
        }
        if (!shown.isEmpty()) {
            blocks.addAll(Exhibits.inPairs(
                    dossier.model().headlines().stream().map(this::figure).toList()));
            blocks.add(differences());
        }
        return blocks;
    }

    /** For the summary: the scenario that takes the variable furthest from the baseline. */
    Optional<String> finding(Indicator indicator) {
        record Gap(Outlook scenario, Period period, double size) {}
        return shown.stream()
                .flatMap(one -> Span.periods(span.start(), span.end()).stream()
                        .map(period -> new Gap(one, period, difference(indicator, one, period))))
                .filter(gap -> indicator.shows(gap.size()))
                .max(Comparator.comparingDouble(gap -> Math.abs(gap.size())))
                .map(gap -> "%s departs furthest from the baseline in the scenario “%s”: it is %s %s in %s."
                        .formatted(
                                indicator.label(),
                                gap.scenario().name(),
                                indicator.differenceInWords(gap.size()),
                                gap.size() > 0 ? "higher" : "lower",
                                gap.period()));
    }

    private Block.Figure figure(Indicator indicator) {
        Period from = span.yearsBack(1);
        Series baseline =
                dossier.path(indicator, dossier.baseline(), dossier.baseline().name(), from);
        List<Series> data = new ArrayList<>(List.of(baseline));
        List<Line> lines = new ArrayList<>();
        for (Outlook scenario : shown) {
            Series path = dossier.path(indicator, scenario, label(scenario), from);
            data.add(path);
            if (lines.size() < MOST_LINES) {
                // The palette's first colour is too near the baseline's.
                lines.add(Line.of(path.name(), path).coloured(lines.size() + 1));
            }
        }
        lines.add(Line.main(baseline.name(), baseline));
        LineChart chart = LineChart.of(Exhibits.caption(indicator.label(), indicator.unit()), lines)
                .forecastFrom(span.start());
        return new Block.Figure(
                indicator.label() + " by scenario",
                indicator.unit(),
                dossier.target(indicator, from)
                        .map(Dossier.Aim::drawn)
                        .map(chart::with)
                        .orElse(chart),
                data);
    }

    private Block.Table differences() {
        List<Period> periods = Span.periods(span.start(), span.end());
        List<Block.Row> rows = new ArrayList<>();
        for (Indicator indicator : dossier.model().headlines()) {
            rows.add(Block.Row.heading(indicator.label(), indicator.differenceUnit()));
            shown.forEach(scenario -> rows.add(Exhibits.row(
                    Block.Row.Style.PLAIN,
                    label(scenario),
                    "",
                    indicator.differenceDecimals(),
                    periods,
                    period -> difference(indicator, scenario, period))));
        }
        return new Block.Table("Each scenario less the baseline", span.narrowColumns(periods), rows, "");
    }

    private double difference(Indicator indicator, Outlook scenario, Period period) {
        return indicator.at(scenario.series(), period)
                - indicator.at(dossier.baseline().series(), period);
    }

    private static String label(Outlook scenario) {
        return scenario.name() + (scenario.caveat().isPresent() ? " (stale)" : "");
    }
}
