package io.obriy.forecast.outside;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows of a delimited file. Its header shows the delimiter, and whatever stands above that is a title. */
final class TableRows {

    private static final int LINES_SEARCHED = 50;

    private final Map<Column, Integer> positions = new EnumMap<>(Column.class);
    private final List<Row> rows = new ArrayList<>();
    private final Faults faults;
    private final List<String> warnings;
    private List<String> header = List.of();

    private TableRows(Faults faults, List<String> warnings) {
        this.faults = faults;
        this.warnings = warnings;
    }

    static List<Row> read(String text, Faults faults, List<String> warnings) {
        List<String> lines = text.lines().limit(LINES_SEARCHED).toList();
        List<String> leastLacking = Column.lacking(Set.of());
        for (int line = 0; line < lines.size(); line++) {
            for (String delimiter : List.of(",", ";", "\t", "|")) {
                List<String> lacking = Column.lacking(Stream.of(lines.get(line).split(Pattern.quote(delimiter), -1))
                        .flatMap(heading -> Column.headed(heading).stream())
                        .collect(Collectors.toSet()));
                if (lacking.isEmpty()) {
                    String table = text.lines().skip(line).collect(Collectors.joining("\n"));
                    return new TableRows(faults, warnings).parse(table, delimiter, line);
                }
                leastLacking = lacking.size() < leastLacking.size() ? lacking : leastLacking;
            }
        }
        throw new InvalidInputException(Fault.of(
                "The table has no column headed " + Names.list(leastLacking),
                "Write a row for each figure. " + Column.NEEDED));
    }

    private List<Row> parse(String table, String delimiter, int linesAbove) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setCommentMarker('#')
                .get();
        int line = linesAbove;
        try (CSVParser parser = CSVParser.parse(table.replaceFirst("^#", ""), format)) {
            for (CSVRecord record : parser) {
                line = linesAbove + Math.toIntExact(parser.getCurrentLineNumber());
                take(record.stream().map(Row::plain).toList(), line);
            }
        } catch (IOException | UncheckedIOException malformed) {
            faults.add(Fault.at(line + 1, 1, "A quoted cell is not closed as it should be", "Check its quotes."));
        }
        return rows;
    }

    private void take(List<String> cells, int line) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        if (header.isEmpty()) {
            head(cells, line);
        } else if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            faults.add(Fault.at(
                    line,
                    header.size() + 1,
                    "The row has more cells than the header",
                    "Write numbers with a decimal point, or quote them."));
        } else if (filled.size() == 1 && Character.isLetter(filled.get(0).charAt(0))) {
            warnings.add("Line " + line + " was taken for a note.");
        } else if (!filled.isEmpty() && !cells.equals(header)) {
            Map<Column, String> row = new EnumMap<>(Column.class);
            positions.forEach((column, at) -> row.put(column, at < cells.size() ? cells.get(at) : ""));
            rows.add(new Row(
                    row,
                    (column, cause, remedy) -> Fault.at(line, positions.getOrDefault(column, 0) + 1, cause, remedy)));
        }
    }

    private void head(List<String> cells, int line) {
        header = cells;
        List<String> unused = new ArrayList<>();
        for (int at = 0; at < cells.size(); at++) {
            Optional<Column> column = Column.headed(cells.get(at));
            if (column.isPresent() && positions.putIfAbsent(column.get(), at) != null) {
                faults.add(Fault.at(
                        line, at + 1, "Two columns give the " + column.get().heading(), "Rename or remove one."));
            } else if (column.isEmpty() && !cells.get(at).isEmpty()) {
                unused.add(cells.get(at));
            }
        }
        if (!unused.isEmpty()) {
            warnings.add("These columns were not used: " + Names.list(unused) + ".");
        }
    }
}
