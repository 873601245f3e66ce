package io.obriy.data.file;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Streams the rows of comma-separated text. */
final class CsvRows {

    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setIgnoreSurroundingSpaces(true).get();

    private CsvRows() {}

    static void read(String text, Consumer<Row> rows) {
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, FORMAT)) {
            for (CSVRecord record : parser) {
                rows.accept(new Row(line, record.stream().map(CsvRows::stripped).toList()));
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw new InvalidInputException(Fault.at(
                    line,
                    1,
                    "A quoted cell in this row is not closed, or is followed by something other than a comma",
                    "Send comma-separated text, with each quote inside a quoted cell doubled."));
        }
    }

    private static String stripped(String cell) {
        return cell.replace('\u00A0', ' ').strip();
    }
}
