package io.obriy.engine.condition;

import io.obriy.engine.condition.Conditioned.Datum;
import io.obriy.engine.condition.Conditioned.Tuned;
import io.obriy.engine.kalman.Contradiction;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Refuses a smoothed path that misses data or tunes, and says which of them is at fault. */
final class Conflicts {

    private static final double RELATIVE_SLACK = 1e-6;

    private Conflicts() {}

    static void refuseAny(Conditioned conditioned) {
        Faults faults = new Faults();
        Set<String> reported = new HashSet<>();
        for (Contradiction contradiction : conditioned.smoother.contradictions()) {
            Conditioned.Source source = conditioned.sources.get(contradiction.observation());
            if (source instanceof Tuned tuned) {
                faults.add(determined(conditioned, tuned.target(), contradiction.implied()));
            } else if (source instanceof Datum datum && reported.add(datum.variable())) {
                if (reported.size() == 1) {
                    blameTunes(conditioned);
                }
                faults.add(
                        Fault.inField(
                                "data",
                                "The observables contradict each other: " + datum.variable() + " is "
                                        + number(datum.value())
                                        + " in " + datum.period()
                                        + ", but the model and the other data leave it no value but "
                                        + number(conditioned.setting.solution.toOwnUnits(
                                                datum.variable(), contradiction.implied())),
                                "Leave out one of the series that the model ties together, or add a shock or a measurement error."));
            }
        }
        faults.throwIfAny();
        for (Target target : conditioned.plan.targets()) {
            checkMet(conditioned, target, faults);
        }
        faults.throwIfAny();
    }

    /** A tune on history may clash only with later data, where the filter finds the data at fault. */
    private static void blameTunes(Conditioned conditioned) {
        Plan plan = conditioned.plan;
        List<Target> exact = plan.targets().stream()
                .filter(target -> target.errorStd() == 0 && target.last() < conditioned.setting.spec.historyLength())
                .toList();
        if (exact.isEmpty() || !isConsistentWithout(exact, conditioned)) {
            return;
        }
        // The fewest tunes, from the first on, that the data cannot live with; the last of them is to blame.
        int consistent = 0;
        int inconsistent = exact.size();
        while (inconsistent - consistent > 1) {
            int kept = (consistent + inconsistent) >>> 1;
            if (isConsistentWithout(exact.subList(kept, exact.size()), conditioned)) {
                consistent = kept;
            } else {
                inconsistent = kept;
            }
        }
        Conditioned without = without(exact.subList(consistent, exact.size()), conditioned);
        throw new InvalidInputException(
                determined(conditioned, exact.get(consistent), without.expected(exact.get(consistent))));
    }

    private static boolean isConsistentWithout(List<Target> dropped, Conditioned conditioned) {
        Conditioned without = without(dropped, conditioned);
        return without.smoother.contradictions().stream()
                .noneMatch(contradiction -> without.sources.get(contradiction.observation()) instanceof Datum);
    }

    private static Conditioned without(List<Target> dropped, Conditioned conditioned) {
        return new Conditioned(
                conditioned.setting, conditioned.plan.replacing(dropped, List.of(), List.of()), conditioned.histories);
    }

    private static void checkMet(Conditioned conditioned, Target target, Faults faults) {
        Setting setting = conditioned.setting;
        Target.Origin origin = target.origin();
        boolean steered = target.last() >= setting.spec.historyLength();
        if (steered
                && target.instruments().stream()
                        .anyMatch(shock -> !conditioned.isIdentified(target.last(), setting.outputOfShock(shock)))) {
            faults.add(origin.fault(
                    origin.describe() + " cannot be met: the data do not say from what level it starts",
                    "Give data for it, or tune its rate of change."));
        }
        double reached = conditioned.expected(target);
        if (target.errorStd() == 0
                && !(Math.abs(reached - target.value()) <= RELATIVE_SLACK * Math.max(1, Math.abs(target.value())))) {
            faults.add(origin.fault(
                    origin.describe() + " cannot be met: the closest that its shocks come is "
                            + number(units(conditioned, target).toOwn(reached)),
                    "Fix fewer periods, make the tune soft, or name a shock that moves it more directly."));
        }
    }

    private static StateUnits units(Conditioned conditioned, Target target) {
        return StateUnits.of(
                conditioned.setting.solution,
                conditioned.setting.spec.tunes().get(target.origin().tune()));
    }

    private static Fault determined(Conditioned conditioned, Target target, double implied) {
        StateUnits units = units(conditioned, target);
        return target.origin()
                .fault(
                        target.origin().describe() + " cannot be " + number(units.toOwn(target.value()))
                                + ": the data, the model's shock sizes and the other tunes already make it "
                                + number(units.toOwn(implied)),
                        "Drop this value or what it clashes with; if no shock with a size moves it, name one under 'shocks'.");
    }

    private static String number(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .round(new MathContext(8))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }
}
