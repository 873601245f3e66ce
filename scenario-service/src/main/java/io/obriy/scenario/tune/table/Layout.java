package io.obriy.scenario.tune.table;

import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the values of a sheet, whether its periods run across, run down, or stand beside each value. */
final class Layout {

    /** Rather than a note, a row that was written with another delimiter. */
    private static final Pattern UNSPLIT = Pattern.compile("[\\w-]+[;,| ] ?[-+]?\\d.*");

    /**
     * One value and the cells that say what it is.
     *
     * @param line tells apart the rows or columns of a wide table, each of which is a tune of its own
     */
    record Entry(Cell variable, Cell period, Cell value, Map<Heading, Cell> settings, int line) {}

    private final Faults faults;
    private final Set<String> warnings;
    private final Map<Heading, Integer> columns = new EnumMap<>(Heading.class);
    private final List<Cell> others = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();

    private Layout(Faults faults, Set<String> warnings) {
        this.faults = faults;
        this.warnings = warnings;
    }

    static List<Entry> entries(Grid grid, Faults faults, Set<String> warnings) {
        var layout = new Layout(faults, warnings);
        layout.read(grid.rows(), grid.cells().mapToInt(Cell::column).min().orElse(0));
        return layout.entries;
    }

    private void read(List<NavigableMap<Integer, Cell>> rows, int left) {
        int top = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).size() > 1
                        && rows.get(i).values().stream().anyMatch(cell -> cell.isHeading(Heading.VARIABLE)))
                .findFirst()
                .orElseGet(() -> headerAboveFirstNumber(rows, left));
        rows.subList(0, top).forEach(this::skipNote);
        NavigableMap<Integer, Cell> header = rows.get(top);
        header.values().forEach(this::readHeading);
        List<NavigableMap<Integer, Cell>> body = rows.subList(top + 1, rows.size());
        body.stream()
                .flatMap(row -> row.values().stream())
                .filter(cell -> cell.column() != left && !header.containsKey(cell.column()))
                .forEach(cell -> faults.add(cell.fault(
                        "'" + cell.text() + "' is in a column with no heading",
                        "Head the column. In a comma-separated file, quote a cell that holds a comma.")));
        if (columns.keySet().containsAll(Set.of(Heading.VARIABLE, Heading.PERIOD, Heading.VALUE))) {
            others.forEach(this::refuseHeading);
            body.forEach(this::readLong);
        } else if (others.stream().anyMatch(cell -> cell.period().isPresent())
                || columns.containsKey(Heading.VARIABLE)) {
            readAcross(body, labels(Heading.VARIABLE, left));
        } else {
            readDown(body, labels(Heading.PERIOD, left));
        }
    }

    /** Where no heading says "variable": the first row that has a known heading, or else more than a title. */
    private static int headerAboveFirstNumber(List<NavigableMap<Integer, Cell>> rows, int left) {
        List<Integer> wide = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).lastKey() > left)
                .boxed()
                .toList();
        return wide.stream()
                .filter(i -> rows.get(i).values().stream().anyMatch(cell -> cell.isHeading(Heading.PERIOD)))
                .findFirst()
                .orElse(wide.isEmpty() ? 0 : wide.get(0));
    }

    private void readHeading(Cell cell) {
        Optional<Heading> heading = Heading.of(cell.text());
        if (heading.isEmpty()) {
            others.add(cell);
        } else if (columns.putIfAbsent(heading.get(), cell.column()) != null) {
            faults.add(cell.fault("A second column gives the " + heading.get().field(), "Keep one of them."));
        }
    }

    /** The column that labels the rows: the one so headed, or else the first. */
    private int labels(Heading heading, int left) {
        int column = columns.getOrDefault(heading, left);
        others.removeIf(cell -> cell.column() == column);
        return column;
    }

    private void readLong(NavigableMap<Integer, Cell> row) {
        Cell variable = under(Heading.VARIABLE, row);
        Cell period = under(Heading.PERIOD, row);
        Cell value = under(Heading.VALUE, row);
        Cell first = row.firstEntry().getValue();
        if (variable != null && period != null && value != null) {
            entries.add(new Entry(variable, period, value, settings(row), 0));
        } else if (row.size() == 1) {
            skipNote(row);
        } else {
            faults.add(first.fault(
                    "The row has no " + (variable == null ? "variable" : period == null ? "period" : "value"),
                    "Give each row a variable, a period and a value."));
        }
    }

    private void readAcross(List<NavigableMap<Integer, Cell>> body, int labels) {
        if (others.isEmpty() && !body.isEmpty()) {
            faults.add(body.get(0)
                    .firstEntry()
                    .getValue()
                    .fault(
                            "The table has no periods",
                            "Head columns with periods, or add the columns period and value."));
        }
        others.stream().filter(cell -> cell.period().isEmpty()).forEach(this::refuseHeading);
        others.removeIf(cell -> cell.period().isEmpty());
        for (NavigableMap<Integer, Cell> row : body) {
            label(row, labels, "variable").ifPresent(variable -> {
                List<Cell> filled = filled(row);
                filled.forEach(period ->
                        entries.add(new Entry(variable, period, valueAt(row, period), settings(row), variable.row())));
                if (filled.isEmpty()) {
                    skipNote(row);
                }
            });
        }
    }

    /** A setting may be a column, for the values in each row, or a row, for the variable in each column. */
    private void readDown(List<NavigableMap<Integer, Cell>> body, int labels) {
        Map<Heading, NavigableMap<Integer, Cell>> settingRows = new EnumMap<>(Heading.class);
        Map<Cell, NavigableMap<Integer, Cell>> periodRows = new LinkedHashMap<>();
        for (NavigableMap<Integer, Cell> row : body) {
            label(row, labels, "period").ifPresent(label -> {
                Optional<Heading> setting = Heading.of(label.text()).filter(Heading::isSetting);
                if (setting.isEmpty()) {
                    periodRows.put(label, row);
                } else if (settingRows.put(setting.get(), row) != null) {
                    faults.add(label.fault(
                            "A second row gives the " + setting.get().field(), "Keep one of them."));
                }
            });
        }
        periodRows.forEach((period, row) -> {
            List<Cell> filled = filled(row);
            for (Cell variable : filled) {
                Map<Heading, Cell> settings = settings(row);
                settingRows.forEach((heading, cells) -> {
                    Cell given = cells.get(variable.column());
                    if (given != null && settings.put(heading, given) != null) {
                        faults.add(given.fault("A column gives the " + heading.field() + " too", "Keep one of them."));
                    }
                });
                entries.add(new Entry(variable, period, valueAt(row, variable), settings, variable.column()));
            }
            if (filled.isEmpty() && period.period().isEmpty()) {
                skipNote(row);
            }
        });
    }

    /** The headings, other than the known ones, under which the row has a cell. */
    private List<Cell> filled(Map<Integer, Cell> row) {
        return others.stream()
                .filter(heading -> row.containsKey(heading.column()))
                .toList();
    }

    private static Cell valueAt(Map<Integer, Cell> row, Cell heading) {
        return Objects.requireNonNull(row.get(heading.column()));
    }

    private Optional<Cell> label(NavigableMap<Integer, Cell> row, int column, String what) {
        if (!row.containsKey(column)) {
            faults.add(row.firstEntry().getValue().fault("The row has no " + what, "Give one in each row."));
        }
        return Optional.ofNullable(row.get(column));
    }

    private @Nullable Cell under(Heading heading, Map<Integer, Cell> row) {
        return row.get(columns.getOrDefault(heading, -1));
    }

    private Map<Heading, Cell> settings(Map<Integer, Cell> row) {
        Map<Heading, Cell> settings = new EnumMap<>(Heading.class);
        for (Heading heading : columns.keySet()) {
            Cell cell = under(heading, row);
            if (heading.isSetting() && cell != null) {
                settings.put(heading, cell);
            }
        }
        return settings;
    }

    private void refuseHeading(Cell cell) {
        faults.add(cell.fault(
                "'" + cell.text() + "' is neither a period nor a known heading",
                Names.suggest(cell.text(), Heading.fields())));
    }

    /** A title or a footnote is passed over, but never a row that may hold a value. */
    private void skipNote(NavigableMap<Integer, Cell> row) {
        Cell first = row.firstEntry().getValue();
        if (row.values().stream().anyMatch(Figures::isNumber)
                || (!entries.isEmpty() && UNSPLIT.matcher(first.text()).matches())) {
            faults.add(first.fault(
                    "The row has a number that belongs to no variable and period",
                    "Send one table, with its headings on top and one delimiter throughout."));
        } else {
            warnings.add("The row at " + first.address() + " has no values, and is left out.");
        }
    }
}
