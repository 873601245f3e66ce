package io.obriy.engine.kalman;

import io.obriy.engine.dense.Rows;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A measured value of a weighted sum of a few states. */
public final class Observation {

    /** An observation but for its value, to be compared. */
    public static final class Shape {
        private final Observation of;

        private Shape(Observation of) {
            this.of = of;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Shape shape
                    && Arrays.equals(of.states, shape.of.states)
                    && Arrays.equals(of.weights, shape.of.weights)
                    && Double.compare(of.errorVariance, shape.of.errorVariance) == 0;
        }

        @Override
        public int hashCode() {
            return 31 * Arrays.hashCode(of.states) + Double.hashCode(of.errorVariance);
        }
    }

    final double value;
    final double errorVariance;
    private final int[] states;
    private final double[] weights;

    public Observation(int[] states, double[] weights, double value, double errorStd) {
        this.states = states.clone();
        this.weights = weights.clone();
        this.value = value;
        this.errorVariance = errorStd * errorStd;
    }

    public static Observation of(int state, double value, double errorStd) {
        return new Observation(new int[] {state}, new double[] {1}, value, errorStd);
    }

    public Shape shape() {
        return new Shape(this);
    }

    double read(double[] state) {
        double sum = 0;
        for (int i = 0; i < states.length; i++) {
            sum += weights[i] * state[states[i]];
        }
        return sum;
    }

    /** The same weighted sum, of the rows of a square matrix. */
    double[] read(double[][] matrix) {
        double[] sum = new double[matrix.length];
        for (int i = 0; i < states.length; i++) {
            Rows.add(sum, weights[i], matrix[states[i]]);
        }
        return sum;
    }

    /** Adds a multiple of the weights to a vector over the state. */
    void addTo(double[] vector, double factor) {
        for (int i = 0; i < states.length; i++) {
            vector[states[i]] += factor * weights[i];
        }
    }

    /** Adds the weights' outer product with {@code vector}, and its transpose, to a square matrix. */
    void addSymmetricallyTo(double[][] matrix, double[] vector) {
        for (int i = 0; i < states.length; i++) {
            Rows.add(matrix[states[i]], weights[i], vector);
            for (int row = 0; row < matrix.length; row++) {
                matrix[row][states[i]] += weights[i] * vector[row];
            }
        }
    }

    /** The variance that the sum would have if the states were independent. */
    double varianceFrom(double[] variances) {
        double sum = 0;
        for (int i = 0; i < states.length; i++) {
            sum += weights[i] * weights[i] * variances[states[i]];
        }
        return sum;
    }
}
