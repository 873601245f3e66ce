package io.obriy.data.table;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A grid of cells, with rows and columns counted from 0. The cells' text is packed into pages, because an object for
 * each cell of a large file would not fit in memory.
 */
public final class Sheet {

    private static final int PAGE = 4096;
    static final int MOST_CELLS = 30_000_000;
    private static final int LONGEST_QUOTE = 40;

    record Area(int firstRow, int firstColumn, int lastRow, int lastColumn) {}

    private final String name;
    private final List<String> pages;
    private final List<int[]> ends;
    private final int[] rowStarts;
    private final BitSet numbers;
    private final List<Area> merged;

    private Sheet(Builder built) {
        name = built.name;
        pages = built.pages;
        ends = built.ends;
        rowStarts = Arrays.copyOf(built.rowStarts, built.rows + 1);
        rowStarts[built.rows] = built.cells;
        numbers = built.numbers;
        merged = built.merged;
    }

    /** Starts a sheet; that of a text file has an empty name. */
    public static Builder named(String name) {
        return new Builder(name);
    }

    public String name() {
        return name;
    }

    public int rows() {
        return rowStarts.length - 1;
    }

    public int width(int row) {
        return row < 0 || row >= rows() ? 0 : rowStarts[row + 1] - rowStarts[row];
    }

    /** The cell without surrounding space: empty if there is none, and a date as 2019-07-31. */
    public String text(int row, int column) {
        if (column < 0 || column >= width(row)) {
            return "";
        }
        int cell = rowStarts[row] + column;
        int[] pageEnds = ends.get(cell / PAGE);
        int slot = cell % PAGE;
        return pages.get(cell / PAGE).substring(slot == 0 ? 0 : pageEnds[slot - 1], pageEnds[slot]);
    }

    /** Whether a workbook typed the cell as a number, so that its point is surely a decimal one. */
    boolean isNumber(int row, int column) {
        return column < width(row) && numbers.get(rowStarts[row] + column);
    }

    List<Area> merged() {
        return merged;
    }

    /** A fault whose cause begins with the sheet and the cell. */
    public Fault fault(int row, int column, String cause, String remedy) {
        return Fault.at(row + 1, column + 1, place(row, column) + ": " + cause, remedy);
    }

    String place(int row, int column) {
        return (name.isEmpty() ? "Cell " : "Sheet '" + name + "', cell ") + address(row, column);
    }

    String quote(int row, int column) {
        String cell = text(row, column);
        return "'" + (cell.length() > LONGEST_QUOTE ? cell.substring(0, LONGEST_QUOTE) + "..." : cell) + "'";
    }

    static String address(int row, int column) {
        var letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
            letters.insert(0, (char) ('A' + rest % 26));
        }
        return letters.toString() + (row + 1);
    }

    /** Takes cells in reading order; those left out are empty. */
    public static final class Builder {

        private final String name;
        private final List<String> pages = new ArrayList<>();
        private final List<int[]> ends = new ArrayList<>();
        private final StringBuilder page = new StringBuilder();
        private final BitSet numbers = new BitSet();
        private final List<Area> merged = new ArrayList<>();
        private int[] rowStarts = new int[64];
        private int rows;
        private int cells;

        private Builder(String name) {
            this.name = name;
        }

        public void text(int row, int column, String text) {
            if (row < rows - 1 || (row == rows - 1 && column < cells - rowStarts[row])) {
                throw refusal(row, column, "is out of order", "Open the file and save it again.");
            }
            if (row >= MOST_CELLS || column >= MOST_CELLS - cells) {
                throw refusal(row, column, "is beyond the limit of " + MOST_CELLS + " cells", "Split the file.");
            }
            if (row + 1 >= rowStarts.length) {
                rowStarts = Arrays.copyOf(rowStarts, row + row / 2 + 2);
            }
            while (rows <= row) {
                rowStarts[rows++] = cells;
            }
            while (cells - rowStarts[row] < column) {
                append("");
            }
            append(text.replace('\u00A0', ' ').replace('\u202F', ' ').strip());
        }

        public void number(int row, int column, double value) {
            String digits = Double.isFinite(value)
                    ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                    : "#NUM!";
            text(row, column, digits);
            numbers.set(cells - 1, Double.isFinite(value));
        }

        public void date(int row, int column, LocalDate date) {
            text(row, column, date.toString());
        }

        public void merge(int firstRow, int firstColumn, int lastRow, int lastColumn) {
            merged.add(new Area(firstRow, firstColumn, lastRow, lastColumn));
        }

        public Sheet build() {
            pages.add(page.toString());
            return new Sheet(this);
        }

        private void append(String text) {
            if (cells % PAGE == 0) {
                ends.add(new int[PAGE]);
            }
            ends.get(cells / PAGE)[cells % PAGE] = page.append(text).length();
            if (++cells % PAGE == 0) {
                pages.add(page.toString());
                page.setLength(0);
            }
        }

        private InvalidInputException refusal(int row, int column, String cause, String remedy) {
            String sheet = name.isEmpty() ? "" : " of sheet '" + name + "'";
            return new InvalidInputException(
                    Fault.at(row + 1, column + 1, "Cell " + address(row, column) + sheet + " " + cause, remedy));
        }
    }
}
