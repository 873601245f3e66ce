package io.obriy.engine.simultaneous;

import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * A value for a weighted sum of cells, which no single instrument of one period can be solved for.
 *
 * @param field the tune that asks for it
 * @param std the error with which it is observed; zero if it is to be hit
 * @param instruments the cells that may move; if empty, every residual up to the last period in the sum
 */
record Target(
        String field, String label, Map<Integer, Double> weights, double value, double std, List<Integer> instruments) {

    double of(double[] cells) {
        return weights.entrySet().stream()
                .mapToDouble(term -> term.getValue() * cells[term.getKey()])
                .sum();
    }

    int lastCell() {
        return Collections.max(weights.keySet());
    }
}
