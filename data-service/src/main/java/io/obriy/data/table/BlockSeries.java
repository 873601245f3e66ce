package io.obriy.data.table;

import io.obriy.data.table.Axis.Slot;
import io.obriy.data.table.ReadingOptions.Layout;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.PeriodLabel;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Names;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** The series of a block: one for each column of values, each set of keys and each frequency. */
final class BlockSeries {

    private static final String ONE_ROW =
            "Keep one row for each period, or name the columns that tell series apart with the option keys.";

    private record Kind(Frequency frequency, boolean toDate) {}

    private final Block block;
    private final Grid grid;
    private final Reading reading;
    private final ValueColumns cells;
    private final List<Integer> values = new ArrayList<>();
    private final Map<Integer, Facet> keys = new LinkedHashMap<>();
    private final Map<Integer, Facet> attributes = new LinkedHashMap<>();

    BlockSeries(Block block, Reading reading) {
        this.block = block;
        this.grid = block.grid();
        this.reading = reading;
        this.cells = new ValueColumns(grid, block.rows(), block.time().others(), reading);
    }

    List<Found> read() {
        sortColumns();
        if (values.isEmpty()) {
            return List.of();
        }
        cells.settleMarks(values);
        var header = new Header(block, values, reading);
        Map<List<Facet>, List<Integer>> columns = columnsBySeries(header);
        Axis axis = axis(header);
        Map<List<String>, IntStream.Builder> groups = new LinkedHashMap<>();
        List<String> previous = Collections.nCopies(keys.size(), "");
        for (int i = 0; i < block.rows().length; i++) {
            previous = key(block.rows()[i], previous);
            groups.computeIfAbsent(previous, absent -> IntStream.builder()).add(i);
            reading.checkSeriesCount((long) groups.size() * columns.size());
        }
        Supplier<Frequency> overall = SingletonSupplier.of(() ->
                frequency(axis, IntStream.range(0, block.rows().length).toArray(), null));
        Titles titles = Titles.of(block, header.preamble());
        List<Draft> drafts = new ArrayList<>();
        groups.forEach((key, members) -> {
            int[] group = members.build().toArray();
            Frequency ofDays = frequency(axis, group, overall);
            List<Facet> ofRows = facets(key, block.rows()[group[0]]);
            columns.forEach((ofColumn, own) -> {
                List<Facet> facets =
                        Stream.concat(ofColumn.stream(), ofRows.stream()).toList();
                List<Draft.Run> runs = runs(header, axis, group, own, ofDays);
                drafts.add(new Draft(facets, runs, header.row(), own.get(0)));
            });
        });
        return Naming.name(drafts, titles, grid, reading);
    }

    private void sortColumns() {
        List<Integer> others = block.time().others();
        Map<Integer, String> titles = new HashMap<>();
        others.forEach(column -> titles.put(column, title(column)));
        List<String> given = reading.options.keys();
        given.stream()
                .filter(key -> !titles.containsValue(key))
                .forEach(key -> reading.report(Fault.inField(
                        "keys", "No column is headed '" + key + "'", Names.suggest(key, titles.values()))));
        boolean repeats = Set.copyOf(block.labels()).size() < block.labels().size();
        boolean valueColumn = titles.values().stream().anyMatch(title -> Heading.of(title) == Heading.VALUE);
        boolean isLong = reading.options.layout() == Layout.LONG
                || (reading.options.layout() == null && !grid.isTurned() && (repeats || valueColumn));
        boolean allSpoilt =
                reading.delimiter != null && !isLong && others.stream().noneMatch(cells::hasNumbers);
        for (int column : others) {
            String title = titles.getOrDefault(column, "");
            Heading heading = Heading.of(title);
            var facet = new Facet(heading, title, "");
            boolean naming = heading == Heading.CODE || heading == Heading.KEY;
            boolean words = !allSpoilt
                    && cells.hasWords(column)
                    && (!cells.hasNumbers(column) || (isLong && cells.isMostlyWords(column)));
            boolean labels = !grid.isTurned()
                    && heading != Heading.VALUE
                    && (words
                            || (isLong
                                    && (repeats || (valueColumn && (!naming || isConstant(column))))
                                    && (naming || heading.isAttribute())
                                    && cells.hasNumbers(column)));
            if (given.contains(title) || (repeats && words && isSubheader(column))) {
                keys.put(column, new Facet(Heading.KEY, title, ""));
            } else if (labels
                    && given.isEmpty()
                    && !heading.isAttribute()
                    && (repeats
                            ? isLong
                            : naming || (isLong && column < block.time().main()))) {
                keys.put(column, facet);
            } else if (labels
                    && given.isEmpty()
                    && isLong
                    && repeats
                    && (heading.isAttribute() && heading != Heading.ASIDE && heading != Heading.DESCRIPTION)) {
                keys.put(column, facet);
            } else if (labels || (grid.isTurned() && words) || isRowNumber(column, title)) {
                if (heading.isAttribute() && heading != Heading.ASIDE) {
                    attributes.put(column, facet);
                } else {
                    int row = block.headerRows().isEmpty()
                            ? block.rows()[0]
                            : block.headerRows().get(block.headerRows().size() - 1);
                    reading.tally(
                            "What holds text or a numbering, not values, is passed over", () -> grid.cite(row, column));
                }
            } else if (cells.hasNumbers(column) || cells.hasWords(column) || !title.isEmpty()) {
                values.add(column);
            }
        }
        dropRemarks();
    }

    /** Beside keys that are headed as such, a column that says the same of every row is a remark. */
    private void dropRemarks() {
        if (keys.values().stream().anyMatch(key -> key.heading() == Heading.KEY || key.heading() == Heading.CODE)) {
            for (int column : List.copyOf(keys.keySet())) {
                Facet key = Objects.requireNonNull(keys.get(column));
                if (key.heading() == Heading.OTHER && isConstant(column)) {
                    keys.remove(column);
                    attributes.put(column, new Facet(Heading.DESCRIPTION, key.title(), ""));
                }
            }
        }
    }

    private boolean isConstant(int column) {
        String first = grid.text(block.rows()[0], column);
        return Arrays.stream(block.rows())
                .allMatch(row -> grid.text(row, column).equals(first));
    }

    private String title(int column) {
        for (int i = block.headerRows().size() - 1; i >= 0; i--) {
            String text = grid.text(block.headerRows().get(i), column);
            if (!text.isEmpty()) {
                return text;
            }
        }
        return "";
    }

    /** Under periods that each span several columns, a full row of words says what each column holds. */
    private boolean isSubheader(int column) {
        return grid.isTurned()
                && column == block.time().others().get(0)
                && Arrays.stream(block.rows())
                        .mapToObj(row -> grid.text(row, column))
                        .allMatch(text -> !text.isEmpty() && reading.labels.of(text) == null);
    }

    private boolean isRowNumber(int column, String title) {
        return column < block.time().main()
                && cells.hasNumbers(column)
                && (title.isEmpty()
                        || title.equals("Unnamed: 0")
                        || Heading.of(title) == Heading.ASIDE
                        || Heading.of(title) == Heading.CODE);
    }

    /** Columns for the parts of a year make one series. Any other two stay apart, even under one name. */
    private Map<List<Facet>, List<Integer>> columnsBySeries(Header header) {
        Map<List<Facet>, List<Integer>> columns = new LinkedHashMap<>();
        for (int column : values) {
            List<Facet> facets = new ArrayList<>(header.facets(column));
            if (facets.isEmpty()
                    && header.part(column) == null
                    && (values.size() > 1
                            || (!grid.isTurned() && block.headerRows().isEmpty()))) {
                int row = Arrays.stream(block.rows())
                        .filter(one -> !grid.text(one, column).isEmpty())
                        .findFirst()
                        .orElse(block.rows()[0]);
                reading.report(
                        grid.fault(
                                row,
                                column,
                                "is in a " + (grid.isTurned() ? "row" : "column") + " with no name",
                                "Name it in the header, quote numbers that have a comma, or leave it out with the option range."));
                continue;
            }
            if (header.part(column) == null && columns.containsKey(facets)) {
                facets.add(new Facet(Heading.ASIDE, Naming.PLACE, grid.address(header.row(), column)));
            }
            columns.computeIfAbsent(facets, absent -> new ArrayList<>()).add(column);
        }
        return columns;
    }

    private Axis axis(Header header) {
        Map<PeriodLabel, Axis.Cell> labels = new LinkedHashMap<>();
        for (int i = 0; i < block.rows().length; i++) {
            PeriodLabel label = block.labels().get(i);
            int row = block.rows()[i];
            if (labels.putIfAbsent(label, new Axis.Cell(row, block.time().main())) == null && header.splitsYears()) {
                for (int column : values) {
                    labels.putIfAbsent(label(header, i, column), new Axis.Cell(header.row(), column));
                }
            }
        }
        return new Axis(grid, labels, reading);
    }

    private PeriodLabel label(Header header, int index, int column) {
        PeriodLabel label = block.labels().get(index);
        PeriodLabel part = header.part(column);
        return part == null ? label : part.inYear(label.year());
    }

    /** A first key that is written once for a run of rows holds for all of them. */
    private List<String> key(int row, List<String> previous) {
        List<String> key = new ArrayList<>(keys.size());
        for (int column : keys.keySet()) {
            String text = Normalizer.normalize(grid.shown(row, column, -1), Normalizer.Form.NFC);
            if (text.isEmpty() && key.isEmpty() && !previous.get(0).isEmpty()) {
                reading.tally("An empty key is read as the one above it", () -> grid.cite(row, column));
                text = previous.get(0);
            }
            key.add(text);
        }
        return key;
    }

    private List<Facet> facets(List<String> key, int row) {
        List<Facet> facets = new ArrayList<>();
        keys.values().forEach(one -> facets.add(Facet.of(one.heading(), one.title(), key.get(facets.size()))));
        attributes.forEach((column, one) -> facets.add(Facet.of(one.heading(), one.title(), grid.text(row, column))));
        facets.removeIf(facet -> facet.text().isEmpty());
        return facets;
    }

    /** What the dates of these rows stand for. A series with too few to tell follows the whole column. */
    private Frequency frequency(Axis axis, int[] group, @Nullable Supplier<Frequency> overall) {
        Set<Period> days = new HashSet<>();
        PeriodLabel first = null;
        for (int i : group) {
            Slot slot = axis.slot(block.labels().get(i));
            if (slot != null && slot.period().frequency() == Frequency.DAILY) {
                first = first == null ? block.labels().get(i) : first;
                days.add(slot.period());
            }
        }
        if (first == null) {
            return Frequency.DAILY;
        }
        return overall != null && days.size() < 3 ? overall.get() : axis.frequencyOf(days, first);
    }

    private List<Draft.Run> runs(Header header, Axis axis, int[] group, List<Integer> columns, Frequency ofDays) {
        Map<Kind, Observations> kinds = new LinkedHashMap<>();
        for (int i : group) {
            int row = block.rows()[i];
            for (int column : columns) {
                double value = cells.value(row, column);
                Slot slot = axis.slot(label(header, i, column));
                if (slot == null || Double.isNaN(value)) {
                    continue;
                }
                Period period = slot.period().frequency() == Frequency.DAILY
                        ? slot.period().firstIn(ofDays)
                        : slot.period();
                kinds.computeIfAbsent(
                                new Kind(period.frequency(), slot.toDate()), kind -> new Observations(kind.frequency()))
                        .add(period, value, row);
            }
        }
        List<Draft.Run> runs = new ArrayList<>();
        kinds.forEach((kind, observations) -> runs.add(new Draft.Run(
                observations.series(
                        reading,
                        (period, row, earlier) -> reading.report(grid.fault(
                                row,
                                block.time().main(),
                                "gives " + period + ", which is also at "
                                        + grid.address(earlier, block.time().main()),
                                ONE_ROW))),
                kind.toDate())));
        return runs;
    }
}
