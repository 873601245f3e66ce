package io.obriy.engine.dense;

import java.util.Arrays;

/**
 * Matrix arithmetic on rows that allocates nothing and skips zeros, for one thread. Terms are gathered and then added
 * four at a time, in a loop that the JIT vectorises.
 */
public final class Kernel {

    private final double[] weights;
    private final double[][] terms;
    private int count;

    /** The capacity is the most terms that one sum has. */
    public Kernel(int capacity) {
        weights = new double[capacity];
        terms = new double[capacity][];
    }

    /** Gathers a multiple of a row for the next {@link #addTo}. */
    public void term(double weight, double[] row) {
        if (weight != 0) {
            weights[count] = weight;
            terms[count++] = row;
        }
    }

    /** Adds the gathered terms to the first entries of a row. */
    public void addTo(double[] sum, int length) {
        // An odd term is counted where it is added.
        Operations.count(count - count % 2, length);
        int k = 0;
        for (; k + 4 <= count; k += 4) {
            addFour(sum, length, k);
        }
        if (k + 2 <= count) {
            double a = weights[k];
            double b = weights[k + 1];
            double[] first = terms[k];
            double[] second = terms[k + 1];
            for (int j = 0; j < length; j++) {
                sum[j] += a * first[j] + b * second[j];
            }
            k += 2;
        }
        if (k < count) {
            add(sum, weights[k], terms[k], 0, length);
        }
        count = 0;
    }

    private void addFour(double[] sum, int length, int k) {
        double a = weights[k];
        double b = weights[k + 1];
        double c = weights[k + 2];
        double d = weights[k + 3];
        double[] first = terms[k];
        double[] second = terms[k + 1];
        double[] third = terms[k + 2];
        double[] fourth = terms[k + 3];
        for (int j = 0; j < length; j++) {
            sum[j] += (a * first[j] + b * second[j]) + (c * third[j] + d * fourth[j]);
        }
    }

    /** Adds the first {@code inner} rows, each times its factor, to the first entries of a row. */
    public void addProduct(double[] sum, int length, double[] factors, double[][] rows, int inner) {
        for (int k = 0; k < inner; k++) {
            term(factors[k], rows[k]);
        }
        addTo(sum, length);
    }

    /** Sets the first rows and columns of a matrix to a product. */
    public void multiply(double[][] left, double[][] right, double[][] product, int rows, int inner, int columns) {
        for (int i = 0; i < rows; i++) {
            Arrays.fill(product[i], 0, columns, 0);
            addProduct(product[i], columns, left[i], right, inner);
        }
    }

    public static void add(double[] sum, double weight, double[] row, int from, int to) {
        Operations.count(1, to - from);
        for (int j = from; j < to; j++) {
            sum[j] += weight * row[j];
        }
    }

    public static void transpose(double[][] matrix, double[][] transposed, int rows, int columns) {
        for (int j = 0; j < columns; j++) {
            double[] target = transposed[j];
            for (int i = 0; i < rows; i++) {
                target[i] = matrix[i][j];
            }
        }
    }

    /** Sets a row's entries below a floor to zero, and gives its largest size, which is infinite if any is NaN. */
    public static double flush(double[] row, int length, double floor) {
        double largest = 0;
        for (int j = 0; j < length; j++) {
            double size = Math.abs(row[j]);
            if (size < floor) {
                row[j] = 0;
            } else if (!(size <= largest)) {
                largest = Double.isNaN(size) ? Double.POSITIVE_INFINITY : size;
            }
        }
        return largest;
    }

    /** The same for the first rows of a matrix. */
    public static double flush(double[][] matrix, int rows, int columns, double floor) {
        double largest = 0;
        for (int i = 0; i < rows; i++) {
            largest = Math.max(largest, flush(matrix[i], columns, floor));
        }
        return largest;
    }

    /**
     * Turns the right sides into the solution, by elimination with partial pivoting, and spoils the matrix. The rows of
     * both change places. False if a pivot is not above the smallest.
     */
    public boolean solve(double[][] matrix, double[][] sides, int size, int columns, double smallestPivot) {
        for (int k = 0; k < size; k++) {
            int pivot = largestIn(matrix, k, k, size);
            swap(matrix, k, pivot);
            swap(sides, k, pivot);
            double[] lead = matrix[k];
            if (!(Math.abs(lead[k]) > smallestPivot)) {
                return false;
            }
            for (int i = k + 1; i < size; i++) {
                if (matrix[i][k] != 0) {
                    matrix[i][k] /= -lead[k];
                    add(matrix[i], matrix[i][k], lead, k + 1, size);
                }
            }
            addProduct(sides[k], columns, lead, sides, k);
        }
        for (int k = size - 1; k >= 0; k--) {
            double[] side = sides[k];
            for (int j = k + 1; j < size; j++) {
                term(-matrix[k][j], sides[j]);
            }
            addTo(side, columns);
            double inverse = 1 / matrix[k][k];
            for (int j = 0; j < columns; j++) {
                side[j] *= inverse;
            }
        }
        return true;
    }

    /** The row, in a range that is not empty, with the largest entry in a column. */
    public static int largestIn(double[][] matrix, int column, int from, int to) {
        int best = from;
        double largest = 0;
        for (int i = from; i < to; i++) {
            if (Math.abs(matrix[i][column]) > largest) {
                largest = Math.abs(matrix[i][column]);
                best = i;
            }
        }
        return best;
    }

    public static void swap(double[][] matrix, int one, int other) {
        double[] row = matrix[one];
        matrix[one] = matrix[other];
        matrix[other] = row;
    }
}
