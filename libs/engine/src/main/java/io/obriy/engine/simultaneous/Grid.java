package io.obriy.engine.simultaneous;

import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The value of every name in every period, row after row in one array; NaN where it is missing. */
final class Grid {

    /** Periods from the first to the last. */
    record Span(Period first, Period last) {}

    private final Layout layout;
    private final Period first;
    private final double[] cells;

    private Grid(Layout layout, Period first, double[] cells) {
        this.layout = layout;
        this.first = first;
        this.cells = cells;
    }

    /** The periods in which the model's series have values. */
    static Optional<Span> spanOf(SimultaneousModel model, Databank data) {
        List<Series> used = used(model, data);
        if (used.isEmpty()) {
            return Optional.empty();
        }
        requireFrequency(used, used.get(0).frequency(), "data");
        return Optional.of(new Span(
                Collections.min(used.stream().map(Series::start).toList()),
                Collections.max(used.stream().map(Series::end).toList())));
    }

    private static List<Series> used(SimultaneousModel model, Databank data) {
        return model.declared().stream()
                .flatMap(name -> data.find(name).stream())
                .filter(Series::hasValues)
                .map(Series::trimmed)
                .toList();
    }

    static void requireFrequency(List<Series> series, Frequency frequency, String field) {
        List<String> others = series.stream()
                .filter(one -> one.frequency() != frequency)
                .map(Series::name)
                .toList();
        if (!others.isEmpty()) {
            throw new InvalidInputException(Fault.inField(
                    field,
                    "The periods are " + frequency + ", and these series are not: " + Names.list(others),
                    "Use one frequency throughout."));
        }
    }

    /** The data between two periods, with room on both sides for the model's lags and leads. */
    static Grid of(SimultaneousModel model, Databank data, Period from, Period to) {
        Layout layout = model.layout();
        List<Series> used = used(model, data);
        requireFrequency(used, from.frequency(), "data");
        Period first = from.plus(-margin(layout, from));
        int rows = to.since(first) + 1 + layout.longestLead();
        var grid = new Grid(layout, first, new double[rows * layout.width()]);
        for (String name : Stream.concat(model.variables().stream(), model.exogenous().stream())
                .toList()) {
            for (int cell = layout.slot(name); cell < grid.cells.length; cell += layout.width()) {
                grid.cells[cell] = Double.NaN;
            }
        }
        for (Series series : used) {
            int slot = layout.slot(series.name());
            for (int row = 0; row < rows; row++) {
                double value = series.at(first.plus(row));
                if (Double.isFinite(value)) {
                    grid.cells[row * layout.width() + slot] = value;
                }
            }
        }
        return grid;
    }

    /** A tune on a year's average of yearly changes reaches back two years. */
    private static int margin(Layout layout, Period any) {
        return Math.max(layout.longestLag(), 2 * any.frequency().periodsPerYear());
    }

    /** A copy without the rows that nothing from a period on can reach. */
    Grid tail(Period from) {
        Period kept = from.plus(-margin(layout, from));
        return new Grid(layout, kept, Arrays.copyOfRange(cells, row(kept), cells.length));
    }

    Grid copy() {
        return new Grid(layout, first, cells.clone());
    }

    /** The array itself, to read and write. */
    double[] cells() {
        return cells;
    }

    /** The first period whose lags are all in the grid. */
    Period firstComplete() {
        return first.plus(margin(layout, first));
    }

    /** The index at which a period's row starts. */
    int row(Period period) {
        return period.since(first) * layout.width();
    }

    int cell(String name, Period period) {
        return row(period) + layout.slot(name);
    }

    Period periodOf(int cell) {
        return first.plus(cell / layout.width());
    }

    /** Those of the series that have values up to a period. */
    Databank databank(List<String> names, Period last) {
        List<Series> all = names.stream()
                .map(name -> series(name, firstComplete(), last).trimmed())
                .toList();
        return Databank.of(all.stream().filter(Series::hasValues).toList());
    }

    Series series(String name, Period from, Period to) {
        int slot = layout.slot(name);
        return Series.of(
                name,
                from,
                IntStream.rangeClosed(0, to.since(from))
                        .mapToDouble(t -> cells[row(from.plus(t)) + slot])
                        .toArray());
    }
}
