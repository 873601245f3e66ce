package io.obriy.engine.condition;

import io.obriy.engine.condition.Target.Term;
import io.obriy.engine.kalman.Observation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The part of a solution that the filter has to carry: first the states that are ever lagged, then the observed ones,
 * then whatever the tunes refer to.
 */
final class StateLayout {

    record Slot(int quantity, int lag) {}

    private final List<Slot> slots = new ArrayList<>();
    private final Map<Slot, Integer> positions = new HashMap<>();
    private final int laggedCount;
    private final int modelCount;

    StateLayout(double[][] transition, List<Integer> observed, List<Target> targets) {
        for (int state = 0; state < transition.length; state++) {
            int column = state;
            if (Arrays.stream(transition).anyMatch(row -> row[column] != 0)) {
                add(new Slot(state, 0));
            }
        }
        laggedCount = slots.size();
        observed.forEach(state -> add(new Slot(state, 0)));
        modelCount = slots.size();
        for (Target target : targets) {
            for (Term term : target.terms()) {
                for (int lag = 0; lag <= target.last() - term.period(); lag++) {
                    add(new Slot(term.quantity(), lag));
                }
            }
        }
    }

    private void add(Slot slot) {
        if (positions.putIfAbsent(slot, slots.size()) == null) {
            slots.add(slot);
        }
    }

    int size() {
        return slots.size();
    }

    int laggedCount() {
        return laggedCount;
    }

    /** The number of leading slots that are there whatever the tunes. */
    int modelCount() {
        return modelCount;
    }

    Slot slot(int position) {
        return slots.get(position);
    }

    int position(int quantity, int lag) {
        return Objects.requireNonNull(positions.get(new Slot(quantity, lag)));
    }

    /** The entries of a vector over the solution's states that fall in the first {@code count} slots. */
    double[] gather(double[] overStates, int count) {
        double[] gathered = new double[count];
        Arrays.setAll(gathered, position -> overStates[slots.get(position).quantity()]);
        return gathered;
    }

    /** A target as an observation of the state in its last period. */
    Observation observe(Target target) {
        return new Observation(
                target.terms().stream()
                        .mapToInt(term -> position(term.quantity(), target.last() - term.period()))
                        .toArray(),
                target.terms().stream().mapToDouble(Term::weight).toArray(),
                target.value(),
                target.errorStd());
    }
}
