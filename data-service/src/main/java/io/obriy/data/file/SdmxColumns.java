package io.obriy.data.file;

import io.obriy.data.table.Sheet;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The header of SDMX-CSV. No structure definition is at hand, so a column's place tells its role: the standard puts
 * the dimensions before OBS_VALUE and the attributes after it.
 */
final class SdmxColumns {

    private static final int LAST_HEADER_ROW = 20;
    private static final String[] OPENINGS = {"DATAFLOW", "STRUCTURE", "KEY"};
    private static final Pattern NOT_A_DIMENSION = Pattern.compile("|UNNAMED|DATAFLOW|DATASET|STRUCTURE(_ID|_NAME)?"
            + "|ACTION|KEY|SERIES_(KEY|CODE|NAME)|LAST UPDATE|TIME_PERIOD|TIME_FORMAT|OBS_.*|CONF_STATUS|UNIT_MULT"
            + "|DECIMALS|TITLE.*|VALID_?(FROM|TO)");
    private static final Pattern CODE_AND_LABEL = Pattern.compile("([\\w@$.-]++):\\s*+(.+)", Pattern.DOTALL);

    private final Sheet sheet;
    private final int headerRow;
    private final List<String> ids = new ArrayList<>();
    private final boolean labelColumns;

    private SdmxColumns(Sheet sheet, int headerRow) {
        this.sheet = sheet;
        this.headerRow = headerRow;
        for (int column = 0; column < sheet.width(headerRow); column++) {
            ids.add(sheet.text(headerRow, column).split("[:\\[]", 2)[0].strip().toUpperCase(Locale.ROOT));
        }
        // With labels=name each component is followed by a column of labels, whose header can be anything.
        labelColumns = ids.contains("STRUCTURE_NAME") && find("OBS_VALUE") != find("TIME_PERIOD") + 1;
        if (labelColumns) {
            for (int column = find("STRUCTURE_NAME") + 1; column + 1 < ids.size(); column++) {
                if (!ids.get(column).matches("ACTION|SERIES_KEY|OBS_KEY")) {
                    column++;
                    ids.set(column, "");
                }
            }
        }
    }

    /** A table with neither a dataflow nor a frequency is an ordinary long one, whatever its headers. */
    static Optional<SdmxColumns> of(Sheet sheet) {
        return IntStream.range(0, Math.min(sheet.rows(), LAST_HEADER_ROW))
                .mapToObj(row -> new SdmxColumns(sheet, row))
                .filter(header -> header.find("TIME_PERIOD") >= 0 && header.find("OBS_VALUE") >= 0)
                .findFirst()
                .filter(header -> header.find(OPENINGS) >= 0 || header.find("FREQ", "FREQUENCY") >= 0);
    }

    int headerRow() {
        return headerRow;
    }

    int width() {
        return ids.size();
    }

    /** The column of the first of these components that the file has, or -1. */
    int find(String... components) {
        return Arrays.stream(components)
                .mapToInt(ids::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** Whatever stands before the opening column, such as row numbers, was added when the file was saved again. */
    List<Integer> dimensions() {
        int opening = find(OPENINGS);
        return IntStream.range(opening < find("TIME_PERIOD") ? opening + 1 : 0, find("OBS_VALUE"))
                .filter(column -> !NOT_A_DIMENSION.matcher(ids.get(column)).matches())
                .boxed()
                .toList();
    }

    /** Whether the columns are out of the standard order, so that their places say nothing. */
    boolean isShuffled() {
        return find("OBS_VALUE") < find("TIME_PERIOD") || find("OBS_VALUE") < find(OPENINGS);
    }

    List<Integer> named(List<String> keys) {
        List<Integer> columns = new ArrayList<>();
        for (String key : keys) {
            int column = find(key.toUpperCase(Locale.ROOT));
            if (column < 0) {
                throw new InvalidInputException(
                        Fault.inField("keys", "There is no column '" + key + "'", Names.suggest(key, ids)));
            }
            columns.add(column);
        }
        return columns;
    }

    /** The code in a cell, which may be written "M: Monthly". */
    String code(int row, int column) {
        String cell = sheet.text(row, column);
        Matcher both = cell.indexOf(':') < 0 ? null : CODE_AND_LABEL.matcher(cell);
        return both != null && both.matches() ? both.group(1) : cell;
    }

    /** The label of a cell's code, or the cell if it has none. */
    String label(int row, int column) {
        if (labelColumns && column >= 0 && !sheet.text(row, column + 1).isEmpty()) {
            return sheet.text(row, column + 1);
        }
        Matcher both = CODE_AND_LABEL.matcher(sheet.text(row, column));
        return both.matches() ? both.group(2) : sheet.text(row, column);
    }
}
