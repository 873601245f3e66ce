package io.obriy.engine.change;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Data as single values, which can be compared and exchanged one by one. */
record Cells(Map<Cell, Double> values) {

    record Cell(String series, Period period) {}

    static Cells of(Databank data) {
        Map<Cell, Double> values = new HashMap<>();
        for (Series series : data.series()) {
            for (int offset = 0; offset < series.length(); offset++) {
                if (!Double.isNaN(series.value(offset))) {
                    values.put(new Cell(series.name(), series.start().plus(offset)), series.value(offset));
                }
            }
        }
        return new Cells(values);
    }

    boolean has(Cell cell) {
        return values.containsKey(cell);
    }

    Cells where(Predicate<Cell> kept) {
        Map<Cell, Double> some = new HashMap<>(values);
        some.keySet().removeIf(kept.negate());
        return new Cells(some);
    }

    Cells with(Cells others) {
        Map<Cell, Double> all = new HashMap<>(values);
        all.putAll(others.values);
        return new Cells(all);
    }

    /** The same cells, holding what a projection expects of them. */
    Cells expectedBy(Databank projection) {
        Map<Cell, Double> expected = new HashMap<>(values);
        expected.replaceAll((cell, value) -> projection.get(cell.series).at(cell.period));
        return new Cells(expected);
    }

    Databank toDatabank(Period from, Period start) {
        Map<String, double[]> table = new TreeMap<>();
        int length = start.since(from);
        values.forEach((cell, value) -> {
            int offset = cell.period.since(from);
            if (offset >= 0 && offset < length) {
                table.computeIfAbsent(cell.series, name -> missing(length))[offset] = value;
            }
        });
        return Databank.of(table.entrySet().stream()
                .map(row -> Series.of(row.getKey(), from, row.getValue()))
                .toList());
    }

    private static double[] missing(int length) {
        double[] row = new double[length];
        Arrays.fill(row, Double.NaN);
        return row;
    }
}
