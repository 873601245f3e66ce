package io.obriy.engine.bvar.forecast;

import io.obriy.engine.bvar.BvarData;
import io.obriy.engine.bvar.BvarSpec;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is known before a forecast: a balanced sample, and then a ragged edge. Periods count from the first after the
 * balanced sample, so the sample's are negative.
 */
final class History {

    static final int LONGEST_EDGE = 40;

    private final BvarSpec spec;
    private final Period first;
    private final double[][] balanced;
    private final double[][] edge;

    private History(BvarSpec spec, Period first, double[][] balanced, double[][] edge) {
        this.spec = spec;
        this.first = first;
        this.balanced = balanced;
        this.edge = edge;
    }

    /** For checks that are made without data. */
    static History unknown(BvarSpec spec, Period start) {
        return new History(spec, start, new double[0][], new double[0][]);
    }

    static History of(BvarSpec spec, Databank data, @Nullable Period from, Period start) {
        BvarData sample = BvarData.of(spec, data, from, start.plus(-1));
        Period first = sample.end().plus(1);
        if (sample.length() < spec.lags()) {
            throw new InvalidInputException(Fault.inField(
                    "start",
                    "The data hold " + sample.length() + " complete periods before " + start + ", but the model has "
                            + spec.lags() + " lags",
                    "Start later, or give a longer history."));
        }
        if (start.since(first) > LONGEST_EDGE) {
            throw new InvalidInputException(Fault.inField(
                    "start",
                    "The data are complete only to " + sample.end() + ", more than " + LONGEST_EDGE + " periods before "
                            + start,
                    "Start earlier, or give newer data."));
        }
        double[][] edge = new double[start.since(first)][];
        Arrays.setAll(
                edge,
                period -> spec.names().stream()
                        .mapToDouble(name -> data.get(name).at(first.plus(period)))
                        .toArray());
        return new History(spec, first, sample.rows(), edge);
    }

    Period period(int index) {
        return first.plus(index);
    }

    int index(Period period) {
        return period.since(first);
    }

    int length() {
        return balanced.length;
    }

    int edgeLength() {
        return edge.length;
    }

    /** The observed value, or NaN. */
    double at(int period, int column) {
        if (period < -balanced.length || period >= edge.length || column >= spec.size()) {
            return Double.NaN;
        }
        return period < 0 ? balanced[balanced.length + period][column] : edge[period][column];
    }

    /** The last rows of the balanced sample, less their regimes' steady states. */
    double[][] deviations(Structure structure, int rows) {
        double[][] deviations = new double[rows][spec.size()];
        for (int row = 0; row < rows; row++) {
            int period = row - rows;
            int regime = spec.regimeAt(period(period));
            Arrays.setAll(deviations[row], variable -> at(period, variable) - structure.steady(regime, variable));
        }
        return deviations;
    }

    Optional<String> warning() {
        List<String> missing = new ArrayList<>();
        for (int variable = 0; variable < spec.size(); variable++) {
            int column = variable;
            IntStream.range(0, edge.length)
                    .filter(period -> Double.isNaN(at(period, column)))
                    .findFirst()
                    .ifPresent(period -> missing.add(spec.names().get(column) + " from " + period(period)));
        }
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of("The data lack " + String.join(", ", missing)
                        + ": these values are estimated, given those that are observed.");
    }
}
