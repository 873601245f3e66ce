package io.obriy.series.format;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.apache.commons.csv.CSVPrinter;

/** Writes a databank as UTF-8 CSV with a row for each series and period. Every row stands alone, as dashboards need. */
public final class LongCsvWriter {

    private LongCsvWriter() {}

    public static byte[] write(Databank databank) {
        var text = new StringBuilder();
        try (var printer = new CSVPrinter(text, CsvWriter.FORMAT)) {
            printer.printRecord("series", "period", "date", "value", "frequency", "unit", "description");
            for (Series series : databank.series()) {
                String name = CsvWriter.inert(series.name());
                String unit = CsvWriter.inert(series.metadata().unit());
                String description = CsvWriter.inert(series.metadata().description());
                for (int i = 0; i < series.length(); i++) {
                    Period period = series.start().plus(i);
                    printer.printRecord(
                            name,
                            period,
                            period.firstDay(),
                            CsvWriter.exact(series.value(i)),
                            series.frequency(),
                            unit,
                            description);
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
