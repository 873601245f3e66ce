package io.obriy.scenario.report;

import io.obriy.scenario.report.document.Numbers;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sentences of the summary that the baseline's own numbers give. */
final class Findings {

    private static final int MOST_PATHS = 3;

    private Findings() {}

    static List<String> of(Dossier dossier) {
        List<String> sentences = new ArrayList<>();
        dossier.model().headlines().stream().limit(MOST_PATHS).forEach(one -> sentences.add(path(dossier, one)));
        ShownModel.Goal goal = dossier.model().report().target();
        if (goal != null && goal.width() > 0) {
            Indicator indicator = dossier.model().indicator(goal.variable());
            dossier.target(indicator, dossier.span().start())
                    .ifPresent(target -> sentences.add(band(dossier, indicator, target)));
        }
        return sentences;
    }

    private static String path(Dossier dossier, Indicator indicator) {
        Span span = dossier.span();
        Function<Period, String> value =
                period -> Numbers.fixed(indicator.at(dossier.baseline().series(), period), indicator.decimals())
                        + " in " + period;
        return indicator.labelWithUnit() + ": from " + value.apply(span.lastOfHistory()) + " to "
                + Stream.of(span.yearAhead(), span.end()).distinct().map(value).collect(Collectors.joining(" and "))
                + ".";
    }

    private static String band(Dossier dossier, Indicator indicator, Dossier.Aim target) {
        Span span = dossier.span();
        Period entry = span.end().plus(1);
        while (entry.isAfter(span.start())
                && Math.abs(indicator.at(dossier.baseline().series(), entry.plus(-1))
                                - target.centre().at(entry.plus(-1)))
                        <= target.halfWidth()) {
            entry = entry.plus(-1);
        }
        String where = entry.isAfter(span.end())
                ? "ends the forecast outside the target band"
                : entry.equals(span.start())
                        ? "is inside the target band throughout the forecast"
                        : "is inside the target band from " + entry + " on";
        return indicator.label() + " " + where + "." + chance(dossier, indicator, target);
    }

    /** Of the band as it is drawn, so any uncertainty of the target itself does not count. */
    private static String chance(Dossier dossier, Indicator indicator, Dossier.Aim target) {
        Period end = dossier.span().end();
        double lower = target.centre().at(end) - target.halfWidth();
        double upper = target.centre().at(end) + target.halfWidth();
        Map<String, String> query = Map.of(
                "names", indicator.variable(),
                "lower", String.valueOf(indicator.transform().undo(lower)),
                "upper", String.valueOf(indicator.transform().undo(upper)));
        Databank chances = Dossier.unlessRefused(
                () -> dossier.forecasts()
                        .databank(dossier.caller(), dossier.baseline().runId(), "probability", query),
                cause -> Databank.EMPTY);
        double inside = Indicator.raw(chances, indicator.variable() + ":inside", end);
        return Double.isNaN(inside)
                ? ""
                : " The probability that it lies between %s and %s in %s is %s%%."
                        .formatted(
                                indicator.inWords(lower),
                                indicator.inWords(upper),
                                end,
                                Numbers.fixed(100 * inside, 0));
    }
}
