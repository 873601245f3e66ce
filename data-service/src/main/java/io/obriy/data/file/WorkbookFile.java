package io.obriy.data.file;

import io.obriy.data.table.ReadingOptions;
import io.obriy.data.table.Sheet;
import io.obriy.data.table.Tables;
import io.obriy.series.Databank;
import io.obriy.series.Metadata;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.format.XlsxWriter;
import io.obriy.series.workbook.Cells;
import io.obriy.series.workbook.Workbooks;
import io.obriy.series.workbook.Workbooks.Tab;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellAddress;

/** Turns a workbook into sheets, and those into series. */
final class WorkbookFile {

    /** What a workbook may take in memory, since a few bytes of it can stand for a long row or a long text. */
    private static final long MOST_BYTES = 200L << 20;

    private static final int BYTES_PER_SHEET = 20_000;
    private static final int BYTES_PER_NUMBER = 12;

    private final ReadingOptions options;
    private final List<Grid> grids = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private long bytesTaken;

    private WorkbookFile(ReadingOptions options) {
        this.options = options;
    }

    static DataFile read(byte[] bytes, ReadingOptions options) {
        var workbook = new WorkbookFile(options);
        Workbooks.read(bytes, workbook::receiver);
        return workbook.contents();
    }

    private Optional<Cells> receiver(Tab tab) {
        String chosen = options.sheet();
        if (chosen == null && tab.hidden()) {
            warnings.add("Sheet '" + tab.name() + "' is hidden and was not read. Name it in sheet= to read it");
            return Optional.empty();
        }
        // A sheet that is not chosen stays in the list, empty, to keep its name and its number.
        var grid = new Grid(tab.name());
        grids.add(grid);
        take(BYTES_PER_SHEET);
        boolean wanted = chosen == null
                || chosen.strip().equalsIgnoreCase(tab.name().strip())
                || chosen.strip().equals(Integer.toString(tab.number()));
        return wanted ? Optional.of(grid) : Optional.empty();
    }

    private DataFile contents() {
        List<Sheet> sheets = new ArrayList<>();
        Map<String, Metadata> described = new HashMap<>();
        for (Grid grid : grids) {
            Sheet sheet = grid.builder.build();
            if (isAbout(sheet)) {
                IntStream.range(1, sheet.rows()).forEach(row -> described.put(sheet.text(row, 0), about(sheet, row)));
            } else {
                sheets.add(sheet);
            }
        }
        List<Sheet> filled = sheets.stream().filter(sheet -> sheet.rows() > 0).toList();
        DataFile file = (filled.size() == 1 ? SdmxTable.read(filled.get(0), options) : Optional.<DataFile>empty())
                .orElseGet(() -> DataFile.of(Tables.read(sheets, options)));
        List<Series> series = file.databank().series().stream()
                .map(one -> one.with(described.getOrDefault(one.name(), one.metadata())))
                .toList();
        return new DataFile(Databank.of(series), file.withdrawn(), file.warnings()).warning(warnings);
    }

    /** The sheet in which Obriy's own workbooks describe their series. */
    private static boolean isAbout(Sheet sheet) {
        return sheet.name().equals(XlsxWriter.ABOUT_SHEET)
                && IntStream.range(0, sheet.width(0))
                        .mapToObj(column -> sheet.text(0, column))
                        .toList()
                        .equals(XlsxWriter.ABOUT_HEADINGS);
    }

    private static Metadata about(Sheet sheet, int row) {
        return Observations.metadata(sheet.text(row, 1), sheet.text(row, 2), sheet.text(row, 3), sheet.text(row, 4));
    }

    private void take(long bytes) {
        bytesTaken += bytes;
        if (bytesTaken > MOST_BYTES) {
            throw new InvalidInputException(Fault.of(
                    "The workbook has too many cells to read at once", "Choose one with sheet=, or split it."));
        }
    }

    private final class Grid implements Cells {

        private final String name;
        private final Sheet.Builder builder;
        private boolean hasPercent;
        private int lastRow;
        private int lastColumn;

        Grid(String name) {
            this.name = name;
            this.builder = Sheet.named(name);
        }

        @Override
        public void text(int row, int column, String text) {
            advance(row, column, (long) Character.BYTES * text.length());
            builder.text(row, column, text);
        }

        @Override
        public void number(int row, int column, double value) {
            advance(row, column, BYTES_PER_NUMBER + Math.abs(value == 0 ? 0 : Math.getExponent(value)) / 4);
            builder.number(row, column, value);
        }

        @Override
        public void percent(int row, int column, double shown) {
            if (!hasPercent) {
                hasPercent = true;
                warnings.add("Sheet '" + name + "', from cell " + new CellAddress(row, column)
                        + ": percentages are read as they are shown, so 5.2% is 5.2");
            }
            number(row, column, shown);
        }

        @Override
        public void date(int row, int column, LocalDate date) {
            advance(row, column, BYTES_PER_NUMBER);
            builder.date(row, column, date);
        }

        @Override
        public void merge(int firstRow, int firstColumn, int toRow, int toColumn) {
            take(8L * Integer.BYTES);
            if (firstRow >= 0 && firstColumn >= 0) {
                builder.merge(firstRow, firstColumn, toRow, toColumn);
            }
        }

        private void advance(int row, int column, long content) {
            long slots = row == lastRow ? column - lastColumn : (long) row - lastRow + column;
            take(Integer.BYTES * Math.max(1, slots) + content);
            lastRow = row;
            lastColumn = column;
        }
    }
}
