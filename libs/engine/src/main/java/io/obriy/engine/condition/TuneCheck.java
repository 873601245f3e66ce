package io.obriy.engine.condition;

import io.obriy.engine.solve.Solution;
import io.obriy.series.fault.Faults;

/** Checks tunes against a model without data, and so without filtering. */
public final class TuneCheck {

    private TuneCheck() {}

    /** Throws an {@link io.obriy.series.fault.InvalidInputException} with every fault found. */
    public static void check(Solution solution, ProjectionSpec spec) {
        check(new Setting(solution, spec));
    }

    static void check(Setting setting) {
        Faults faults = new Faults();
        for (Target target : setting.plan.targets()) {
            if (!target.isObservation()) {
                faults.gather(() -> Frame.lever(target, target.last(), setting));
            }
        }
        faults.throwIfAny();
        for (int period = setting.spec.historyLength(); period < setting.plan.length(); period++) {
            int now = period;
            faults.gather(() -> new Frame(now, setting.plan, setting));
        }
        faults.throwIfAny();
    }
}
