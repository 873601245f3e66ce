package io.obriy.data.table;

import static io.obriy.data.RunningService.API;
import static io.obriy.data.RunningService.freshName;
import static io.obriy.data.RunningService.upload;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.testkit.OutsideFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real publishers' tables, uploaded with no options, against the cells that their index lists. */
class PublishersTablesTest {

    private static final String AGRICULTURE = "Agricultural production index at enterprises of all types,"
            + " percent of corresponding period of previous year";
    private static final Map<String, String> ROSSTAT_PERIODS =
            Map.of("1999 I", "1999-Q1", "2018 IV", "2018-Q4", "2000 Jan.", "2000-01");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "iris_databank_quarterly.csv",
                "fred_DTB3_daily.csv",
                "ecb_portal_hicp.csv",
                "worldbank_wdi_gdp_wide.csv",
                "worldbank_pink_sheet_monthly.xlsx",
                "rosstat_agriculture_roman_quarters.xlsx"
            })
    void storesTheListedCells(String file) throws IOException {
        String[] listed = Files.readAllLines(OutsideFiles.path("publisher-files/index.tsv")).stream()
                .filter(line -> line.startsWith(file))
                .findFirst()
                .orElseThrow()
                .split("\t", -1);
        String dataset = freshName();
        upload(API, dataset, "", Files.readAllBytes(OutsideFiles.path("publisher-files/" + file)))
                .expect(201);
        Databank stored =
                API.get("/api/v1/datasets/" + dataset + "/series").expect(200).databank();
        assertThat(listed).hasSize(14);
        for (int i = 5; i < listed.length; i += 3) {
            Period period = Period.parse(ROSSTAT_PERIODS.getOrDefault(listed[i + 1], listed[i + 1]));
            String name = file.startsWith("rosstat")
                    ? AGRICULTURE + "_" + period.frequency().toString().charAt(0)
                    : listed[i].replace("Monthly Prices: ", "");
            assertThat(stored.get(name).at(period)).as(name).isEqualTo(Double.parseDouble(listed[i + 2]));
        }
    }

    @Test
    void anAmbiguousFileIsStoredOnlyOnceAnOptionSettlesIt() {
        String dataset = freshName();
        String file = "date,rate\n01/02/2024,1\n02/02/2024,2";
        assertThat(upload(dataset, "", file).expect(422).text()).contains("A2", "dateOrder=dmy");
        API.get("/api/v1/datasets/" + dataset + "/series").expect(404);
        assertThat(upload(dataset, "dateOrder=dmy", file).expect(201).text()).contains("2024-02-01");
    }

    @Test
    void theOptionsAreInTheApiDocument() {
        assertThat(API.get("/v3/api-docs").expect(200).text()).contains("\"dateOrder\"");
    }
}
