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

    // The constants count only as they stand in the rows by cause: a shifted step leaves these two as they were.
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

    private Step(Step like, double[] moreNext, double[] moreOutputs) {
        causes = like.causes;
        next = like.next;
        outputs = like.outputs;
        nextByCause = withMoreInLast(like.nextByCause, moreNext);
        outputsByCause = withMoreInLast(like.outputsByCause, moreOutputs);
        innovationCovariance = like.innovationCovariance;
    }

    /** This step with more in its constants. The two share all their other rows. */
    public Step shifted(double[] moreNext, double[] moreOutputs) {
        return new Step(this, moreNext, moreOutputs);
    }

    private static double[][] withMoreInLast(double[][] rows, double[] more) {
        double[][] copy = rows.clone();
        copy[rows.length - 1] = rows[rows.length - 1].clone();
        Rows.add(copy[rows.length - 1], 1, more);
        return copy;
    }

    int states() {
        return next.length;
    }
}
