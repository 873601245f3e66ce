package io.obriy.scenario.report;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.web.PreferredWait;
import io.obriy.scenario.report.document.Block;
import io.obriy.scenario.report.document.Numbers;
import io.obriy.scenario.round.Result;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.json.JsonMapper;

/**
 * Why the baseline differs from that of the round before.
 *
 * @param finding one sentence of it, for the summary
 */
record Changes(List<Block> blocks, Optional<String> finding) {

    private static final PreferredWait WAIT = new PreferredWait(Duration.ofSeconds(90));
    private static final int MOST_VARIABLES = 3;
    private static final int MOST_COLUMNS = 12;

    static Changes none(String why) {
        return new Changes(List.of(new Block.Paragraph(why)), Optional.empty());
    }

    static Changes since(String earlier, Result from, Dossier dossier) {
        String impossible = "The change since the round “" + earlier + "” cannot be explained. ";
        return Dossier.unlessRefused(
                () -> {
                    ForecastService.RunState run = dossier.forecasts()
                            .change(
                                    dossier.caller(),
                                    from.run(),
                                    dossier.baseline().runId(),
                                    WAIT);
                    if (!run.hasEnded() || run.status().equals("cancelled")) {
                        throw ProblemException.unavailable(
                                "The comparison with the round '" + earlier + "' has not finished",
                                "Ask for the report again.");
                    }
                    if (!run.status().equals("succeeded")) {
                        return none(impossible + run.json().at("/error/detail").asString(""));
                    }
                    return of(
                            earlier,
                            from,
                            JsonMapper.shared().treeToValue(run.json().required("result"), Comparison.class),
                            dossier);
                },
                cause -> none(impossible + cause + "."));
    }

    private static Changes of(String earlier, Result from, Comparison comparison, Dossier dossier) {
        Span span = dossier.span();
        List<Indicator> indicators = dossier.model().headlines().stream()
                .filter(one -> Double.isFinite(comparison.change(one, span.start())))
                .limit(MOST_VARIABLES)
                .toList();
        if (indicators.isEmpty()) {
            return none("This forecast and that of the round “" + earlier + "” share no headline variable and period.");
        }
        List<Block> blocks = new ArrayList<>();
        if (from.stale()) {
            blocks.add(new Block.Notice(
                    "The run of the round “" + earlier + "” is stale: its baseline has changed since."));
        }
        blocks.add(new Block.Paragraph("The change since the baseline of the round “" + earlier + "” is split into its"
                + " causes, which add up to it. New data count by how far they were from what that round expected."));
        Indicator lead = indicators.get(0);
        List<Period> shared = Span.periods(span.start(), span.end()).stream()
                .filter(period -> Double.isFinite(comparison.change(lead, period)))
                .toList();
        Map<String, List<Comparison.Reason>> causes = comparison.causes(lead, shared, dossier.model());
        Period first = span.yearsBack(1);
        List<Series> parts = causes.entrySet().stream()
                .map(cause ->
                        span.path(cause.getKey(), first, period -> comparison.effect(cause.getValue(), lead, period)))
                .toList();
        Series change = span.path("Change", first, period -> comparison.change(lead, period));
        blocks.add(Exhibits.bars(lead.label() + ": the change since " + earlier, lead, parts, change, span.start()));
        List<Period> columns = shared.stream().limit(MOST_COLUMNS).toList();
        indicators.forEach(one -> blocks.add(table(earlier, comparison, one, columns, dossier)));
        Period period = Collections.max(shared, Comparator.comparingDouble(one -> Math.abs(change.at(one))));
        return new Changes(blocks, Optional.of(finding(earlier, lead, period, change.at(period), parts)));
    }

    private static Block table(
            String earlier, Comparison comparison, Indicator indicator, List<Period> periods, Dossier dossier) {
        int decimals = indicator.differenceDecimals();
        List<Block.Row> rows = new ArrayList<>();
        rows.add(Exhibits.row(
                Block.Row.Style.STRONG,
                earlier,
                "",
                decimals,
                periods,
                period -> comparison.before(indicator, period)));
        comparison
                .causes(indicator, periods, dossier.model())
                .forEach((label, cause) -> rows.add(Exhibits.row(
                        Block.Row.Style.PLAIN,
                        label,
                        "",
                        decimals,
                        periods,
                        period -> comparison.effect(cause, indicator, period))));
        rows.add(Exhibits.row(
                Block.Row.Style.STRONG,
                dossier.round().name(),
                "",
                decimals,
                periods,
                period -> comparison.after(indicator, period)));
        String title = indicator.labelWithUnit() + " from one round to the next";
        return new Block.Table(title, dossier.span().narrowColumns(periods), rows, "");
    }

    private static String finding(
            String earlier, Indicator indicator, Period period, double change, List<Series> parts) {
        if (!indicator.shows(change)) {
            return indicator.label() + " is as in the round “" + earlier + "”.";
        }
        return indicator.label() + " has changed most for " + period + ", where it is "
                + indicator.differenceInWords(change) + (change > 0 ? " higher" : " lower") + " than in the round “"
                + earlier + "”."
                + parts.stream()
                        .max(Comparator.comparingDouble(part -> part.at(period) * Math.signum(change)))
                        .map(part -> " The largest cause is “" + part.name() + "” (" + (change > 0 ? "+" : "")
                                + Numbers.fixed(part.at(period), indicator.differenceDecimals()) + ").")
                        .orElse("");
    }
}
