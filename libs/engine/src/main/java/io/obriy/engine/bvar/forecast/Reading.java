package io.obriy.engine.bvar.forecast;

import java.util.List;

/**
 * A named series, as a weighted sum of the lags of one column of a path.
 *
 * @param column the variables count from 0, and their shocks follow
 */
record Reading(String name, int column, List<Double> weightByLag) {

    /** Values by period and column. */
    interface Cells {
        double at(int period, int column);
    }

    double at(int period, Cells cells) {
        double sum = 0;
        for (int lag = 0; lag < weightByLag.size(); lag++) {
            double weight = weightByLag.get(lag);
            if (weight != 0) {
                sum += weight * cells.at(period - lag, column);
            }
        }
        return sum;
    }
}
