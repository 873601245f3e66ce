package io.obriy.scenario.report;

import io.obriy.scenario.report.document.Block;
import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The baseline in numbers. */
final class ForecastTables {

    private static final int PAST_PERIODS = 4;
    private static final int PAST_YEARS = 3;
    private static final String HISTORY =
            "History is data where they are published, and otherwise the model’s estimate.";

    private final Dossier dossier;
    private final Span span;
    private final Databank run;

    ForecastTables(Dossier dossier) {
        this.dossier = dossier;
        this.span = dossier.span();
        this.run = dossier.baseline().series();
    }

    List<Block> blocks() {
        List<Period> periods = Span.periods(span.start().plus(-PAST_PERIODS), span.end());
        List<Block> blocks = new ArrayList<>(List.of(new Block.Table(
                "The baseline by " + span.periodName(),
                span.narrowColumns(periods),
                rows(dossier.model().report().indicators(), periods),
                "The forecast is shaded, and begins in " + span.start() + ". " + HISTORY)));
        if (span.perYear() > 1) {
            blocks.add(annual());
        }
        return blocks;
    }

    Block.Table keyFigures() {
        List<Period> periods = Stream.concat(Stream.of(span.lastOfHistory()), span.milestones().stream())
                .toList();
        return new Block.Table(
                "Key figures", span.columns(periods), rows(dossier.model().headlines(), periods), "");
    }

    private List<Block.Row> rows(List<Indicator> indicators, List<Period> periods) {
        return indicators.stream()
                .map(one -> Exhibits.row(
                        style(one, indicators),
                        one.label(),
                        one.unit(),
                        one.decimals(),
                        periods,
                        period -> one.at(run, period)))
                .toList();
    }

    private static Block.Row.Style style(Indicator one, List<Indicator> among) {
        return one.headline() && !among.stream().allMatch(Indicator::headline)
                ? Block.Row.Style.STRONG
                : Block.Row.Style.PLAIN;
    }

    private Block.Table annual() {
        Frequency frequency = span.start().frequency();
        int first = span.start().year();
        int lastWhole = span.end().plus(1).year() - 1;
        List<Period> years = Span.periods(Period.year(first - PAST_YEARS), Period.year(lastWhole));
        List<Indicator> indicators = dossier.model().report().indicators();
        List<Block.Row> rows = indicators.stream()
                .map(one -> Exhibits.row(
                        style(one, indicators),
                        one.label(),
                        one.annualUnit(span.periodName()),
                        one.decimals(),
                        years,
                        year -> one.inYear(run, year, frequency)))
                .toList();
        int known = span.start().positionInYear() - 1;
        String mixed = known > 0 && lastWhole >= first
                ? first + " has " + Exhibits.count(known, span.periodName()) + " of history. "
                : "";
        String cut = lastWhole < span.end().year()
                ? span.end().year() + " is left out, as the forecast ends in " + span.end() + "."
                : "";
        return new Block.Table("The baseline by year", span.columns(years), rows, (mixed + cut).strip());
    }
}
