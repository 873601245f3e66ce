package io.obriy.forecast.kind;

import io.obriy.forecast.model.Judgment;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import io.obriy.series.tune.Tune;
import java.util.List;

/** Decides which of a model's standing judgments apply to a request, and in which periods. */
record StandingJudgments(List<Judgment> all, ProjectionRequest request) {

    void checkNames(Faults faults) {
        List<String> known = all.stream().map(Judgment::name).toList();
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
                .filter(judgment -> request.judgments && !request.withoutJudgments.contains(judgment.name()))
                .flatMap(judgment -> judgment
                        .where(period ->
                                isInHistory(judgment.tune(), period, from, start) && !isTuned(judgment.tune(), period))
                        .stream())
                .toList();
    }

    private static boolean isInHistory(Tune tune, Period period, Period from, Period start) {
        Frequency frequency = start.frequency();
        int lookBack = tune.transform() == null ? 0 : frequency.periodsPerYear();
        return period.firstIn(frequency).since(from) >= lookBack
                && period.lastIn(frequency).isBefore(start);
    }

    private boolean isTuned(Tune standing, Period period) {
        return request.tunes.stream()
                .anyMatch(own -> own.variable().equals(standing.variable())
                        && own.values().containsKey(period));
    }
}
