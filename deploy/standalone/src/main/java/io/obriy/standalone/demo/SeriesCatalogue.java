package io.obriy.standalone.demo;

import io.obriy.series.Series;
import io.obriy.standalone.home.LaunchException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Reads a seed's series.csv, which has a row for each name and frequency. */
final class SeriesCatalogue {

    record Row(
            String name,
            @Nullable String description,
            @Nullable String unit,
            @Nullable String source,
            @Nullable String adjustment) {}

    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setHeader().setIgnoreEmptyLines(true).get();

    private SeriesCatalogue() {}

    /** The rows that are about these series. */
    static List<Row> describing(List<Series> seeded, byte[] file) {
        Map<String, String> frequencies = new HashMap<>();
        seeded.forEach(
                series -> frequencies.put(series.name(), series.frequency().toString()));
        String text = new String(file, StandardCharsets.UTF_8).replace("\uFEFF", "");
        try (CSVParser parser = CSVParser.parse(text, FORMAT)) {
            return parser.stream()
                    .filter(row -> row.get("frequency").equals(frequencies.get(row.get("name"))))
                    .map(row -> new Row(
                            row.get("name"),
                            cell(row, "description"),
                            cell(row, "unit"),
                            cell(row, "publisher"),
                            adjustment(row)))
                    .toList();
        } catch (IOException | UncheckedIOException | IllegalArgumentException malformed) {
            throw new LaunchException(
                    "series.csv must be comma-separated, with the columns name and frequency.", malformed);
        }
    }

    private static @Nullable String adjustment(CSVRecord row) {
        String answer = cell(row, "seasonally_adjusted");
        return switch (Objects.requireNonNullElse(answer, "")) {
            case "yes" -> "seasonally adjusted";
            case "no" -> "not seasonally adjusted";
            default -> answer;
        };
    }

    private static @Nullable String cell(CSVRecord row, String column) {
        return row.isSet(column) && !row.get(column).isBlank() ? row.get(column) : null;
    }
}
