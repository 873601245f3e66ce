package io.obriy.data.file;

import static io.obriy.data.RunningService.API;
import static io.obriy.data.RunningService.freshName;
import static io.obriy.data.RunningService.upload;
import static io.obriy.data.file.DryRuns.at;
import static io.obriy.data.file.DryRuns.read;
import static io.obriy.data.file.DryRuns.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.series.Databank;
import io.obriy.series.Metadata;
import org.junit.jupiter.api.Test;

class SdmxTableTest {

    private static final String HEADER = "STRUCTURE,STRUCTURE_ID,ACTION,GEO,FREQ,TIME_PERIOD,OBS_VALUE,UNIT_MULT\n";

    private static String rows(String... rows) {
        return HEADER + String.join("\n", rows).replaceAll("(?m)^", "dataflow,A:B(1.0),");
    }

    @Test
    void namesTheEcbsSeriesByTheirKeysWhileAttributesVary() {
        Databank read = read("""
                KEY,FREQ,CURRENCY,CURRENCY_DENOM,TIME_PERIOD,OBS_VALUE,OBS_STATUS,TITLE,UNIT,UNIT_MULT
                EXR.D.USD.EUR,D,USD,EUR,2024-01-02,1.0956,A,"Dollar, daily",USD,0
                EXR.D.USD.EUR,D,USD,EUR,2024-01-03,1.0919,P,"Dollar, daily",USD,0
                EXR.D.USD.EUR,D,USD,EUR,2024-01-04,NaN,H,"Dollar, daily",USD,0
                EXR.Q.USD.EUR,Q,USD,EUR,2024-Q1,1.086,A,Dollar,USD,0
                """);
        assertThat(read.names()).containsExactly("EXR.D.USD.EUR", "EXR.Q.USD.EUR");
        assertThat(read.get("EXR.D.USD.EUR").values()).containsExactly(1.0956, 1.0919);
        assertThat(read.get("EXR.D.USD.EUR").metadata().description()).isEqualTo("Dollar, daily");
    }

    @Test
    void readsEurostatWithCodesAndLabels() {
        String file = """
                DATAFLOW,LAST UPDATE,freq,s_adj,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG
                ESTAT:GDP(1.0),01/02/24 23:00:00,Q:Quarterly,SCA:Adjusted,PL:Poland,2023-Q3,1.5,
                ESTAT:GDP(1.0),02/02/24 11:00:00,Q:Quarterly,SCA:Adjusted,PL:Poland,2023-Q4,1.75,p
                ESTAT:GDP(1.0),02/02/24 11:00:00,Q:Quarterly,SCA:Adjusted,DE:Germany,2023-Q4,-0.3,
                """;
        assertThat(read(file).get("Q.SCA.PL").values()).containsExactly(1.5, 1.75);
        assertThat(read(file).get("Q.SCA.PL").metadata())
                .isEqualTo(new Metadata("Quarterly, Adjusted, Poland", null, "ESTAT:GDP(1.0)", "Adjusted"));
        assertThat(read(file, "keys=geo").names()).containsExactly("PL", "DE");
    }

    @Test
    void keepsTheMultiplierInTheUnitAndLabelColumnsOutOfTheName() {
        Databank read = read("""
                STRUCTURE,STRUCTURE_ID,STRUCTURE_NAME,ACTION,REF_AREA,Area,FREQ,Frequency,UNIT_MEASURE,Unit,\
                TIME_PERIOD,Time period,OBS_VALUE,Observation value,UNIT_MULT,Unit multiplier
                DATAFLOW,OECD:X(1.0),Flows,I,POL,Poland,A,Annual,USD,US dollar,2020,,12.5,,6,Millions
                """);
        assertThat(at(read, "POL.A.USD", "2020")).isEqualTo(12.5);
        assertThat(read.get("POL.A.USD").metadata().unit()).isEqualTo("US dollar, millions");
    }

    @Test
    void leavesTheImfsScaleAndItsRowsOfAttributesAlone() {
        Databank read = read("""
                DATAFLOW,COUNTRY,INDICATOR,FREQUENCY,TIME_PERIOD,OBS_VALUE,SCALE,NOTE
                IMF.STA:BOP(21.0.0),,,,,,,About the dataset
                IMF.STA:BOP(21.0.0),UKR,CAB,M,2024-M03,-1500000000,6,
                IMF.STA:BOP(21.0.0),UKR,CAB,S,2024-S1,-9000000000,6,
                """);
        assertThat(read.names()).containsExactly("UKR.CAB.M");
        assertThat(at(read, "UKR.CAB.M", "2024-03")).isEqualTo(-1.5e9);
    }

    @Test
    void readsAFileThatASpreadsheetSavedAgain() {
        Databank read = read("""
                X;DATAFLOW;FREQ;GEO;TIME_PERIOD;OBS_VALUE
                1;A:B(1.0);M;UA;2024-01-01;100,4
                2;A:B(1.0);M;UA;2024-02-01;1 100,125
                """);
        assertThat(at(read, "M.UA", "2024-02")).isEqualTo(1100.125);
    }

    @Test
    void withdrawsWhatAFileDeletes() {
        String dataset = freshName();
        upload(dataset, "", rows("I,UA,A,2020,1,", "I,UA,A,2021,2,", "I,UA,A,2022,3,"))
                .expect(201);
        upload(dataset, "", rows("D,UA,A,2021,,", "D,UA,A,2022,,-")).expect(201);
        assertThat(API.get("/api/v1/datasets/" + dataset + "/series").values("UA.A"))
                .containsExactly(1, Double.NaN, 3);
    }

    @Test
    void refusesWhatCouldBeMisread() {
        assertThat(refusal(rows("I,UA,A,2020,1,", "I,UA,A,2020,2,"))).contains("G3", "two values", "keys=");
        assertThat(refusal(rows("I,UA,A,2020,1,3", "I,UA,A,2021,2,6"))).contains("H3", "multiplier");
        assertThat(refusal(rows("I,UA,A,2020,\"1,234\","))).contains("G2", "decimal=");
        assertThat(refusal(rows("I,UA,Q,2020-01,1,"))).contains("F2", "quarterly");
        assertThat(refusal(rows("D,,A,2020,,"))).contains("C2", "replace=true");
        assertThat(refusal(rows("I,UA,A,2020,10,0", "I,UA,A,2021,1"))).contains("cut short");
        assertThat(refusal("NOTE,OBS_VALUE,TIME_PERIOD,GEO,FREQ\nx,1,2020,UA,A"))
                .contains("B1", "keys=");
        assertThat(refusal(HEADER)).contains("no values");
    }
}
