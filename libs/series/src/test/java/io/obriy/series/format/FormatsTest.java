package io.obriy.series.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.obriy.series.Databank;
import io.obriy.series.Metadata;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

class FormatsTest {

    private static final JsonMapper JSON = new JsonMapper();
    private static final Databank MIXED = Databank.of(
            Series.of("cpi", Period.month(2019, 12), 0.1 + 0.2, Double.NaN, -1e-7)
                    .with(new Metadata("Ціни", "%", null, null)),
            Series.of("=1+1", Period.quarter(2019, 4), 12_000_000));

    @Test
    void jsonKeepsEveryDigitGapAndDescription() {
        String text = JSON.writeValueAsString(DatabankJson.of(MIXED));

        assertThat(text).contains("[0.30000000000000004,null,-1.0E-7]").doesNotContain("source");
        assertThat(JSON.readValue(text, DatabankJson.class).toDatabank()).isEqualTo(MIXED);
    }

    @Test
    void jsonReportsEveryFault() {
        DatabankJson sent = JSON.readValue("""
                {"series": [{"name": "a", "start": "2019-Q5", "values": [1e999], "colour": "red"},
                            {"name": "a", "start": "2019", "frequency": "monthly"}, null, {"values": []}]}
                """, DatabankJson.class);

        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(sent::toDatabank)
                .satisfies(invalid -> assertThat(invalid.faults())
                        .extracting(Fault::field)
                        .containsExactly(
                                "series[0].start",
                                "series[0].values[0]",
                                "series[1].name",
                                "series[1].frequency",
                                "series[1].values",
                                "series[2]",
                                "series[3].name",
                                "series[3].start"));
    }

    @Test
    void csvStacksFrequenciesAndDisarmsFormulas() {
        assertThat(new String(CsvWriter.write(MIXED), UTF_8)).isEqualTo("""
                period,cpi,'=1+1
                2019-Q4,,12000000
                2019-12,0.30000000000000004,
                2020-01,,
                2020-02,-0.0000001,
                """);
    }

    @Test
    void longCsvHasARowForEachPeriodAndKeepsGaps() {
        Series cpi = Series.of("cpi", Period.quarter(2019, 3), 8.5, Double.NaN, -0.25)
                .with(new Metadata("Ціни, усі", "%", null, null));

        assertThat(new String(LongCsvWriter.write(Databank.of(cpi, Series.of("=g", Period.year(2020), 1))), UTF_8))
                .isEqualTo("""
                        series,period,date,value,frequency,unit,description
                        cpi,2019-Q3,2019-07-01,8.5,quarterly,%,"Ціни, усі"
                        cpi,2019-Q4,2019-10-01,,quarterly,%,"Ціни, усі"
                        cpi,2020-Q1,2020-01-01,-0.25,quarterly,%,"Ціни, усі"
                        '=g,2020,2020-01-01,1,annual,,
                        """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=1+1",
                " +A1",
                "-A1",
                "@SUM(A1)",
                "＝1",
                "\t=1",
                "a;=1+1",
                "a\t=1",
                "a\r\n=1",
                "a;\"=1",
                "a,=1",
                "'=1"
            })
    void noTextBecomesAFormulaWhateverTheSeparator(String text) throws IOException {
        Databank databank =
                Databank.of(Series.of(text, Period.year(2020), 1).with(new Metadata(text, text, text, text)));

        for (byte[] file :
                List.of(CsvWriter.write(databank), LongCsvWriter.write(databank), SdmxCsvWriter.write(databank))) {
            String csv = new String(file, UTF_8);
            List<String> cells = new ArrayList<>(List.of(csv.split("[;\t\r\n]")));
            CSVParser.parse(csv, CSVFormat.RFC4180).forEach(row -> cells.addAll(row.toList()));
            assertThat(cells).noneMatch(cell -> cell.matches("(?s)[\" ]*[=+@＝-].*"));
        }
        assertThat(CsvWriter.original(CsvWriter.inert(text))).isEqualTo(text);
        try (var workbook = new XSSFWorkbook(new ByteArrayInputStream(XlsxWriter.write(databank)))) {
            assertThat(workbook.getSheetAt(0).getRow(0).getCell(1).getStringCellValue())
                    .isEqualTo(text);
            workbook.forEach(sheet -> sheet.forEach(
                    row -> row.forEach(cell -> assertThat(cell.getCellType()).isNotEqualTo(CellType.FORMULA))));
        }
    }

    @Test
    void xlsxHasASheetForEachFrequency() throws IOException {
        try (var workbook = new XSSFWorkbook(new ByteArrayInputStream(XlsxWriter.write(MIXED)))) {
            var monthly = workbook.getSheet("monthly");
            assertThat(monthly.getRow(1).getCell(0).getStringCellValue()).isEqualTo("2019-12");
            assertThat(monthly.getRow(1).getCell(1).getNumericCellValue()).isEqualTo(0.1 + 0.2);
            assertThat(monthly.getRow(2).getCell(1)).isNull();
            assertThat(workbook.getSheet("quarterly").getRow(0).getCell(1).getCellType())
                    .isEqualTo(CellType.STRING);
            assertThat(workbook.getSheet("about").getRow(1).getCell(1).getStringCellValue())
                    .isEqualTo("Ціни");
        }
    }
}
