package io.obriy.data.file;

import static io.obriy.data.file.DryRuns.at;
import static io.obriy.data.file.DryRuns.read;
import static io.obriy.data.file.DryRuns.refusal;
import static io.obriy.data.file.DryRuns.send;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.data.table.ReadingOptions;
import io.obriy.series.Databank;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordsTest {

    @Test
    void dividesARateByItsUnits() {
        Databank read = read("""
                [{"exchangedate":"27.12.2019","r030":840,"cc":"USD","enname":"US Dollar","rate":2329.29,"units":100,
                  "rate_per_unit":23.2929,"group":"1","calcdate":"26.12.2019"},
                 {"exchangedate":"28.12.2019","r030":840,"cc":"USD","rate":23.6862,"units":1}]""");
        assertThat(read.get("USD").values()).containsExactly(23.2929, 23.6862);
        assertThat(read.get("USD").metadata().unit()).isEqualTo("UAH per USD");
    }

    @Test
    void datesTheNbusStatisticsByThePeriodThatEnded() {
        Databank read = read("""
                [{"dt":"20250101","id_api":"cpi","freq":"Y","mcrd081":"Total","ku":null,"tzep":"DTPY_","value":12.0},
                 {"dt":"20250101","id_api":"cpi","freq":"M","mcrd081":"Total","ku":null,"tzep":"PCPM_","value":1.4},
                 {"dt":"20250101","id_api":"cpi","freq":"M","mcrd081":"Total","ku":"7","tzep":"PCPM_","value":1.6},
                 {"dt":"20250101","id_api":"rate","freq":"D","value":13.5}]""");
        assertThat(at(read, "cpi.Total.DTPY_.Y", "2024")).isEqualTo(12);
        assertThat(at(read, "cpi.Total.PCPM_.M", "2024-12")).isEqualTo(1.4);
        assertThat(at(read, "cpi.7.Total.PCPM_.M", "2024-12")).isEqualTo(1.6);
        assertThat(at(read, "rate.D", "2025-01-01")).isEqualTo(13.5);
    }

    @Test
    void saysWhereTheNbusDatingIsAssumed() {
        String reply = "[{\"dt\":\"20250101\",\"id_api\":\"%s\",\"freq\":\"M\",\"value\":1}]";
        assertThat(DataFiles.read(reply.formatted("Cur_acc").getBytes(StandardCharsets.UTF_8), ReadingOptions.NONE)
                        .warnings())
                .anyMatch(warning -> warning.contains("assumed"));
        assertThat(DataFiles.read(reply.formatted("RES_Gold").getBytes(StandardCharsets.UTF_8), ReadingOptions.NONE)
                        .warnings())
                .isNotEmpty()
                .noneMatch(warning -> warning.contains("assumed"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1251", "UTF-8", "UTF-16", "UTF-16LE"})
    void readsXmlInItsTrueEncoding(String encoding) {
        String xml = """
                <?xml version="1.0" encoding="windows-1251"?>
                <exchange><currency><r030>978</r030><txt>Євро</txt><rate>36.1371</rate><cc>EUR</cc>
                <exchangedate>08.09.2022</exchangedate></currency></exchange>""";
        Databank read =
                send(xml.getBytes(Charset.forName(encoding)), "").expect(200).databank();
        assertThat(at(read, "EUR", "2022-09-08")).isEqualTo(36.1371);
        assertThat(read.get("EUR").metadata().description()).isEqualTo("Євро");
    }

    @Test
    void findsTheFrequencyOfFredsDates() {
        Databank read = read("""
                {"realtime_start":"2024-05-01","count":4,"observations":[
                 {"realtime_start":"2024-05-01","realtime_end":"2024-05-01","date":"2023-01-01","value":"1.200"},
                 {"realtime_start":"2024-05-01","realtime_end":"2024-05-01","date":"2023-04-01","value":"."},
                 {"realtime_start":"2024-05-01","realtime_end":"2024-05-01","date":"2023-07-01","value":"1.300"},
                 {"realtime_start":"2024-05-01","realtime_end":"2024-05-01","date":"2023-10-01","value":"1.400"}]}""");
        assertThat(at(read, "value", "2023-Q3")).isEqualTo(1.3);
    }

    @Test
    void readsOtherRecordsAsATable() {
        Databank wide = read("""
                [{"period":"2019-Q1","cpi":8.9},{"gdp":3.125,"period":"2019-Q2","cpi":null}]""");
        assertThat(at(wide, "gdp", "2019-Q2")).isEqualTo(3.125);
        Databank lengthwise = read("""
                {"data":[{"series":"cpi","period":"2019-Q1","value":8.9},
                         {"series":"gdp","period":"2019-Q1","value":3},
                         {"series":"cpi","period":"2019-Q2","value":9.1}]}""");
        assertThat(lengthwise.get("cpi").values()).containsExactly(8.9, 9.1);
    }

    @Test
    void namesThePlaceOfEachFault() {
        assertThat(refusal("[{\"period\":\"2019\",\"a\":1},\n{\"period\":\"2020\",\"a\":\"1x\"},"
                        + "{\"period\":\"2021\",\"a\":3}]"))
                .contains("line 2", "Record 2", "field 'a'");
        assertThat(refusal("[{\"cc\":\"USD\",\"rate\":1,\"exchangedate\":\"31.02.2020\"}]"))
                .contains("Record 1", "not a date");
        assertThat(refusal("{\"series\":[{\"name\":\"a\",\"start\":\"2019\",\"values\":[1,\"x\"]}]}"))
                .contains("series[0].values[1]");
        assertThat(refusal("{\"series\":[{\"name\":\"a\",\"values\":[1]},7]}"))
                .contains("series[0].start", "series[1]");
        assertThat(refusal("[{\"cc\":\"USD\",\n\"rate\":1")).contains("line 2", "broken");
        assertThat(refusal("<a><b><c>1</c>\n</a>")).contains("line 2", "broken");
        assertThat(refusal("<!DOCTYPE a [<!ENTITY e \"1\">]><a><b><c>&e;</c></b></a>"))
                .contains("DOCTYPE");
        assertThat(refusal("{\"error_code\":400,\"error_message\":\"No such series\"}"))
                .contains("No such series");
        assertThat(refusal("[]")).contains("no values");
    }
}
