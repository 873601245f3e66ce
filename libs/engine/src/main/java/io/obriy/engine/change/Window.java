package io.obriy.engine.change;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** The variables and periods compared. Its tables have a row for each variable. */
record Window(List<String> variables, Period first, Period last) {

    double[][] read(Databank series) {
        double[][] table = new double[variables.size()][last.since(first) + 1];
        for (int row = 0; row < table.length; row++) {
            Series one = series.get(variables.get(row));
            Arrays.setAll(table[row], t -> one.at(first.plus(t)));
            if (!Arrays.stream(table[row]).allMatch(Double::isFinite)) {
                throw new InvalidInputException(
                        Fault.of(one.name() + " overflows", "Look for data or tunes that are far too large."));
            }
        }
        return table;
    }

    double[][] difference(double[][] from, double[][] to, Predicate<String> inLogs) {
        double[][] table = new double[from.length][last.since(first) + 1];
        for (int row = 0; row < table.length; row++) {
            boolean logs = inLogs.test(variables.get(row));
            for (int t = 0; t < table[row].length; t++) {
                table[row][t] = logs ? logRatio(from[row][t], to[row][t]) : to[row][t] - from[row][t];
            }
        }
        return table;
    }

    /** Turns effects on logs into shares of the change in level from {@code from} to {@code to}. */
    void scaleToLevels(double[][] effect, double[][] from, double[][] to, Predicate<String> inLogs) {
        for (int row = 0; row < effect.length; row++) {
            if (inLogs.test(variables.get(row))) {
                for (int t = 0; t < effect[row].length; t++) {
                    double change = to[row][t] - from[row][t];
                    effect[row][t] *= change == 0 ? from[row][t] : change / logRatio(from[row][t], to[row][t]);
                }
            }
        }
    }

    private static double logRatio(double from, double to) {
        return StrictMath.log1p((to - from) / from);
    }
}
