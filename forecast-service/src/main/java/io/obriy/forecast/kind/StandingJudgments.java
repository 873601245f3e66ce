package io.obriy.forecast.kind;

import io.obriy.engine.condition.ProjectionSpec;
import io.obriy.forecast.model.Judgment;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import io.obriy.series.tune.Tune;
import java.util.List;
import java.util.stream.Stream;

/** Decides which of a model's standing judgments and announcements apply to a request, and in which periods. */
record StandingJudgments(List<Judgment> all, List<Judgment> announcements, ProjectionRequest request) {

    StandingJudgments(List<Judgment> all, ProjectionRequest request) {
        this(all, List.of(), request);
    }

    void checkNames(Faults faults) {
        List<String> known = Stream.concat(all.stream(), announcements.stream())
                .map(Judgment::name)
                .toList();
        for (int i = 0; i < request.withoutJudgments.size(); i++) {
            String name = String.valueOf(request.withoutJudgments.get(i));
            if (!known.contains(name)) {
                faults.add(Fault.inField(
                        "withoutJudgments[" + i + "]",
                        "The model has no standing judgment '" + name + "'",
                        Names.suggest(name, known)));
            }
        }
    }

    /** Those left on, cut to the run's history and to the periods that the request does not tune itself. */
    List<Judgment> within(Period from, Period start) {
        return all.stream()
                .filter(this::isOn)
                .filter(judgment -> !request.realTime || judgment.isKnownAt(start.plus(-1)))
                .flatMap(judgment -> judgment
                        .where(period ->
                                isInHistory(judgment.tune(), period, from, start) && !isTuned(judgment.tune(), period))
                        .stream())
                .toList();
    }

    /** The announcements made before a forecast, cut to the periods ahead that it neither tunes nor assumes. */
    List<Judgment> ahead(Period start, int horizon, List<Tune> assumptions) {
        Frequency frequency = start.frequency();
        return announcements.stream()
                .filter(announcement -> horizon > 0 && isOn(announcement) && announcement.isKnownAt(start.plus(-1)))
                .flatMap(announcement -> announcement
                        .where(period -> !period.firstIn(frequency).isBefore(start)
                                && period.lastIn(frequency).since(start) < horizon + ProjectionSpec.MOST_PERIODS_BEYOND
                                && !isTuned(announcement.tune(), period)
                                && !isAmong(assumptions, announcement.tune(), period))
                        .stream())
                .toList();
    }

    private boolean isOn(Judgment judgment) {
        return request.judgments && !request.withoutJudgments.contains(judgment.name());
    }

    private static boolean isInHistory(Tune tune, Period period, Period from, Period start) {
        Frequency frequency = start.frequency();
        int lookBack = tune.transform() == null ? 0 : frequency.periodsPerYear();
        return period.firstIn(frequency).since(from) >= lookBack
                && period.lastIn(frequency).isBefore(start);
    }

    private boolean isTuned(Tune standing, Period period) {
        return isAmong(request.tunes, standing, period);
    }

    private static boolean isAmong(List<Tune> tunes, Tune standing, Period period) {
        return tunes.stream()
                .anyMatch(own -> own.variable().equals(standing.variable())
                        && own.values().containsKey(period));
    }
}
