package io.obriy.scenario.report;

import io.obriy.chart.Target;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.scenario.report.document.Numbers;
import io.obriy.scenario.round.RoundReply;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What every section of a report starts from.
 *
 * @param outlooks the baseline first
 */
record Dossier(Caller caller, RoundReply round, ShownModel model, List<Outlook> outlooks, ForecastService forecasts) {

    private static final Set<Integer> REFUSALS = Set.of(404, 409, 422);

    Span span() {
        return new Span(round.start(), round.horizon());
    }

    Outlook baseline() {
        return outlooks.get(0);
    }

    List<Outlook> alternatives() {
        return outlooks.subList(1, outlooks.size());
    }

    Series path(Indicator indicator, Outlook outlook, String label, Period from) {
        return span().path(label, from, period -> indicator.at(outlook.series(), period));
    }

    /** A target's path, and the width of the band on each side of it. */
    record Aim(Series centre, double halfWidth) {
        Target drawn() {
            return new Target(halfWidth == 0 ? "Target" : "Target ± " + Numbers.brief(halfWidth), centre, halfWidth);
        }
    }

    /** The target of this variable, if it has one. */
    Optional<Aim> target(Indicator indicator, Period from) {
        ShownModel.Goal goal = model.report().target();
        if (goal == null || !goal.variable().equals(indicator.variable())) {
            return Optional.empty();
        }
        String around = goal.around();
        Series centre = span().path(
                        "Target",
                        from,
                        period -> around == null
                                ? Objects.requireNonNull(goal.level())
                                : Indicator.raw(baseline().series(), around, period));
        return centre.hasValues() ? Optional.of(new Aim(centre, goal.width())) : Optional.empty();
    }

    /**
     * Asks for what not every model or run can give. A refusal is an answer, and becomes a sentence. An outage is none,
     * and ends the request, or a published report would keep the gap for ever.
     */
    static <T> T unlessRefused(Supplier<T> ask, Function<String, T> otherwise) {
        try {
            return ask.get();
        } catch (ProblemException failure) {
            if (!REFUSALS.contains(failure.problem().status())) {
                throw failure;
            }
            List<Fault> faults = failure.problem().errors();
            return otherwise.apply(
                    faults.isEmpty() ? failure.problem().title() : faults.get(0).cause());
        }
    }
}
