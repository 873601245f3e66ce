package io.obriy.scenario;

import static io.obriy.scenario.Rig.FOOD_TEAM;
import static io.obriy.scenario.Rig.json;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.series.fault.Fault;
import io.obriy.testkit.Reply;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TuneTablesTest {

    private String tunes;

    @BeforeEach
    void openRound() {
        Rig.resetUpstream();
        tunes = Rig.newBaseline() + "/tunes";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "variable,2026-Q4,2027-Q1,reason\npi_food,12.5,-1,Frost\ndy,,2,Frost\n",
                "\uFEFFFood team, autumn\r\n\r\nVariable;2026Q4;2027Q1;Reason\r\npi_food;12,5;−1;Frost\r\ndy;NA;2;Frost\r\n",
                "period,pi_food,dy\n2026-Q4,\"12,5\",\n2027-Q1,-1,2\nreason,Frost,Frost\n",
                "\tpi_food\tdy\treason\n2026-10-01\t12.5\t\tFrost\n2027-01-01\t-1\t2\tFrost\n",
                "variable,period,value,reason\npi_food,2026-Q4,12.5,Frost\ndy,2027-Q1,2,Frost\npi_food,2027-Q1,-1,\n",
                "{\"reason\": \"Frost\", \"tunes\": [{\"type\": \"fix\", \"variable\": \"pi_food\", \"values\": {\"2026-Q4\": 12.5, \"2027-Q1\": -1}},"
                        + " {\"type\": \"fix\", \"variable\": \"dy\", \"values\": {\"2027-Q1\": 2}}]}"
            })
    void everyLayoutGivesTheSameTunes(String table) {
        for (Reply reply : List.of(
                send("", table),
                FOOD_TEAM.multipart(
                        "POST", tunes, "tunes.csv", table.replace("\uFEFF", "").getBytes(UTF_16)))) {
            assertThat(reply.expect(201).at("/items"))
                    .extracting(tune -> tune.get("variable").asString()
                            + tune.get("values")
                            + tune.get("reason").asString())
                    .containsExactly("pi_food{\"2026-Q4\":12.5,\"2027-Q1\":-1.0}Frost", "dy{\"2027-Q1\":2.0}Frost");
        }
    }

    @Test
    void aWorkbookGivesSettingsByColumnAndAReasonByParameter() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new XSSFWorkbook()) {
            var sheet = workbook.createSheet("Nowcast");
            var header = sheet.createRow(1);
            var row = sheet.createRow(2);
            List<String> headings = List.of("variable", "announced", "std", "2027-Q2");
            IntStream.range(0, 4).forEach(i -> header.createCell(i + 1).setCellValue(headings.get(i)));
            row.createCell(1).setCellValue("dy");
            row.createCell(2).setCellValue("2027-Q1");
            row.createCell(3).setCellValue(0.5);
            row.createCell(4).setCellValue(1.234);
            workbook.write(bytes);
        }
        Reply reply = FOOD_TEAM
                .send("POST", tunes + "?reason=Survey", "text/csv", bytes.toByteArray())
                .expect(201);

        assertThat(List.of("type", "std", "announced", "values/2027-Q2", "reason", "team"))
                .extracting(field -> reply.at("/items/0/" + field).asString())
                .containsExactly("soft", "0.5", "2027-Q1", "1.234", "Survey", "food");
    }

    @Test
    void faultsNameTheirCellsAndNothingIsStored() {
        assertThat(cells("variable,2026-Q4,2027-Q1\ngood,1,2\nnonsense,1,2\ndy,high,\"1,234\"\ngood,,3\nx,1,2,5\n"))
                .containsExactlyInAnyOrder("A3", "B4", "C4", "C5", "D6");
        assertThat(cells("variable,2026-Q4,reason\ndy,12,5\n")).containsExactly("C2");
        assertThat(cells("variable,2026-Q4,author\ndy,1,me\n")).containsExactly("C1");
        assertThat(cells("date,dy\n2026-10-01,1\n")).containsExactly("A2");
        assertThat(cells("variable;2026-Q4;2027-Q1\ndy;1,5;1.234\n")).containsExactly("C2");
        assertThat(cells("[null, {\"type\": \"fix\", \"variable\": \"nonsense\", \"values\": {\"2027\": 1}}]"))
                .containsExactly("[0]", "[1].variable");
        List.of("[]", "hello", "variable", "variable,2026-Q4", "a,\"b", "period,x\n,1", "2026")
                .forEach(this::cells);
        assertThat(FOOD_TEAM.get(tunes).at("/items")).isEqualTo(json("[]"));
    }

    private List<String> cells(String table) {
        return send("?reason=Frost", table).expect(422).faults().stream()
                .map(Fault::field)
                .toList();
    }

    private Reply send(String query, String table) {
        return FOOD_TEAM.send("POST", tunes + query, "application/x-www-form-urlencoded", table.getBytes(UTF_8));
    }
}
