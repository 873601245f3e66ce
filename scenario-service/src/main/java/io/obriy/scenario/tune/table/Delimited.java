package io.obriy.scenario.tune.table;

import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits a text file into cells. */
final class Delimited {

    private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',');
    private static final int LINES_SAMPLED = 30;
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([,;\t|])\"?[,;\t]*(?=[\r\n])");

    private Delimited() {}

    static Grid read(String text) {
        Matcher declaration = DECLARATION.matcher(text);
        boolean declared = declaration.lookingAt();
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(declared ? declaration.group(1).charAt(0) : delimiter(text))
                .setIgnoreSurroundingSpaces(true)
                .get();
        var grid = new Grid("");
        int row = 0;
        try (CSVParser parser = CSVParser.parse(declared ? text.substring(declaration.end()) : text, format)) {
            for (CSVRecord cells : parser) {
                for (int column = 0; column < cells.size(); column++) {
                    grid.text(row, column, cells.get(column));
                }
                row++;
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw new InvalidInputException(Fault.at(
                    row + 1,
                    1,
                    "A quoted cell in this row is not closed, or is followed by something other than the delimiter",
                    "Double each quote inside a quoted cell."));
        }
        return grid;
    }

    /** The one that sets the most headings and periods apart: prose and decimal commas cannot outvote those. */
    private static char delimiter(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(LINES_SAMPLED)
                .toList();
        char best = ',';
        long most = 0;
        for (char candidate : DELIMITERS) {
            long landmarks = lines.stream()
                    .filter(line -> line.indexOf(candidate) >= 0)
                    .flatMap(line -> Stream.of(line.split(Pattern.quote(String.valueOf(candidate)), -1)))
                    .map(cell -> cell.replace("\"", "").strip())
                    .filter(cell -> Heading.of(cell).isPresent()
                            || Period.tryParse(cell).isPresent())
                    .count();
            if (landmarks > most) {
                best = candidate;
                most = landmarks;
            }
        }
        return best;
    }
}
