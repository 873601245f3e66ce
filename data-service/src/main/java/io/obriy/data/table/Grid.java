package io.obriy.data.table;

import io.obriy.data.table.Sheet.Area;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A rectangle of a sheet, turned if need be so that time runs down it. Its cells keep their addresses in faults. */
final class Grid {

    private static final int MOST_MERGED_CELLS = 500_000;

    private final Sheet sheet;
    private final Map<Long, Area> merged;
    private final Area area;
    private final boolean turned;

    private Grid(Sheet sheet, Map<Long, Area> merged, Area area, boolean turned) {
        this.sheet = sheet;
        this.merged = merged;
        this.area = area;
        this.turned = turned;
    }

    static Grid of(Sheet sheet, @Nullable String range) {
        int lastRow = sheet.rows() - 1;
        int lastColumn =
                IntStream.range(0, sheet.rows()).map(sheet::width).max().orElse(0) - 1;
        if ((long) lastRow * lastColumn > 10L * Sheet.MOST_CELLS) {
            throw new InvalidInputException(sheet.fault(
                    lastRow, lastColumn, "the sheet reaches too far", "Delete the cells outside the table."));
        }
        Map<Long, Area> merged = new HashMap<>();
        int room = MOST_MERGED_CELLS;
        for (Area one : sheet.merged()) {
            for (int r = one.firstRow(); r <= Math.min(one.lastRow(), lastRow) && room-- > 0; r++) {
                for (int c = one.firstColumn(); c <= Math.min(one.lastColumn(), lastColumn) && room-- > 0; c++) {
                    merged.put(key(r, c), one);
                }
            }
        }
        Matcher given = ReadingOptions.RANGE.matcher(range == null ? "" : range);
        Area area = given.matches()
                ? new Area(
                        Integer.parseInt(given.group(2)) - 1,
                        column(given.group(1)),
                        given.group(4) == null ? lastRow : Math.min(lastRow, Integer.parseInt(given.group(4)) - 1),
                        Math.min(lastColumn, column(given.group(3))))
                : new Area(0, 0, lastRow, lastColumn);
        return new Grid(sheet, merged, area, false);
    }

    private static long key(int row, int column) {
        return (long) row * 1_000_003 + column;
    }

    private static int column(String letters) {
        return letters.toUpperCase(Locale.ROOT).chars().reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1) - 1;
    }

    /** The rows from {@code from} up to {@code to}, as columns. */
    Grid turn(int from, int to) {
        var part = new Area(area.firstRow() + from, area.firstColumn(), area.firstRow() + to - 1, area.lastColumn());
        return new Grid(sheet, merged, part, true);
    }

    boolean isTurned() {
        return turned;
    }

    String sheetName() {
        return sheet.name();
    }

    int rows() {
        return extent(!turned);
    }

    int columns() {
        return extent(turned);
    }

    /** The number of cells that the row has in the file. */
    int width(int row) {
        return turned ? columns() : Math.min(columns(), sheet.width(area.firstRow() + row) - area.firstColumn());
    }

    private int extent(boolean down) {
        return Math.max(0, 1 + (down ? area.lastRow() - area.firstRow() : area.lastColumn() - area.firstColumn()));
    }

    String text(int row, int column) {
        return row < 0 || row >= rows() || column < 0 || column >= columns()
                ? ""
                : sheet.text(sheetRow(row, column), sheetColumn(row, column));
    }

    /** The text that shows in the cell, which is that of a merged area if the area begins right of {@code edge}. */
    String shown(int row, int column, int edge) {
        Area one = merged.isEmpty() ? null : merged.get(key(sheetRow(row, column), sheetColumn(row, column)));
        if (one == null) {
            return text(row, column);
        }
        int begins = turned ? one.firstRow() - area.firstRow() : one.firstColumn() - area.firstColumn();
        return begins > edge ? sheet.text(one.firstRow(), one.firstColumn()) : text(row, column);
    }

    /** The cells of a row that are not empty. */
    List<String> texts(int row, int from, int to) {
        return IntStream.range(from, Math.min(to, width(row)))
                .mapToObj(column -> text(row, column))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    List<String> texts(int row) {
        return texts(row, 0, columns());
    }

    boolean isNumber(int row, int column) {
        return sheet.isNumber(sheetRow(row, column), sheetColumn(row, column));
    }

    /** A fault that quotes the cell and goes on with {@code cause}. */
    Fault fault(int row, int column, String cause, String remedy) {
        int r = sheetRow(row, column);
        int c = sheetColumn(row, column);
        return sheet.fault(r, c, sheet.quote(r, c) + " " + cause, remedy);
    }

    String cite(int row, int column) {
        int r = sheetRow(row, column);
        int c = sheetColumn(row, column);
        return sheet.place(r, c) + ": " + sheet.quote(r, c);
    }

    String address(int row, int column) {
        return Sheet.address(sheetRow(row, column), sheetColumn(row, column));
    }

    private int sheetRow(int row, int column) {
        return area.firstRow() + (turned ? column : row);
    }

    private int sheetColumn(int row, int column) {
        return area.firstColumn() + (turned ? row : column);
    }
}
