package io.obriy.scenario.report.document;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.stream.Stream;

/** The files that a report comes as. */
public enum Format {
    HTML("text/html;charset=UTF-8"),
    PDF("application/pdf"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private final String mediaType;

    Format(String mediaType) {
        this.mediaType = mediaType;
    }

    public static Format parse(String text) {
        return Stream.of(values())
                .filter(format -> format.toString().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        Fault.inField("format", "A report has no format '" + text + "'", "Use html, pdf or xlsx.")));
    }

    public String mediaType() {
        return mediaType;
    }

    public byte[] write(Report report) {
        try {
            return switch (this) {
                case HTML -> WebPage.write(report);
                case PDF -> Pdf.write(report);
                case XLSX -> Spreadsheet.write(report);
            };
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
