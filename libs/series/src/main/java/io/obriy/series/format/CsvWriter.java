package io.obriy.series.format;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/**
 * Writes a databank as UTF-8 CSV, a row for each period and a column for each series. With several frequencies the
 * rows of each follow one another, and a series is empty in the rows of the others.
 */
public final class CsvWriter {

    static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    /**
     * Where a spreadsheet may see a formula begin. One that is set to split at semicolons or tabs ignores the quotes
     * around a field, so a cell may also begin after any of those, or after a line end.
     */
    private static final String BEFORE_FORMULA = "(?:^|(?<=[;\\t\\r\\n]))";

    private static final String FORMULA = "(?=['\"\\p{Z}\\f\\x0B]*+[=+\\-@＝＋－＠]|'*+\\t)";
    private static final Pattern LIVE = Pattern.compile(BEFORE_FORMULA + FORMULA);
    private static final Pattern DISARMED = Pattern.compile(BEFORE_FORMULA + "'" + FORMULA);
    private static final int MOST_PLAIN_DECIMALS = 24;

    private CsvWriter() {}

    public static byte[] write(Databank databank) {
        var text = new StringBuilder();
        List<Series> columns = databank.series();
        try (var printer = new CSVPrinter(text, FORMAT)) {
            printer.print(PeriodTable.PERIOD_HEADING);
            for (Series series : columns) {
                printer.print(inert(series.name()));
            }
            printer.println();
            for (PeriodTable table : PeriodTable.of(databank)) {
                for (Period period : table.periods()) {
                    printer.print(period);
                    for (Series series : columns) {
                        printer.print(series.frequency() == table.frequency() ? exact(series.at(period)) : "");
                    }
                    printer.println();
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
    static String inert(@Nullable String text) {
        return text == null ? "" : LIVE.matcher(text).replaceAll("'");
    }

    /** The text as it was before it was made safe for a spreadsheet. */
    public static String original(String cell) {
        return DISARMED.matcher(cell).replaceAll("");
    }

    /** Digits that read back as the same double. */
    static String exact(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(decimal.scale()) <= MOST_PLAIN_DECIMALS ? decimal.toPlainString() : decimal.toString();
    }
}
