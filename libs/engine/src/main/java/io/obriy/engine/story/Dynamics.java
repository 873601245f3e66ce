package io.obriy.engine.story;

import io.obriy.engine.condition.ExpectedShock;
import io.obriy.engine.dense.Rows;
import io.obriy.engine.solve.Solution;
import java.util.Arrays;
import java.util.List;

/** Moves a solution's state on by one period. */
final class Dynamics {

    private final int stateCount;
    private final double[] constant;
    private final double[][] transitionByCause;
    private final double[][] anticipationByCause;
    private final double[][] impactByShock;

    Dynamics(Solution solution) {
        stateCount = solution.stateCount();
        constant = Arrays.copyOf(solution.constant().data, stateCount);
        transitionByCause = Rows.transpose(Rows.of(solution.transition()), stateCount);
        anticipationByCause = Rows.transpose(Rows.of(solution.anticipation()), stateCount);
        impactByShock = Rows.transpose(
                Rows.of(solution.shockLoading()), solution.shocks().size());
    }

    double[] next(double[] state, List<ExpectedShock> shocks) {
        double[] next = nextDeviation(state, shocks);
        Rows.add(next, 1, constant);
        return next;
    }

    /** The same without the constant, for the difference between two paths. */
    double[] nextDeviation(double[] deviation, List<ExpectedShock> shocks) {
        int furthest = shocks.stream().mapToInt(ExpectedShock::lead).max().orElse(0);
        double[][] impactByLead = new double[furthest + 1][stateCount];
        for (ExpectedShock expected : shocks) {
            Rows.add(impactByLead[expected.lead()], expected.value(), impactByShock[expected.shock()]);
        }
        for (int lead = furthest; lead > 0; lead--) {
            Rows.addProduct(impactByLead[lead - 1], impactByLead[lead], anticipationByCause);
        }
        Rows.addProduct(impactByLead[0], deviation, transitionByCause);
        return impactByLead[0];
    }
}
