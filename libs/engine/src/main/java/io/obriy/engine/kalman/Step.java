package io.obriy.engine.kalman;

import io.obriy.engine.dense.Rows;
import java.util.Arrays;

/** One period of a state space: its new state and its outputs, each a linear function of the period's causes. */
public final class Step {

    /**
     * The order of a step's columns: the previous state, independent innovations of unit variance, diffuse innovations
     * (of infinite variance), and last the constant 1.
     */
    public record Causes(int states, int innovations, int diffuse) {

        public int firstDiffuse() {
            return states + innovations;
        }

        public int constant() {
            return states + innovations + diffuse;
        }

        public int count() {
            return constant() + 1;
        }
    }

    final Causes causes;
    final double[][] next;
    final double[][] outputs;
    final double[][] nextByCause;
    final double[][] outputsByCause;
    final double[][] innovationCovariance;

    /** Takes the rows over: callers must not change them afterwards. */
    public Step(Causes causes, double[][] next, double[][] outputs) {
        this.causes = causes;
        this.next = next;
        this.outputs = outputs;
        nextByCause = Rows.transpose(next, causes.count());
        outputsByCause = Rows.transpose(outputs, causes.count());
        double[][] impacts = Arrays.copyOfRange(nextByCause, causes.states(), causes.firstDiffuse());
        innovationCovariance = Rows.multiply(Rows.transpose(impacts, next.length), impacts, next.length);
    }

    int states() {
        return next.length;
    }
}
