package io.obriy.engine.model;

import io.obriy.engine.model.LinearForm.Unknown;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the unknowns that linear equations determine, though they leave others open. It is sparse Gaussian elimination
 * with threshold pivoting (Duff, Erisman and Reid, Direct Methods for Sparse Matrices).
 */
final class Elimination {

    private static final double SMALLEST_PIVOT = 1e-3;

    /** Longer rows are given up, which keeps the work in proportion to the sample and gives no false solution. */
    private static final int MOST_TERMS = 64;

    /** Its form is zero, and has the pivot with a coefficient of 1 but no pivot of an earlier row. */
    private record Row(Unknown pivot, LinearForm form) {}

    private final List<Row> rows = new ArrayList<>();
    private final Map<Unknown, Integer> rowOfPivot = new HashMap<>();

    /** Adds the equation that the form is zero. One that earlier ones imply or contradict is ignored. */
    void add(LinearForm zero) {
        reduce(zero, 0).filter(form -> !form.terms().isEmpty()).ifPresent(form -> {
            double largest = Collections.max(
                    form.terms().values().stream().map(Math::abs).toList());
            // With the latest as the pivot, a level is stated by its first value and rows stay short.
            Unknown pivot = form.terms().keySet().stream()
                    .filter(unknown -> Math.abs(form.coefficient(unknown)) >= SMALLEST_PIVOT * largest)
                    .max(Comparator.comparingInt(Unknown::period))
                    .orElseThrow();
            rowOfPivot.put(pivot, rows.size());
            rows.add(new Row(pivot, LinearForm.of(0).plus(1 / form.coefficient(pivot), form)));
        });
    }

    Map<Unknown, Double> determined() {
        Map<Unknown, Double> values = new LinkedHashMap<>();
        for (int i = rows.size() - 1; i >= 0; i--) {
            Row row = rows.get(i);
            LinearForm form = reduce(row.form(), i + 1).orElse(row.form());
            rows.set(i, new Row(row.pivot(), form));
            if (form.terms().size() == 1) {
                values.put(row.pivot(), -form.constant());
            }
        }
        return values;
    }

    /** The form without the pivots of the rows from {@code firstRow} on; empty if it is given up. */
    private Optional<LinearForm> reduce(LinearForm given, int firstRow) {
        LinearForm form = given;
        int from = firstRow;
        while (form.terms().size() <= MOST_TERMS && form.isFinite()) {
            int next = rows.size();
            for (Unknown unknown : form.terms().keySet()) {
                int at = rowOfPivot.getOrDefault(unknown, -1);
                next = at >= from ? Math.min(next, at) : next;
            }
            if (next == rows.size()) {
                return Optional.of(form);
            }
            Row row = rows.get(next);
            form = form.plus(-form.coefficient(row.pivot()), row.form());
            from = next + 1;
        }
        return Optional.empty();
    }
}
