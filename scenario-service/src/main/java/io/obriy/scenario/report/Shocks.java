package io.obriy.scenario.report;

import io.obriy.scenario.report.document.Block;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.format.SeriesJson;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Which shocks moved the baseline. Only recent ones are told apart: under a unit root, old shocks and the initial
 * condition offset each other for ever, and would swamp the chart.
 */
final class Shocks {

    private static final int YEARS_OF_HISTORY = 3;
    private static final int MOST_ROWS = 12;

    private record Reply(List<Total> totals, List<SeriesJson> series) {}

    private record Total(String series, List<Contribution> parts) {}

    private record Contribution(String series, String kind, String label) {
        boolean isShock() {
            return kind.equals("shocks");
        }
    }

    private final Dossier dossier;
    private final Span span;
    private final Period since;

    Shocks(Dossier dossier) {
        this.dossier = dossier;
        this.span = dossier.span();
        this.since = dossier.baseline().series().series().stream()
                .map(Series::start)
                .reduce(span.yearsBack(YEARS_OF_HISTORY), BinaryOperator.maxBy(Comparator.naturalOrder()));
    }

    List<Block> blocks() {
        ShownModel.Layout layout = dossier.model().report();
        if (!dossier.model().family().equals("structural")
                || layout.decompositions().isEmpty()) {
            return List.of(new Block.Paragraph("This model gives no decomposition into structural shocks."));
        }
        Map<String, String> query =
                new TreeMap<>(Map.of("names", String.join(",", layout.decompositions()), "since", since.toString()));
        if (layout.groups() != null) {
            query.put("groups", layout.groups());
        }
        return Dossier.unlessRefused(
                () -> blocks(dossier.forecasts()
                        .view(dossier.caller(), dossier.baseline().runId(), "decomposition", query, Reply.class)),
                cause -> List.of(new Block.Paragraph("The run gives no shock decomposition. " + cause + ".")));
    }

    private List<Block> blocks(Reply reply) {
        Databank parts = SeriesJson.toDatabank(reply.series());
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(
                "The bars show how far the shocks since " + since + " have moved each variable from the path that it"
                        + " would have taken without them. A tune counts as the shocks that met it.")));
        reply.totals().forEach(total -> blocks.addAll(split(total, parts)));
        return blocks;
    }

    private List<Block> split(Total total, Databank raw) {
        Indicator indicator = dossier.model().indicator(total.series());
        Transform transform = indicator.transform();
        Series whole = raw.get(total.series());
        ToDoubleFunction<Period> unshocked = period -> total.parts().stream()
                .filter(part -> !part.isShock())
                .mapToDouble(part -> raw.get(part.series()).at(period))
                .sum();
        List<Series> parts = total.parts().stream()
                .filter(Contribution::isShock)
                .map(part -> span.path(
                        dossier.model().describe(part.label()),
                        since,
                        period -> raw.get(part.series()).at(period)
                                * transform.slope(unshocked.applyAsDouble(period), whole.at(period))))
                .toList();
        Series without =
                span.path("Without these shocks", since, period -> transform.apply(unshocked.applyAsDouble(period)));
        Series with = span.path(indicator.label(), since, period -> transform.apply(whole.at(period)));
        Series moved = span.path("All shocks", since, period -> with.at(period) - without.at(period));

        List<Period> periods = Stream.concat(Stream.of(span.lastOfHistory()), span.milestones().stream())
                .toList();
        int decimals = indicator.differenceDecimals();
        List<Block.Row> rows = new ArrayList<>();
        rows.add(
                Exhibits.row(Block.Row.Style.STRONG, without.name(), indicator.unit(), decimals, periods, without::at));
        List<Series> named = parts.stream()
                .sorted(Comparator.comparingDouble(part ->
                        -periods.stream().mapToDouble(part::at).map(Math::abs).sum()))
                .limit(MOST_ROWS)
                .toList();
        List<Series> rest = parts.stream().filter(part -> !named.contains(part)).toList();
        parts.stream()
                .filter(named::contains)
                .forEach(part ->
                        rows.add(Exhibits.row(Block.Row.Style.PLAIN, part.name(), "", decimals, periods, part::at)));
        if (!rest.isEmpty()) {
            rows.add(Exhibits.row(
                    Block.Row.Style.PLAIN,
                    Exhibits.count(rest.size(), "other"),
                    "",
                    decimals,
                    periods,
                    period -> rest.stream().mapToDouble(part -> part.at(period)).sum()));
        }
        rows.add(Exhibits.row(Block.Row.Style.STRONG, with.name(), indicator.unit(), decimals, periods, with::at));
        return List.of(
                Exhibits.bars(
                        indicator.label() + ": the effect of shocks since " + since,
                        indicator,
                        parts,
                        moved,
                        span.start()),
                new Block.Table(indicator.label() + " and its shocks", span.columns(periods), rows, ""));
    }
}
