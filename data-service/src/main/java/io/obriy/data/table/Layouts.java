package io.obriy.data.table;

import io.obriy.data.table.ReadingOptions.Layout;
import io.obriy.series.PeriodLabel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the tables of a sheet, and which way time runs in each. */
final class Layouts {

    private static final int MOST_ROWS_ABOVE = 2000;
    private static final int MOST_HEADER_ROWS = 12;

    private final Grid grid;
    private final Reading reading;

    private Layouts(Grid grid, Reading reading) {
        this.grid = grid;
        this.reading = reading;
    }

    static List<Found> read(Grid grid, Reading reading) {
        return new Layouts(grid, reading).read();
    }

    private List<Found> read() {
        Layout given = reading.options.layout();
        int lone = -1;
        for (int row = 0; row < Math.min(grid.rows(), MOST_ROWS_ABOVE); row++) {
            List<Integer> dated = dated(row);
            boolean mayCross = given == null || given == Layout.TRANSPOSED;
            if (mayCross && isPeriodHeader(row, dated) && (given != null || !continuesDown(row, dated))) {
                if (dated.size() > 1 || hasParts(row + 1, dated.get(0)) || given != null) {
                    return across(row);
                }
                lone = lone < 0 ? row : lone;
            }
            boolean header = isPeriodHeader(row, dated) && row == 0 && dated.get(0) > 0;
            if (given != Layout.TRANSPOSED && !header && beginsData(row, dated)) {
                if (lone >= 0
                        && !dated.isEmpty()
                        && dated.get(0) > 0
                        && Numerals.isPlain(grid.text(row, dated.get(0)))) {
                    break;
                }
                checkWidths(previousFilled(row), row, grid.rows());
                return down(grid, row, List.of());
            }
        }
        return lone < 0 ? List.of() : across(lone);
    }

    private List<Found> down(Grid view, int firstRow, List<String> titles) {
        List<Found> found = new ArrayList<>();
        for (TimeColumns time : TimeColumns.find(view, firstRow, reading)) {
            for (Block block : Blocks.split(view, time, titles, reading)) {
                found.addAll(new BlockSeries(block, reading).read());
                reading.checkSeriesCount(found.size());
            }
        }
        return found;
    }

    /** Each row of periods heads a table that ends where the next one's titles begin. */
    private List<Found> across(int firstHeader) {
        List<Found> found = new ArrayList<>();
        int titlesFrom = 0;
        int header = firstHeader;
        while (header < grid.rows()) {
            int first = dated(header).get(0);
            refuseTwoAxes(header, first);
            int last = header;
            int next = header + 1;
            for (; next < grid.rows() && !(last > header && isNextHeader(next, header)); next++) {
                last = hasNumbers(next, first) ? next : last;
            }
            int top = header > titlesFrom && hasParts(header - 1, first) ? header - 1 : header;
            List<String> titles = IntStream.range(titlesFrom, top)
                    .mapToObj(row -> String.join(": ", grid.texts(row)))
                    .filter(title -> !title.isEmpty())
                    .toList();
            int end = next < grid.rows() ? last + 1 : lastWithCells(last, first) + 1;
            checkWidths(header, header + 1, end);
            found.addAll(down(grid.turn(top, end), first, titles));
            reading.checkSeriesCount(found.size());
            titlesFrom = last + 1;
            header = next;
        }
        return found;
    }

    private int lastWithCells(int last, int first) {
        int row = last;
        while (!grid.texts(row + 1, first, grid.columns()).isEmpty()) {
            row++;
        }
        return row;
    }

    private void refuseTwoAxes(int header, int first) {
        for (int column = 0; column < first && reading.options.layout() == null; column++) {
            if (isPeriod(header + 1, column) && isPeriod(header + 2, column)) {
                throw reading.stop(grid.fault(
                        header,
                        first,
                        "is a period, and so are the labels of the rows",
                        "Give the option layout=wide if time runs down, or layout=transposed if it runs across."));
            }
        }
    }

    private boolean isPeriod(int row, int column) {
        return reading.labels.dated(grid.text(row, column)) != null
                && (column == 0 || !Numerals.isPlain(grid.text(row, column)));
    }

    private boolean isNextHeader(int row, int header) {
        if (grid.texts(row).stream().skip(1).anyMatch(text -> Numerals.isPlain(text) && text.length() != 4)) {
            return false;
        }
        List<Integer> dated = dated(row);
        return dated.size() > 1
                && isPeriodHeader(row, dated)
                && (!Numerals.isNumber(grid.text(row, dated.get(0)))
                        || grid.texts(row, 0, dated.get(0)).equals(grid.texts(header, 0, dated.get(0)))
                        || (!hasNumbers(row - 1, dated.get(0)) && countsYears(row, dated)));
    }

    private boolean countsYears(int row, List<Integer> dated) {
        int[] years = dated.stream()
                .map(column -> reading.labels.dated(grid.text(row, column)))
                .mapToInt(label -> label == null ? 0 : label.year())
                .toArray();
        return IntStream.range(1, years.length).allMatch(i -> Math.abs(years[i] - years[i - 1]) <= 1);
    }

    private List<Integer> dated(int row) {
        if (Heading.of(grid.text(row, 0)).isAttribute() && grid.text(row, 0).length() > 1 && row > 0) {
            // "Last updated" and the like, unless it merely heads the first of several columns of labels.
            if (reading.labels.dated(grid.text(row, 1)) != null && !Numerals.isPlain(grid.text(row, 1))) {
                return List.of();
            }
        }
        return IntStream.range(0, grid.width(row))
                .filter(column -> reading.labels.dated(grid.text(row, column)) != null)
                .boxed()
                .toList();
    }

    private boolean isPeriodHeader(int row, List<Integer> dated) {
        return !dated.isEmpty()
                && grid.texts(row, dated.get(0), grid.columns()).stream()
                        .noneMatch(text -> Numerals.isNumber(text) && reading.labels.dated(text) == null)
                && IntStream.rangeClosed(row + 1, row + MOST_HEADER_ROWS)
                        .anyMatch(below -> dated.stream().anyMatch(c -> Numerals.isNumber(grid.text(below, c))));
    }

    /** Whether the row is one of data, whose values happen to look like years or are missing. */
    private boolean continuesDown(int row, List<Integer> dated) {
        int first = dated.get(0);
        int above = previousFilled(row);
        boolean headed =
                above >= 0 && dated.stream().allMatch(c -> !grid.text(above, c).isEmpty());
        if (reading.labels.dated(grid.text(row + 1, first)) != null) {
            return first == 0 || headed;
        }
        return headed
                && grid.texts(above).size() > 1
                && !hasParts(above, first)
                && !hasParts(row + 1, first)
                && !Numerals.isNumber(grid.text(row + 1, first));
    }

    private boolean beginsData(int row, List<Integer> dated) {
        for (int column = 0; column < grid.width(row) && dated.isEmpty(); column++) {
            Heading above = Heading.of(grid.text(row - 1, column));
            PeriodLabel label =
                    above.isTime() ? reading.labels.candidate(grid.text(row, column), above == Heading.TIME) : null;
            if (label != null && label.year() > 0) {
                return true;
            }
        }
        if (dated.isEmpty()) {
            return false;
        }
        int first = dated.get(0);
        return hasNumbers(row, first + 1)
                || (Heading.of(grid.text(row - 1, first)).isTime() && hasNumbers(row, 0))
                || (row > 0 && reading.labels.of(grid.text(row + 1, first)) != null)
                || (row == 1 && first == 0 && grid.rows() == 2);
    }

    private boolean hasNumbers(int row, int from) {
        return IntStream.range(from, grid.width(row)).anyMatch(column -> Numerals.isNumber(grid.text(row, column)));
    }

    private boolean hasParts(int row, int from) {
        return grid.texts(row, from, grid.columns()).stream()
                        .map(reading.labels::of)
                        .filter(label -> label != null && label.year() == 0)
                        .count()
                > 1;
    }

    private int previousFilled(int row) {
        int above = row - 1;
        while (above >= 0 && grid.texts(above).isEmpty()) {
            above--;
        }
        return above;
    }

    /** In text, a short row has lost a cell, and nothing says which. */
    private void checkWidths(int header, int from, int to) {
        if (reading.delimiter == null || header < 0) {
            return;
        }
        int width = grid.width(header);
        while (width > 0 && grid.text(header, width - 1).isEmpty()) {
            width--;
        }
        int full = 0;
        List<Integer> shortRows = new ArrayList<>();
        for (int row = from; row < to && !(full > 0 && grid.width(row) < 2 && !hasNumbers(row + 1, 1)); row++) {
            if (grid.width(row) >= width) {
                full++;
            } else if (hasNumbers(row, 1)) {
                shortRows.add(row);
            }
        }
        for (int row : shortRows) {
            int last = grid.width(row) - 1;
            if (shortRows.size() == 1 && full > 0) {
                reading.report(grid.fault(
                        row,
                        last,
                        "ends a row that has " + (last + 1) + " cells, and the header has " + width,
                        "Give every row a cell for each column, empty where a value is missing."));
            } else {
                reading.tally(
                        "Rows shorter than the header are read as lacking their last values",
                        () -> grid.cite(row, last));
            }
        }
    }
}
