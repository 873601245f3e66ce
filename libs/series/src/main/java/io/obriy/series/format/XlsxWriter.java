package io.obriy.series.format;

import io.obriy.series.Databank;
import io.obriy.series.Metadata;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * Writes a databank as a workbook: a sheet for each frequency, and one that describes the series if any has metadata.
 * Text is always a string cell, so it never runs as a formula.
 */
public final class XlsxWriter {

    public static final String ABOUT_SHEET = "about";
    public static final List<String> ABOUT_HEADINGS = List.of("name", "description", "unit", "source", "adjustment");

    private static final SpreadsheetVersion LIMITS = SpreadsheetVersion.EXCEL2007;
    private static final int COLUMN_WIDTH = 14;

    private XlsxWriter() {}

    public static byte[] write(Databank databank) {
        try (Workbook workbook = new XSSFWorkbook()) {
            for (PeriodTable table : PeriodTable.of(databank)) {
                writeTable(sheet(workbook, table.frequency().toString()), table);
            }
            if (databank.isEmpty()) {
                writeText(sheet(workbook, "empty").createRow(0), 0, PeriodTable.PERIOD_HEADING);
            } else if (databank.series().stream()
                    .anyMatch(one -> !one.metadata().equals(Metadata.NONE))) {
                writeDescriptions(sheet(workbook, ABOUT_SHEET), databank);
            }
            var bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static Sheet sheet(Workbook workbook, String name) {
        Sheet sheet = workbook.createSheet(name);
        sheet.setDefaultColumnWidth(COLUMN_WIDTH);
        sheet.createFreezePane(1, 1);
        return sheet;
    }

    private static void writeTable(Sheet sheet, PeriodTable table) {
        List<Series> columns = table.columns();
        List<Period> periods = table.periods();
        if (columns.size() >= LIMITS.getMaxColumns() || periods.size() >= LIMITS.getMaxRows()) {
            throw new InvalidInputException(Fault.of(
                    columns.size() + " series over " + periods.size() + " periods do not fit on a sheet",
                    "Ask for fewer series or periods, or for CSV."));
        }
        Row heading = sheet.createRow(0);
        writeText(heading, 0, PeriodTable.PERIOD_HEADING);
        for (int column = 0; column < columns.size(); column++) {
            writeText(heading, column + 1, columns.get(column).name());
        }
        for (Period period : periods) {
            Row row = sheet.createRow(sheet.getLastRowNum() + 1);
            writeText(row, 0, period.toString());
            for (int column = 0; column < columns.size(); column++) {
                double value = columns.get(column).at(period);
                if (Double.isFinite(value)) {
                    row.createCell(column + 1).setCellValue(value);
                }
            }
        }
    }

    private static void writeDescriptions(Sheet sheet, Databank databank) {
        writeRow(sheet, ABOUT_HEADINGS.toArray(String[]::new));
        for (Series series : databank.series()) {
            Metadata about = series.metadata();
            writeRow(sheet, series.name(), about.description(), about.unit(), about.source(), about.adjustment());
        }
    }

    private static void writeRow(Sheet sheet, @Nullable String... texts) {
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        for (int column = 0; column < texts.length; column++) {
            writeText(row, column, texts[column]);
        }
    }

    private static void writeText(Row row, int column, @Nullable String text) {
        if (text != null) {
            row.createCell(column).setCellValue(text.substring(0, Math.min(text.length(), LIMITS.getMaxTextLength())));
        }
    }
}
