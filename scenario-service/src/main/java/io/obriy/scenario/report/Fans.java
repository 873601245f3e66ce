package io.obriy.scenario.report;

import io.obriy.chart.Band;
import io.obriy.chart.FanChart;
import io.obriy.scenario.report.document.Block;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The baseline's headline variables with their uncertainty. */
final class Fans {

    private static final int YEARS_OF_HISTORY = 3;
    private static final List<Integer> LOWER_PERCENTILES = List.of(5, 15, 25, 35);

    private final Dossier dossier;
    private final Databank percentiles;

    Fans(Dossier dossier) {
        this.dossier = dossier;
        String names =
                dossier.model().headlines().stream().map(Indicator::variable).collect(Collectors.joining(","));
        Map<String, String> query =
                Map.of("names", names, "from", dossier.span().start().toString());
        this.percentiles = Dossier.unlessRefused(
                () -> dossier.forecasts()
                        .databank(dossier.caller(), dossier.baseline().runId(), "fan", query),
                cause -> Databank.EMPTY);
    }

    /** The charts but the first, which the summary has. */
    List<Block> blocks() {
        List<Indicator> headlines = dossier.model().headlines();
        List<Block> blocks = new ArrayList<>();
        String meaning = headlines.stream().allMatch(one -> bands(one).isEmpty())
                ? "The run gives no measure of uncertainty, so the charts show the central path alone."
                : "The line is the central path. By the model, the outcome lies in the darkest band with a"
                        + " probability of 30%, and in the wider ones with 50%, 70% and 90%. The bands do not"
                        + " allow for the model itself being wrong.";
        blocks.add(new Block.Paragraph(
                meaning + " The chart of " + headlines.get(0).label() + " is in the summary."));
        blocks.addAll(
                Exhibits.inPairs(headlines.stream().skip(1).map(this::figure).toList()));
        return blocks;
    }

    Block.Figure figure(Indicator indicator) {
        Period start = dossier.span().start();
        Period from = dossier.span().yearsBack(YEARS_OF_HISTORY);
        Series central = dossier.path(indicator, dossier.baseline(), indicator.label(), from);
        List<Band> bands = bands(indicator);
        FanChart chart = FanChart.of(Exhibits.caption(indicator.label(), indicator.unit()), central, start, bands);
        List<Series> data = new ArrayList<>(List.of(central));
        bands.forEach(band -> data.addAll(List.of(band.lower(), band.upper())));
        Optional<Dossier.Aim> target = dossier.target(indicator, central.start());
        target.ifPresent(one -> data.add(one.centre()));
        return new Block.Figure(
                indicator.label(),
                indicator.unit(),
                target.map(Dossier.Aim::drawn).map(chart::with).orElse(chart),
                data);
    }

    private List<Band> bands(Indicator indicator) {
        return LOWER_PERCENTILES.stream()
                .map(lower -> new Band((100 - 2 * lower) / 100.0, edge(indicator, lower), edge(indicator, 100 - lower)))
                .filter(band -> band.lower().hasValues() && band.upper().hasValues())
                .toList();
    }

    private Series edge(Indicator indicator, int percentile) {
        String name = String.format(Locale.ROOT, "%s:p%02d", indicator.variable(), percentile);
        return dossier.span()
                .path(
                        percentile + "th percentile",
                        dossier.span().start(),
                        period -> indicator.transform().apply(Indicator.raw(percentiles, name, period)));
    }
}
