package io.obriy.data.file;

import static io.obriy.data.RunningService.API;
import static io.obriy.data.RunningService.freshName;
import static io.obriy.data.RunningService.upload;
import static io.obriy.data.file.DryRuns.at;
import static io.obriy.data.file.DryRuns.refusal;
import static io.obriy.data.file.DryRuns.send;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.series.Databank;
import io.obriy.series.Series;
import io.obriy.testkit.OutsideFiles;
import io.obriy.testkit.Reply;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {

    private static final byte[] CSV = "period,a\n2019,1.5\n2020,2\n".getBytes(UTF_8);

    @ParameterizedTest
    @CsvSource({
        "nbu_api_exchange_20150302.json, RUB, 2015-03-02, 0.43834",
        "nbu_api_exchange_20150302.json, USD, 2015-03-02, 26.858114",
        "nbu_api_exchange_20150302.json, EUR, 2015-03-02, 30.18852",
        "nbu_exchange_20220908.xml, USD, 2022-09-08, 36.5686",
        "nbu_exchange_20220908.xml, EUR, 2022-09-08, 36.1371",
        "nbu_exchange_20220908.xml, JPY, 2022-09-08, 0.25228",
        "nbu_exchange_20220908.xml, JPY_per_10, 2022-09-08, 2.5228",
        "ukrstat_sdmx_cpi.csv, INDEX_CONSUMPRICE.PREV_MONTH.UA00000000000000000.0.M, 2000-01, 104.6",
        "ukrstat_sdmx_cpi.csv, INDEX_CONSUMPRICE.PREV_MONTH.UA00000000000000000.0.M, 2015-04, 114",
        "ukrstat_sdmx_cpi.csv, INDEX_CONSUMPRICE.PREV_MONTH.UA00000000000000000.0.M, 2022-03, 104.5"
    })
    void readsPublishersFiles(String file, String name, String period, double value) throws IOException {
        byte[] bytes = Files.readAllBytes(OutsideFiles.path("publisher-files/" + file));
        assertThat(at(send(bytes, "").expect(200).databank(), name, period)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "xlsx", "sdmx-csv"})
    void readsItsOwnRepliesBack(String format) {
        String dataset = freshName();
        upload(dataset, "", """
                        {"series": [
                         {"name": "gdp", "start": "2019", "values": [1.5e12, 2020], "unit": "UAH", "source": "-SSSU"},
                         {"name": "ІСЦ", "start": "2019-Q4", "values": [0.30000000000000004, null, -1.234],
                          "description": "Prices, \\"all\\"", "adjustment": "none"},
                         {"name": "m2", "start": "2019-12", "values": [1e-30, 0]},
                         {"name": "usd", "start": "2019-12-31", "values": [23.6862, null, 23.7]}]}""").expect(201);
        String path = "/api/v1/datasets/" + dataset + "/series";
        Databank stored = API.get(path).databank();
        byte[] reply = API.get(path + "?format=" + format).expect(200).bytes();

        Databank back = send(reply, "").expect(200).databank();

        assertThat(back.names()).containsExactlyInAnyOrder("gdp", "ІСЦ", "m2", "usd");
        for (Series series : stored.series()) {
            Series read = back.get(series.name());
            assertThat(format.equals("csv") ? read.with(series.metadata()) : read)
                    .isEqualTo(series);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsDatesAndPercentagesAndAHiddenSheetOnlyWhenAsked(boolean xlsx) throws IOException {
        var file = new ByteArrayOutputStream();
        try (var book = WorkbookFactory.create(xlsx)) {
            var date = book.createCellStyle();
            date.setDataFormat((short) 14);
            var percent = book.createCellStyle();
            percent.setDataFormat((short) 10);
            for (String name : new String[] {"rate", "draft"}) {
                var sheet = book.createSheet(name);
                sheet.createRow(0).createCell(0).setCellValue("date");
                sheet.getRow(0).createCell(1).setCellValue(name);
                for (int month = 1; month <= 4; month++) {
                    var row = sheet.createRow(month);
                    row.createCell(0).setCellValue(LocalDate.of(2019, month, 1));
                    row.getCell(0).setCellStyle(date);
                    row.createCell(1).setCellValue(month / 100.0);
                    row.getCell(1).setCellStyle(percent);
                }
            }
            book.setSheetHidden(1, true);
            book.write(file);
        }
        Reply reply = send(file.toByteArray(), "").expect(200);
        assertThat(reply.databank().names()).containsExactly("rate");
        assertThat(at(reply.databank(), "rate", "2019-03")).isEqualTo(3);
        assertThat(reply.at("/warnings").toString()).contains("'draft' is hidden", "percentages");
        assertThat(send(file.toByteArray(), "sheet=draft")
                        .expect(200)
                        .databank()
                        .names())
                .containsExactly("draft");
    }

    @Test
    void unpacksOneDataFile() throws IOException {
        assertThat(send(zip("Metadata_Country_API.csv", "API.csv"), "").values("a"))
                .containsExactly(1.5, 2);
        assertThat(send(gzip(CSV), "").values("a")).containsExactly(1.5, 2);
        assertThat(refusal(zip("a.csv", "b.csv"))).contains("2 data files");
        assertThat(refusal(gzip(zip("a.csv")))).contains("another archive");
        assertThat(refusal(gzip(new byte[65 << 20]))).contains("more than 64 MB");
    }

    @Test
    void namesAFormatThatItDoesNotRead() throws IOException {
        assertThat(refusal("%PDF-1.7\n")).contains("PDF");
        assertThat(refusal("\n<!DOCTYPE html><html><body>Not found</body></html>"))
                .contains("web page");
        assertThat(refusal(zip("mimetype", "content.xml"))).contains("ODS");
    }

    private static byte[] zip(String... names) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(CSV);
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] gzip(byte[] content) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(bytes)) {
            gzip.write(content);
        }
        return bytes.toByteArray();
    }
}
