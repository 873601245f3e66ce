package io.obriy.data.table;

import io.obriy.data.table.ReadingOptions.Delimiter;
import io.obriy.kit.web.DecodedText;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** CSV and its kin as a sheet, with what had to be assumed to decode it. */
public record DelimitedText(Sheet sheet, Delimiter delimiter, List<String> warnings) {

    private static final int EVEN_LINES = 20;
    private static final int SAMPLE = 200_000;
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([,;\t|])\"?[,;\t]*(?=[\r\n])");
    /** State Statistics writes a semicolon in every line of its comma-separated files. */
    private static final Pattern SDMX_HEADER = Pattern.compile("(?i)([,;\t|]) *\"?OBS_VALUE");

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    public static DelimitedText read(byte[] bytes, ReadingOptions options) {
        DecodedText decoded = decode(bytes, options.encoding());
        String text = decoded.text();
        Matcher declaration = DECLARATION.matcher(text);
        String declared = declaration.lookingAt() ? declaration.group(1) : null;
        Delimiter delimiter = options.delimiter() == null ? delimiter(text, declared) : options.delimiter();
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter.character())
                .setIgnoreSurroundingSpaces(true)
                .get();
        Sheet.Builder sheet = Sheet.named("");
        int row = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                for (int column = 0; column < record.size() && (row > 0 || declared == null); column++) {
                    sheet.text(row, column, record.get(column));
                }
                row++;
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw new InvalidInputException(Fault.at(
                    row + 1,
                    1,
                    "A quoted cell in this row is not closed, or is followed by something other than the delimiter",
                    "Double each quote inside a quoted cell, or name the delimiter with the option delimiter."));
        }
        return new DelimitedText(
                sheet.build(), delimiter, decoded.warning().stream().toList());
    }

    public FileContents contents(ReadingOptions options) {
        var reading = new Reading(options, delimiter);
        warnings.forEach(reading::warn);
        return Tables.read(List.of(sheet), reading);
    }

    /** The text in the encoding given, or else in the one that it shows. */
    public static DecodedText decode(byte[] bytes, @Nullable Charset encoding) {
        if (encoding == null) {
            return DecodedText.of(bytes);
        }
        try {
            String text = encoding.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return new DecodedText(text.replace("\uFEFF", ""), encoding, false);
        } catch (CharacterCodingException another) {
            throw new InvalidInputException(
                    Fault.inField("encoding", "The file is not in " + encoding, "Name another, or leave it out."));
        }
    }

    /** Commas also stand in numbers and in prose, so any other delimiter that is about as common outranks them. */
    private static Delimiter delimiter(String text, @Nullable String declared) {
        String sample = declared != null ? declared : text.substring(0, Math.min(SAMPLE, text.length()));
        Matcher sdmx = SDMX_HEADER.matcher(sample);
        if (sdmx.find()) {
            sample = sdmx.group(1);
        }
        List<String> lines = QUOTED.matcher(sample).replaceAll("").lines().toList();
        // As many commas in each line as in a header that has nothing else: the rest are within cells.
        boolean evenCommas = linesWith(Delimiter.COMMA, lines) > 1
                && lines.stream()
                                .limit(EVEN_LINES)
                                .filter(line -> !line.isBlank())
                                .map(line -> line.chars().filter(c -> c == ',').count())
                                .distinct()
                                .count()
                        == 1;
        Delimiter best = Delimiter.COMMA;
        long most = linesWith(best, lines) / 2;
        for (Delimiter other : List.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.PIPE)) {
            long count = linesWith(other, lines);
            if (count > most && !(evenCommas && linesWith(other, lines.subList(0, 1)) == 0)) {
                best = other;
                most = count;
            }
        }
        return best;
    }

    private static long linesWith(Delimiter delimiter, List<String> lines) {
        return lines.stream()
                .filter(line -> line.indexOf(delimiter.character()) >= 0)
                .count();
    }
}
