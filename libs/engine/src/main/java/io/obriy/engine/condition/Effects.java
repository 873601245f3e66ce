package io.obriy.engine.condition;

import io.obriy.engine.condition.Target.Term;
import io.obriy.engine.dense.Rows;
import io.obriy.engine.solve.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How today's state, and shocks now or to come, move a quantity some periods on. Computed as asked for, and kept. */
final class Effects {

    private record Route(int state, int shock, int ahead, int lead) {}

    final int stateCount;
    final double[] constant;
    final double[][] transition;
    final double[][] shockLoading;
    private final double[][] anticipation;
    private final Map<Integer, List<double[]>> powersByState = new HashMap<>();
    private final Map<Integer, List<double[]>> impactsByShock = new HashMap<>();
    private final Map<Route, Double> announcedEffects = new HashMap<>();

    Effects(Solution solution) {
        stateCount = solution.stateCount();
        constant = Arrays.copyOf(solution.constant().data, stateCount);
        transition = Rows.of(solution.transition());
        shockLoading = Rows.of(solution.shockLoading());
        anticipation = Rows.of(solution.anticipation());
    }

    /** A state's row of the transition matrix raised to a power. */
    double[] propagation(int state, int power) {
        List<double[]> powers = powersByState.computeIfAbsent(state, unused -> {
            double[] unit = new double[stateCount];
            unit[state] = 1;
            return new ArrayList<>(List.<double[]>of(unit));
        });
        while (powers.size() <= power) {
            double[] next = new double[stateCount];
            Rows.addProduct(next, powers.get(powers.size() - 1), transition);
            powers.add(next);
        }
        return powers.get(power);
    }

    /** What the model's constant adds to a state from now to {@code ahead} periods on. */
    double drift(int state, int ahead) {
        double sum = 0;
        for (int power = 0; power <= ahead; power++) {
            sum += Rows.dot(propagation(state, power), constant);
        }
        return sum;
    }

    /** Today's move of the whole state when a unit shock is expected {@code lead} periods on. */
    double[] impact(int shock, int lead) {
        List<double[]> impacts = impactsByShock.computeIfAbsent(shock, unused -> new ArrayList<>());
        while (impacts.size() <= lead) {
            double[] next = new double[stateCount];
            if (impacts.isEmpty()) {
                Arrays.setAll(next, i -> shockLoading[i][shock]);
            } else {
                double[] later = impacts.get(impacts.size() - 1);
                Arrays.setAll(next, i -> Rows.dot(anticipation[i], later));
            }
            impacts.add(next);
        }
        return impacts.get(lead);
    }

    /** The effect on a target of a unit shock in {@code period} that becomes known in {@code learnt}. */
    double on(Target target, int shock, int period, int learnt) {
        double sum = 0;
        for (Term term : target.terms()) {
            if (term.quantity() >= stateCount) {
                sum += term.quantity() == stateCount + shock && term.period() == period ? term.weight() : 0;
            } else {
                sum += term.weight() * announced(term.quantity(), shock, term.period() - learnt, period - learnt);
            }
        }
        return sum;
    }

    private double announced(int state, int shock, int ahead, int lead) {
        if (ahead < 0 || lead < 0) {
            return 0;
        }
        Route route = new Route(state, shock, ahead, lead);
        Double effect = announcedEffects.get(route);
        if (effect == null) {
            effect = Rows.dot(propagation(state, ahead), impact(shock, lead))
                    + announced(state, shock, ahead - 1, lead - 1);
            announcedEffects.put(route, effect);
        }
        return effect;
    }
}
