package io.obriy.engine.condition;

import io.obriy.engine.condition.Target.Term;
import io.obriy.engine.kalman.Observation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The part of a solution that the filter has to carry: first the states that are ever lagged, then the observed ones,
 * then whatever the tunes refer to. Those join when they are first needed, or else with the first period ahead, so that
 * tunes ahead leave the filter of history as it was.
 */
final class StateLayout {

    record Slot(int quantity, int lag) {}

    private final List<Slot> slots = new ArrayList<>();
    private final Map<Slot, Integer> positions = new HashMap<>();
    private final int laggedCount;
    private final int modelCount;

    /** For each slot after the model's, the first period whose state has it. */
    private final int[] joins;

    StateLayout(double[][] transition, List<Integer> observed, List<Target> targets, int historyLength) {
        for (int state = 0; state < transition.length; state++) {
            if (isLagged(transition, state)) {
                add(new Slot(state, 0));
            }
        }
        laggedCount = slots.size();
        observed.forEach(state -> add(new Slot(state, 0)));
        modelCount = slots.size();
        Map<Slot, Integer> needed = new LinkedHashMap<>();
        for (Target target : targets) {
            for (Term term : target.terms()) {
                for (int lag = 0; lag <= target.last() - term.period(); lag++) {
                    needed.merge(
                            new Slot(term.quantity(), lag), Math.min(term.period() + lag, historyLength), Math::min);
                }
            }
        }
        needed.keySet().removeAll(positions.keySet());
        needed.entrySet().stream().sorted(Map.Entry.comparingByValue()).forEachOrdered(slot -> add(slot.getKey()));
        joins = needed.values().stream().mapToInt(Integer::intValue).sorted().toArray();
    }

    private static boolean isLagged(double[][] transition, int state) {
        for (double[] row : transition) {
            if (row[state] != 0) {
                return true;
            }
        }
        return false;
    }

    private void add(Slot slot) {
        if (positions.putIfAbsent(slot, slots.size()) == null) {
            slots.add(slot);
        }
    }

    /** The number of slots in the state of a period; -1 is the one before history. */
    int sizeIn(int period) {
        int joined = 0;
        while (period >= 0 && joined < joins.length && joins[joined] <= period) {
            joined++;
        }
        return modelCount + joined;
    }

    List<Slot> slotsIn(int period) {
        return List.copyOf(slots.subList(0, sizeIn(period)));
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
        for (int position = 0; position < count; position++) {
            gathered[position] = overStates[slots.get(position).quantity()];
        }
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
