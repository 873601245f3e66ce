package io.obriy.forecast.model;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a parameter set from a file: JSON, or a table of names and values as a spreadsheet saves it. */
final class ParameterFile {

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    /** The first row of values shows the separator. */
    private static final Pattern FIRST_VALUE = Pattern.compile("\\w[\" ]*+([,;\\t|])[\" ]*+[-+\u2212.\\d]");
    /** Such a comma is taken as decimal only if another value shows that the file writes them so. */
    private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private final Set<String> known;
    private final Faults faults = new Faults();
    private final Map<String, Double> values = new LinkedHashMap<>();
    private final boolean hasDecimalComma;
    private final char separator;
    private int nameColumn = 0;
    private int valueColumn = 1;
    private int width = 2;

    private ParameterFile(String text, Set<String> known) {
        this.known = known;
        Matcher first = FIRST_VALUE.matcher(text);
        this.separator = first.find() ? first.group(1).charAt(0) : ',';
        this.hasDecimalComma = Pattern.compile("\\b0,\\d|\\d,(\\d{1,2}|\\d{4,})\\b")
                .matcher(separator == ',' ? "" : text)
                .find();
    }

    /** The model's names tell a row of values from a title or a header. */
    static ParameterSet.Content read(String text, Set<String> known) {
        return text.stripLeading().startsWith("{")
                ? ParameterJson.read(text)
                : new ParameterSet.Content(new ParameterFile(text, known).table(text), null, null);
    }

    private Map<String, Double> table(String text) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setCommentMarker('#')
                .get();
        try (CSVParser rows = CSVParser.parse(text, format)) {
            for (CSVRecord row : rows) {
                List<String> cells = row.stream()
                        .map(cell -> cell.replace('\u00A0', ' ').strip())
                        .toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    take(cells, Math.toIntExact(rows.getCurrentLineNumber()));
                }
            }
        } catch (IOException | UncheckedIOException malformed) {
            faults.add(Fault.of("The table cannot be read: " + malformed.getMessage(), "Check its quotes."));
        }
        if (values.isEmpty() && faults.isEmpty()) {
            faults.add(Fault.of("The file holds no values", "Write a name and a value on each line, or send JSON."));
        }
        faults.throwIfAny();
        return values;
    }

    private void take(List<String> cells, int line) {
        String name = cell(cells, nameColumn);
        String value = cell(cells, valueColumn).replace('\u2212', '-');
        boolean isHeading = values.isEmpty()
                && cells.stream().noneMatch(cell -> known.contains(cell) || cell.matches("[-+.,\\d].*"));
        if (isHeading) {
            List<String> titles =
                    cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
            if (titles.contains("value")) {
                valueColumn = titles.indexOf("value");
                nameColumn = Math.max(0, Math.max(titles.indexOf("name"), titles.indexOf("parameter")));
                width = titles.size();
            }
            return;
        }
        if (hasDecimalComma
                || (separator != ',' && !COULD_BE_THOUSANDS.matcher(value).matches())) {
            value = value.replace(',', '.');
        }
        if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            faults.add(Fault.at(
                    line,
                    width + 1,
                    "The row of '" + name + "' has more than " + width + " cells",
                    "Write numbers with a decimal point. With more columns, head two of them name and value."));
        } else if (!NUMBER.matcher(value).matches()) {
            faults.add(Fault.at(
                    line,
                    valueColumn + 1,
                    "The value of '" + name + "' is not a plain number: '" + cell(cells, valueColumn) + "'",
                    "Write it as 1234.5, or leave the row out."));
        } else if (values.put(name, Double.parseDouble(value)) != null) {
            faults.add(Fault.at(line, nameColumn + 1, "'" + name + "' is given twice", "Keep one row."));
        }
    }

    private static String cell(List<String> cells, int column) {
        return column < cells.size() ? cells.get(column) : "";
    }
}
