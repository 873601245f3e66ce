package io.obriy.engine.condition;

import io.obriy.engine.kalman.Smoother;
import io.obriy.engine.solve.Solution;
import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Filters history and forecasts from it, in one pass, under data and tunes. */
public final class Projection {

    private Projection() {}

    /** Throws an {@link io.obriy.series.fault.InvalidInputException} for data or tunes that cannot be met. */
    public static ProjectionResult of(Solution solution, ProjectionSpec spec) {
        return of(solution, spec, forOneProjection());
    }

    /** The same numbers, sooner if a history of the same shape has been filtered before. */
    public static ProjectionResult of(Solution solution, ProjectionSpec spec, Histories histories) {
        checkData(solution, spec);
        Setting setting = new Setting(solution, spec);
        TuneCheck.check(setting);
        Conditioned conditioned = conditioned(setting, histories);
        Conflicts.refuseAny(conditioned);
        return new ProjectionResult(conditioned);
    }

    /**
     * The path under data that may contradict each other or the tunes. An observation that earlier ones already settle
     * is skipped, so the path stays linear in the data, which is what splitting a change by series needs.
     */
    public static Databank ignoringContradictions(Solution solution, ProjectionSpec spec, Histories histories) {
        checkData(solution, spec);
        Setting setting = new Setting(solution, spec);
        return new ProjectionResult(conditioned(setting, histories)).series();
    }

    /**
     * The log likelihood of history, conditional on its first {@code presample} periods. It is minus infinity if the
     * observations contradict each other.
     */
    public static double logLikelihood(Solution solution, ProjectionSpec spec, int presample) {
        checkData(solution, spec);
        Setting setting = new Setting(solution, spec);
        Smoother smoother = conditioned(setting, forOneProjection()).smoother;
        return smoother.contradictions().isEmpty()
                ? smoother.logLikelihood() - smoother.logLikelihoodOfFirst(presample + 1)
                : Double.NEGATIVE_INFINITY;
    }

    private static Conditioned conditioned(Setting setting, Histories histories) {
        return new Conditioned(setting, AnnouncedMix.resolve(setting, histories), histories);
    }

    /** Announced observations have a projection smooth its history several times. */
    private static Histories forOneProjection() {
        return new Histories(Long.MAX_VALUE);
    }

    static void checkData(Solution solution, ProjectionSpec spec) {
        Faults faults = new Faults();
        Frequency frequency = spec.start().frequency();
        for (Observable observable : spec.observables()) {
            Series series = spec.data().find(observable.variable()).orElse(null);
            if (series != null && series.frequency() != frequency) {
                faults.add(Fault.inField(
                        "data",
                        series.name() + " is " + series.frequency() + ", but the run is " + frequency,
                        "Convert it in the recipe."));
            } else if (series != null && Arrays.stream(series.values()).anyMatch(Double::isInfinite)) {
                faults.add(Fault.inField("data", series.name() + " has an infinite value", "Make it missing."));
            } else if (series != null && solution.logVariables().contains(observable.variable())) {
                List<String> periods = IntStream.range(0, spec.historyLength())
                        .mapToObj(spec.from()::plus)
                        .filter(period -> series.at(period) <= 0)
                        .map(Object::toString)
                        .toList();
                if (!periods.isEmpty()) {
                    faults.add(Fault.inField(
                            "data",
                            series.name() + " is a log-variable, but is not positive in " + Names.list(periods),
                            "Give it in its own units, not in logs, or make those values missing."));
                }
            }
        }
        faults.throwIfAny();
    }
}
