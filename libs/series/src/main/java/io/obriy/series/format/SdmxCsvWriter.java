package io.obriy.series.format;

import io.obriy.series.Databank;
import io.obriy.series.Metadata;
import io.obriy.series.Series;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a databank as SDMX-CSV 2.0: a row for each value, with the attributes of a series in its first row. */
public final class SdmxCsvWriter {

    public static final String DATAFLOW = "OBRIY:DATABANK(1.0)";

    private static final CSVFormat FORMAT = CSVFormat.RFC4180
            .builder()
            .setHeader(
                    "STRUCTURE",
                    "STRUCTURE_ID",
                    "ACTION",
                    "FREQ",
                    "SERIES",
                    "TIME_PERIOD",
                    "OBS_VALUE",
                    "TITLE",
                    "UNIT_MEASURE",
                    "SOURCE",
                    "ADJUSTMENT")
            .get();

    private SdmxCsvWriter() {}

    public static byte[] write(Databank databank) {
        var text = new StringBuilder();
        try (var printer = new CSVPrinter(text, FORMAT)) {
            for (Series series : databank.series()) {
                write(series, printer);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static void write(Series series, CSVPrinter printer) throws IOException {
        String frequency = series.frequency().toString().substring(0, 1).toUpperCase(Locale.ROOT);
        String name = CsvWriter.inert(series.name());
        Metadata about = series.metadata();
        for (int i = 0; i < series.length(); i++) {
            if (Double.isFinite(series.value(i))) {
                printer.printRecord(
                        "dataflow",
                        DATAFLOW,
                        "I",
                        frequency,
                        name,
                        series.start().plus(i),
                        CsvWriter.exact(series.value(i)),
                        CsvWriter.inert(about.description()),
                        CsvWriter.inert(about.unit()),
                        CsvWriter.inert(about.source()),
                        CsvWriter.inert(about.adjustment()));
                about = Metadata.NONE;
            }
        }
    }
}
