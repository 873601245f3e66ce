package io.obriy.scenario.report.document;

import io.obriy.series.Period;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * A report as a workbook, with a sheet for each section. Numbers are unrounded, a chart gives the numbers that it draws,
 * and text is always a string cell, so it never runs as a formula.
 */
final class Spreadsheet {

    private static final int LABEL_WIDTH = 46;
    private static final int NUMBER_WIDTH = 11;
    private static final int LISTING_WIDTH = 190;
    private static final int TEXT_WIDTH = 130;
    private static final int TEXT_COLUMNS = 7;
    private static final int TALLEST_ROW = 409;
    private static final int LINE_HEIGHT = 15;

    private record Look(boolean bold, boolean shaded, boolean wrapped, String format) {
        static final Look PLAIN = new Look(false, false, false, "@");
        static final Look BOLD = new Look(true, false, false, "@");
        static final Look WRAPPED = new Look(false, false, true, "@");
    }

    private final XSSFWorkbook workbook;
    private final Map<Look, CellStyle> styles;
    private final Sheet sheet;
    private int nextRow;

    private Spreadsheet(XSSFWorkbook workbook, Map<Look, CellStyle> styles, String name) {
        this.workbook = workbook;
        this.styles = styles;
        this.sheet = workbook.createSheet(name);
    }

    static byte[] write(Report report) throws IOException {
        try (var workbook = new XSSFWorkbook()) {
            Map<Look, CellStyle> styles = new HashMap<>();
            report.sections()
                    .forEach(section -> new Spreadsheet(workbook, styles, section.key()).fill(report, section));
            workbook.getProperties().getCoreProperties().setCreator("Obriy");
            var bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }

    private void fill(Report report, Report.Section section) {
        sheet.setDefaultColumnWidth(NUMBER_WIDTH);
        sheet.setColumnWidth(0, LABEL_WIDTH * 256);
        sheet.setColumnWidth(1, 2 * NUMBER_WIDTH * 256);
        sheet.setDisplayGridlines(false);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.setFitToPage(true);
        if (report.draft()) {
            text(row(), 0, Report.DRAFT_MARK, Look.BOLD);
            sheet.getHeader().setCenter(Report.DRAFT_MARK);
        }
        text(row(), 0, Report.KIND + " " + report.title() + ": " + section.title(), Look.BOLD);
        text(row(), 0, report.facts(), Look.PLAIN);
        for (Block block : section.blocks()) {
            nextRow++;
            if (block instanceof Block.Paragraph paragraph) {
                prose(paragraph.text());
            } else if (block instanceof Block.Notice notice) {
                prose(notice.text());
            } else if (block instanceof Block.Points points) {
                points.items().forEach(this::prose);
            } else if (block instanceof Block.Figures figures) {
                figures.figures().forEach(figure -> table(numbersOf(figure)));
            } else if (block instanceof Block.Table table) {
                table(table);
            } else if (block instanceof Block.Listing listing) {
                listing(listing);
            }
        }
    }

    private static Block.Table numbersOf(Block.Figure figure) {
        List<Period> periods = figure.data().stream()
                .flatMap(series -> IntStream.range(0, series.length()).mapToObj(series.start()::plus))
                .distinct()
                .sorted()
                .toList();
        return new Block.Table(
                "Chart: " + figure.title(),
                periods.stream()
                        .map(period -> new Block.Column("", period.toString(), false))
                        .toList(),
                figure.data().stream()
                        .map(series -> new Block.Row(
                                Block.Row.Style.PLAIN,
                                series.name(),
                                figure.unit(),
                                2,
                                periods.stream().map(series::at).toList()))
                        .toList(),
                "");
    }

    private void table(Block.Table table) {
        text(row(), 0, table.title(), Look.BOLD);
        List<Block.Column> columns = table.columns();
        Row groups = row();
        Row labels = row();
        for (int i = 0; i < columns.size(); i++) {
            Block.Column column = columns.get(i);
            var look = new Look(true, column.forecast(), false, "@");
            text(groups, i + 2, column.group(), look);
            text(labels, i + 2, column.label(), look);
        }
        for (Block.Row line : table.rows()) {
            boolean bold = line.style() != Block.Row.Style.PLAIN;
            String format = line.decimals() == 0 ? "#,##0" : "#,##0." + "0".repeat(line.decimals());
            Row row = row();
            text(row, 0, line.label(), bold ? Look.BOLD : Look.PLAIN);
            text(row, 1, line.unit(), Look.PLAIN);
            for (int i = 0; i < line.values().size(); i++) {
                Cell cell = row.createCell(i + 2);
                cell.setCellStyle(style(new Look(bold, columns.get(i).forecast(), false, format)));
                if (Double.isFinite(line.values().get(i))) {
                    cell.setCellValue(line.values().get(i));
                }
            }
        }
        prose(table.note());
    }

    private void listing(Block.Listing listing) {
        text(row(), 0, listing.title(), Look.BOLD);
        Row headings = row();
        List<Block.Field> fields = listing.fields();
        for (int i = 0; i < fields.size(); i++) {
            text(headings, i, fields.get(i).heading(), Look.BOLD);
            sheet.setColumnWidth(
                    i,
                    Math.max(
                            sheet.getColumnWidth(i),
                            LISTING_WIDTH * fields.get(i).percent() / 100 * 256));
        }
        for (List<Block.Phrase> entries : listing.rows()) {
            Row row = row();
            for (int i = 0; i < entries.size(); i++) {
                Block.Phrase entry = entries.get(i);
                text(
                        row,
                        i,
                        entry.detail().isEmpty() ? entry.text() : entry.text() + "\n" + entry.detail(),
                        Look.WRAPPED);
            }
        }
    }

    /** A merged cell does not grow with its text, so its height is set. */
    private void prose(String text) {
        Row row = row();
        if (!text.isEmpty()) {
            text(row, 0, text, Look.WRAPPED);
            sheet.addMergedRegionUnsafe(new CellRangeAddress(row.getRowNum(), row.getRowNum(), 0, TEXT_COLUMNS));
            int lines = 1 + text.length() / TEXT_WIDTH;
            int height = Math.min(TALLEST_ROW, LINE_HEIGHT * lines);
            row.setHeightInPoints(height);
        }
    }

    private Row row() {
        return sheet.createRow(nextRow++);
    }

    /** Its style keeps it text even when someone edits the cell. */
    private void text(Row row, int column, String text, Look look) {
        Cell cell = row.createCell(column);
        cell.setCellValue(StringUtils.truncate(text, SpreadsheetVersion.EXCEL2007.getMaxTextLength()));
        cell.setCellStyle(style(look));
    }

    private CellStyle style(Look wanted) {
        return styles.computeIfAbsent(wanted, look -> {
            XSSFCellStyle style = workbook.createCellStyle();
            XSSFFont font = workbook.createFont();
            font.setBold(look.bold());
            style.setFont(font);
            style.setWrapText(look.wrapped());
            style.setVerticalAlignment(VerticalAlignment.TOP);
            if (look.format().equals("@")) {
                style.setQuotePrefixed(true);
            } else {
                style.setDataFormat(workbook.createDataFormat().getFormat(look.format()));
            }
            if (look.shaded()) {
                style.setFillForegroundColor(new XSSFColor(HexFormat.of().parseHex("e8eff5")));
                style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            }
            return style;
        });
    }
}
