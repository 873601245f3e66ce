package io.obriy.scenario.tune.table;

import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.workbook.Cells;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The cells of one sheet, or of a text file. */
final class Grid implements Cells {

    private static final int MOST_CELLS = 50_000;
    private static final Pattern BLANKS = Pattern.compile("[\\p{Zs}\\t]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x1A]");

    private final String sheet;
    private final NavigableMap<Integer, NavigableMap<Integer, Cell>> rows = new TreeMap<>();
    private int size;

    Grid(String sheet) {
        this.sheet = sheet;
    }

    String sheet() {
        return sheet;
    }

    /** The rows that are not empty, each by column. */
    List<NavigableMap<Integer, Cell>> rows() {
        return List.copyOf(rows.values());
    }

    Stream<Cell> cells() {
        return rows.values().stream().flatMap(row -> row.values().stream());
    }

    @Override
    public void text(int row, int column, String text) {
        String plain = BLANKS.matcher(INVISIBLE.matcher(text).replaceAll(""))
                .replaceAll(" ")
                .strip();
        if (!plain.isEmpty()) {
            put(new Cell(sheet, row, column, plain, null));
        }
    }

    @Override
    public void number(int row, int column, double value) {
        put(new Cell(sheet, row, column, written(value), value));
    }

    @Override
    public void percent(int row, int column, double shown) {
        put(new Cell(sheet, row, column, written(shown) + "%", shown));
    }

    @Override
    public void date(int row, int column, LocalDate date) {
        text(row, column, date.toString());
    }

    /** A merged cell holds for all its rows, and a number for all its columns too: merged text there is a title. */
    @Override
    public void merge(int firstRow, int firstColumn, int lastRow, int lastColumn) {
        Cell first =
                rows.getOrDefault(firstRow, Collections.emptyNavigableMap()).get(firstColumn);
        if (first == null || (first.number() == null && lastColumn > firstColumn)) {
            return;
        }
        for (int row = firstRow; row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                put(new Cell(sheet, row, column, first.text(), first.number()));
            }
        }
    }

    private static String written(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "#NUM!";
    }

    private void put(Cell cell) {
        if (++size > MOST_CELLS) {
            throw new InvalidInputException(
                    cell.fault("The table has more than " + MOST_CELLS + " cells", "Send only the tunes."));
        }
        rows.computeIfAbsent(cell.row(), unused -> new TreeMap<>()).put(cell.column(), cell);
    }
}
