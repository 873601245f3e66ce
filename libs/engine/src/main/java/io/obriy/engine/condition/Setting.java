package io.obriy.engine.condition;

import io.obriy.engine.solve.Solution;
import io.obriy.series.fault.Faults;

/** A solution and a checked request: what every stage of a projection works from. */
final class Setting {

    final Solution solution;
    final ProjectionSpec spec;
    final Effects effects;
    final ShockSizes sizes;
    final Plan plan;
    final StateLayout layout;

    /** For each of the observables, its slot. */
    final int[] observedSlots;

    /** Throws the faults that show without data. */
    Setting(Solution solution, ProjectionSpec spec) {
        this.solution = solution;
        this.spec = spec;
        Faults faults = new Faults();
        effects = new Effects(solution);
        sizes = new ShockSizes(solution, spec, faults);
        plan = PlanReader.read(solution, spec, faults);
        faults.throwIfAny();
        layout = new StateLayout(
                effects.transition,
                spec.observables().stream().map(this::stateOf).toList(),
                plan.targets(),
                spec.historyLength());
        observedSlots = spec.observables().stream()
                .mapToInt(observable -> layout.position(stateOf(observable), 0))
                .toArray();
    }

    int stateOf(Observable observable) {
        return stateOf(solution, observable);
    }

    static int stateOf(Solution solution, Observable observable) {
        int state = solution.variables().indexOf(observable.variable());
        if (state < 0) {
            throw new IllegalArgumentException("The model has no variable " + observable.variable());
        }
        return state;
    }

    /** A step's outputs are the declared variables and then the shocks. */
    int outputOf(int quantity) {
        return quantity < solution.stateCount() ? quantity : outputOfShock(quantity - solution.stateCount());
    }

    int outputOfShock(int shock) {
        return solution.variables().size() + shock;
    }
}
