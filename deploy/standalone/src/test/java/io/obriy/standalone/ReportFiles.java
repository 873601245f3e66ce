package io.obriy.standalone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.testkit.Api;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A round's report in its three formats, read back as a user's programs would read them. */
record ReportFiles(Document html, List<String> pages, Workbook workbook) {

    static ReportFiles of(Api user, String round) throws IOException {
        String path = round + "/report?format=";
        return new ReportFiles(
                Jsoup.parse(user.get(path + "html").expect(200).text()),
                pages(user.get(path + "pdf").expect(200).bytes()),
                new XSSFWorkbook(new ByteArrayInputStream(
                        user.get(path + "xlsx").expect(200).bytes())));
    }

    private static List<String> pages(byte[] pdf) throws IOException {
        List<String> pages = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            for (PDPage page : document.getPages()) {
                for (COSName font : page.getResources().getFontNames()) {
                    assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
                }
                var reader = new PDFTextStripper();
                reader.setSortByPosition(true);
                reader.setStartPage(pages.size() + 1);
                reader.setEndPage(pages.size() + 1);
                pages.add(reader.getText(document).replaceAll("\\s+", " "));
            }
        }
        return pages;
    }

    String pdf() {
        return String.join(" ", pages);
    }

    Stream<Cell> cells() {
        return stream(workbook).flatMap(ReportFiles::stream).flatMap(ReportFiles::stream);
    }

    /** The rows of numbers under a title in the workbook. */
    List<Row> table(String title) {
        Cell heading = cells().filter(cell -> cell.toString().equals(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No table is called " + title));
        return Stream.iterate(heading.getRowIndex() + 3, number -> number + 1)
                .map(heading.getSheet()::getRow)
                .takeWhile(row -> row != null && row.getLastCellNum() > 1)
                .toList();
    }

    /** The first row of that label; blanks are left out. */
    double[] numbers(String title, String label) {
        return numbers(table(title).stream()
                .filter(row -> row.getCell(0).toString().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError(title + " has no row " + label)));
    }

    static double[] numbers(Row row) {
        return stream(row)
                .filter(cell -> cell.getCellType() == CellType.NUMERIC)
                .mapToDouble(Cell::getNumericCellValue)
                .toArray();
    }

    /** The workbook holds the numbers in full, and the page and the PDF print them rounded. */
    void assertRow(String title, String label, int decimals, double[] expected) {
        assertThat(numbers(title, label)).as(label).containsExactly(expected, within(1e-8));
        String printed = DoubleStream.of(expected)
                .mapToObj(value -> String.format(Locale.ROOT, "%." + decimals + "f", value))
                .map(text -> text.matches("-[0.]+") ? text.substring(1) : text.replace('-', '−'))
                .collect(Collectors.joining(" "));
        assertThat(html.select(".exhibit").stream()
                        .filter(exhibit -> exhibit.expectFirst("h3").ownText().equals(title))
                        .flatMap(exhibit -> exhibit.select("tbody tr").stream())
                        .filter(row -> row.expectFirst("th").ownText().equals(label))
                        .map(row -> row.select("td").text()))
                .contains(printed);
        assertThat(pdf()).contains(printed);
    }

    private static <T> Stream<T> stream(Iterable<T> items) {
        return StreamSupport.stream(items.spliterator(), false);
    }
}
