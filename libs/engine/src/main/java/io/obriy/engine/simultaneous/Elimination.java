package io.obriy.engine.simultaneous;

/**
 * Gaussian elimination that skips zeros, with threshold pivoting on the sparsest row (Duff, Erisman and Reid 2017).
 *
 * <p>An entry counts as zero when a subtraction has cancelled it, and never because it is small. So whether a matrix is
 * singular does not depend on the units of its rows and columns.
 */
final class Elimination {

    private static final double CANCELLED = 1e-12;
    private static final double PIVOT_SHARE = 0.1;

    private final double[][] rows;
    private final int[] origin;
    private int rank;

    /** Overwrites the matrix. Rows are compared in units of their sizes. */
    Elimination(double[][] matrix, double[] rowSizes) {
        rows = matrix;
        int size = rows.length;
        origin = new int[size];
        int[] entries = new int[size];
        for (int i = 0; i < size; i++) {
            origin[i] = i;
            for (double entry : rows[i]) {
                entries[i] += entry == 0 ? 0 : 1;
            }
        }
        int[] columns = new int[size];
        while (rank < size && choosePivot(rowSizes, entries)) {
            eliminate(columns, entries);
            rank++;
        }
    }

    private boolean choosePivot(double[] rowSizes, int[] entries) {
        double largest = 0;
        for (int i = rank; i < rows.length; i++) {
            if (rows[i][rank] != 0) {
                largest = Math.max(largest, Math.abs(rows[i][rank]) / rowSizes[origin[i]]);
            }
        }
        int best = -1;
        for (int i = rank; i < rows.length; i++) {
            if (rows[i][rank] != 0
                    && Math.abs(rows[i][rank]) / rowSizes[origin[i]] >= PIVOT_SHARE * largest
                    && (best < 0 || entries[origin[i]] < entries[origin[best]])) {
                best = i;
            }
        }
        if (best < 0) {
            return false;
        }
        double[] row = rows[best];
        rows[best] = rows[rank];
        rows[rank] = row;
        int from = origin[best];
        origin[best] = origin[rank];
        origin[rank] = from;
        return true;
    }

    private void eliminate(int[] columns, int[] entries) {
        double[] pivot = rows[rank];
        int count = 0;
        for (int j = rank + 1; j < pivot.length; j++) {
            if (pivot[j] != 0) {
                columns[count++] = j;
            }
        }
        for (int i = rank + 1; i < rows.length; i++) {
            double[] row = rows[i];
            if (row[rank] == 0) {
                continue;
            }
            row[rank] /= pivot[rank];
            entries[origin[i]]--;
            for (int k = 0; k < count; k++) {
                int j = columns[k];
                entries[origin[i]] += row[j] == 0 ? 1 : 0;
                double rest = row[j] - row[rank] * pivot[j];
                row[j] = Math.abs(rest) <= CANCELLED * Math.abs(row[j]) ? 0 : rest;
            }
        }
    }

    boolean isSingular() {
        return rank < rows.length;
    }

    /** Of a singular matrix, a column that those before it span. */
    int dependentColumn() {
        return rank;
    }

    double[] solve(double[] right) {
        int size = rows.length;
        double[] x = new double[size];
        for (int i = 0; i < size; i++) {
            double rest = right[origin[i]];
            for (int j = 0; j < i; j++) {
                rest -= rows[i][j] * x[j];
            }
            x[i] = rest;
        }
        for (int i = size - 1; i >= 0; i--) {
            double rest = x[i];
            for (int j = i + 1; j < size; j++) {
                rest -= rows[i][j] * x[j];
            }
            x[i] = rest / rows[i][i];
        }
        return x;
    }

    double[] solveTransposed(double[] right) {
        int size = rows.length;
        double[] rest = right.clone();
        for (int i = 0; i < size; i++) {
            rest[i] /= rows[i][i];
            for (int j = i + 1; j < size; j++) {
                rest[j] -= rows[i][j] * rest[i];
            }
        }
        double[] x = new double[size];
        for (int i = size - 1; i >= 0; i--) {
            x[origin[i]] = rest[i];
            for (int j = 0; j < i; j++) {
                rest[j] -= rows[i][j] * rest[i];
            }
        }
        return x;
    }
}
