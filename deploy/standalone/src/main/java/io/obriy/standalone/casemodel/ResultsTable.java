package io.obriy.standalone.casemodel;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.standalone.demo.Bundled;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Annual results in the rows and columns of {@code table4.csv}, each beside the published figure. */
final class ResultsTable {

    private static final int FIRST_FIGURE = 4;
    private static final int QUARTERS = 4;
    private static final String NOTES = """
            In brackets: Table 4 of Gronicki and Pietka (1999).
            * Fourth quarter on fourth quarter; the paper compares Decembers.
            The coefficients are assumed and the quarterly data constructed. The baseline matches the
            paper because add-factors track it. The others keep those add-factors and change only assumptions.
            """;

    /** How quarters make a year's figure. */
    private enum Measure {
        SUM,
        MEAN,
        END,
        GROWTH,
        END_GROWTH;

        double of(Series quarters, int year) {
            return switch (this) {
                case SUM ->
                    IntStream.rangeClosed(1, QUARTERS)
                            .mapToDouble(quarter -> quarters.at(Period.quarter(year, quarter)))
                            .sum();
                case MEAN -> SUM.of(quarters, year) / QUARTERS;
                case END -> quarters.at(Period.quarter(year, QUARTERS));
                case GROWTH -> 100 * (SUM.of(quarters, year) / SUM.of(quarters, year - 1) - 1);
                case END_GROWTH -> 100 * (END.of(quarters, year) / END.of(quarters, year - 1) - 1);
            };
        }
    }

    private record Column(String header, String scenario, int year) {

        static Column of(String header) {
            int space = header.indexOf(' ');
            return new Column(header, header.substring(0, space), Integer.parseInt(header.substring(space + 1)));
        }
    }

    private ResultsTable() {}

    static String of(Map<String, Databank> scenarios) {
        CSVFormat format =
                CSVFormat.DEFAULT.builder().setHeader().setCommentMarker('#').get();
        try (var rows = format.parse(new StringReader(Bundled.text(ResultsTable.class, "table4.csv")))) {
            List<Column> columns = rows.getHeaderNames().stream()
                    .skip(FIRST_FIGURE)
                    .map(Column::of)
                    .toList();
            var table = new StringBuilder(line("", columns, Column::scenario))
                    .append(line("", columns, column -> Integer.toString(column.year())));
            for (CSVRecord row : rows) {
                table.append(
                        row.isSet("measure")
                                ? line(" " + row.get("item"), columns, column -> cell(row, column, scenarios))
                                : row.get("item") + "\n");
            }
            return table + "\n" + NOTES;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String line(String item, List<Column> columns, Function<Column, String> cell) {
        return "%-25s".formatted(item)
                + columns.stream().map(cell).map("%16s"::formatted).collect(Collectors.joining())
                + "\n";
    }

    private static String cell(CSVRecord row, Column column, Map<String, Databank> scenarios) {
        Databank results = Objects.requireNonNull(scenarios.get(column.scenario()));
        Measure measure = Measure.valueOf(row.get("measure"));
        double value = Stream.of(row.get("variables").split(" "))
                .mapToDouble(name -> measure.of(results.get(name), column.year()))
                .sum();
        if (!row.get("per").isEmpty()) {
            value *= 100 / measure.of(results.get(row.get("per")), column.year());
        }
        var published = new BigDecimal(row.get(column.header()));
        return (Double.isFinite(value)
                        ? BigDecimal.valueOf(value).setScale(published.scale(), RoundingMode.HALF_UP)
                        : "")
                + " (" + published + ")";
    }
}
