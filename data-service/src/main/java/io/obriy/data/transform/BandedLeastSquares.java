package io.obriy.data.transform;

import java.util.Arrays;

/**
 * Least squares whose rows each touch three neighbouring unknowns, by Givens rotations in linear time. Unlike the normal
 * equations, this does not square the condition number, which matters for a very stiff trend.
 */
final class BandedLeastSquares {

    private final double[] diagonal;
    private final double[] firstBand;
    private final double[] secondBand;
    private final double[] rightSide;

    BandedLeastSquares(int unknowns) {
        diagonal = new double[unknowns];
        firstBand = new double[unknowns];
        secondBand = new double[unknowns];
        rightSide = new double[unknowns];
    }

    /** Adds {@code a x[column] + b x[column+1] + c x[column+2] = target}. Rows must come in order of their first column, or of their last. */
    void addRow(int column, double a, double b, double c, double target) {
        for (int i = column; i < Math.min(column + 3, diagonal.length); i++) {
            double cos = 1;
            double sin = 0;
            if (a != 0) {
                double length = StrictMath.hypot(diagonal[i], a);
                cos = diagonal[i] / length;
                sin = a / length;
                diagonal[i] = length;
            }
            a = cos * b - sin * firstBand[i];
            firstBand[i] = cos * firstBand[i] + sin * b;
            b = cos * c - sin * secondBand[i];
            secondBand[i] = cos * secondBand[i] + sin * c;
            c = 0;
            double residual = cos * target - sin * rightSide[i];
            rightSide[i] = cos * rightSide[i] + sin * target;
            target = residual;
        }
    }

    /** The last unknown that the rows so far touch; NaN if they do not determine it. */
    double solveLast(int column) {
        return diagonal[column] == 0 ? Double.NaN : rightSide[column] / diagonal[column];
    }

    double[] solve() {
        double[] padded = new double[diagonal.length + 2];
        for (int i = diagonal.length - 1; i >= 0; i--) {
            padded[i] = (rightSide[i] - firstBand[i] * padded[i + 1] - secondBand[i] * padded[i + 2]) / diagonal[i];
        }
        return Arrays.copyOf(padded, diagonal.length);
    }
}
