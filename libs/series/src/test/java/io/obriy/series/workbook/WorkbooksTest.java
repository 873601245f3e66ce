package io.obriy.series.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.obriy.series.fault.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbooksTest {

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsEveryKindOfCell(boolean xlsx) throws IOException {
        Workbook book = WorkbookFactory.create(xlsx);
        Row row = book.createSheet("Дані").createRow(2);
        styled(row.createCell(0), 43647, "[$-422]mmmm\\ yyyy\" р.\";@");
        styled(row.createCell(1), 0.07, "0.0%");
        styled(row.createCell(2), 5.2, "0.0\"% a day\"");
        row.createCell(3).setCellFormula("C3*2");
        row.createCell(4).setCellFormula("1/0");
        row.createCell(5).setCellFormula("\"a\"&\"b\"");
        Font raised = book.createFont();
        raised.setTypeOffset(Font.SS_SUPER);
        var marked = book.getCreationHelper().createRichTextString("20191");
        marked.applyFont(4, 5, raised);
        row.createCell(30).setCellValue(marked);
        row.getSheet().addMergedRegion(new CellRangeAddress(0, 1, 2, 3));
        book.createSheet("old").createRow(0).createCell(0).setCellValue(true);
        book.setSheetHidden(1, true);
        book.getCreationHelper().createFormulaEvaluator().evaluateAll();

        assertThat(read(bytes(book)))
                .containsExactly(
                        "1 Дані",
                        "2,0 date 2019-07-01",
                        "2,1 percent 7.0",
                        "2,2 number 5.2",
                        "2,3 number 10.4",
                        "2,4 text #DIV/0!",
                        "2,5 text ab",
                        "2,30 text 2019",
                        "0,2 merge 1,3",
                        "2 old hidden",
                        "0,0 text TRUE");
    }

    @Test
    void countsDaysFrom1904WhereTheWorkbookSaysSo() throws IOException {
        var xlsx = new XSSFWorkbook();
        xlsx.getCTWorkbook().getWorkbookPr().setDate1904(true);
        var xls = new HSSFWorkbook();
        ((DateWindow1904Record) xls.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid))
                .setWindowing((short) 1);
        for (Workbook book : List.<Workbook>of(xlsx, xls)) {
            styled(book.createSheet("s").createRow(0).createCell(0), 366, "m/d/yy");
            assertThat(read(bytes(book))).contains("0,0 date 1905-01-01");
        }
    }

    @Test
    void refusesAFormulaWithNoSavedValue() throws IOException {
        var book = new XSSFWorkbook();
        book.createSheet("s").createRow(1).createCell(1).setCellFormula("1+1");
        byte[] file = bytes(book);
        assertThatThrownBy(() -> read(file)).hasMessageContaining("Sheet 's', cell B2");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void refusesAWorkbookThatIsCutShort(boolean xlsx) throws IOException {
        Workbook book = WorkbookFactory.create(xlsx);
        book.createSheet("s").createRow(0).createCell(0).setCellValue(1);
        byte[] whole = bytes(book);
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length / 2)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("cut short");
    }

    @Test
    void refusesAnEncryptedWorkbook() throws IOException {
        var file = new ByteArrayOutputStream();
        try (var container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(new byte[16]), "EncryptedPackage");
            container.writeFilesystem(file);
        }
        assertThatThrownBy(() -> read(file.toByteArray())).hasMessageContaining("encrypted");
    }

    private static void styled(Cell cell, double value, String format) {
        Workbook book = cell.getSheet().getWorkbook();
        var style = book.createCellStyle();
        style.setDataFormat(book.createDataFormat().getFormat(format));
        cell.setCellStyle(style);
        cell.setCellValue(value);
    }

    private static byte[] bytes(Workbook book) throws IOException {
        try (book) {
            var bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    private static List<String> read(byte[] file) {
        List<String> seen = new ArrayList<>();
        Workbooks.read(file, tab -> {
            seen.add(tab.number() + " " + tab.name() + (tab.hidden() ? " hidden" : ""));
            return Optional.of(new Log(seen));
        });
        return seen;
    }

    private record Log(List<String> seen) implements Cells {
        @Override
        public void text(int row, int column, String text) {
            seen.add(row + "," + column + " text " + text);
        }

        @Override
        public void number(int row, int column, double value) {
            seen.add(row + "," + column + " number " + value);
        }

        @Override
        public void percent(int row, int column, double shown) {
            seen.add(row + "," + column + " percent " + shown);
        }

        @Override
        public void date(int row, int column, LocalDate date) {
            seen.add(row + "," + column + " date " + date);
        }

        @Override
        public void merge(int firstRow, int firstColumn, int lastRow, int lastColumn) {
            seen.add(firstRow + "," + firstColumn + " merge " + lastRow + "," + lastColumn);
        }
    }
}
