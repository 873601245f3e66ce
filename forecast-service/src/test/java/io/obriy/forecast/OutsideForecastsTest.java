package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.obriy.series.fault.Fault;
import io.obriy.testkit.Reply;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class OutsideForecastsTest {

    private static final String PATH = "/api/v1/outside-forecasts/";
    private static final String PLAIN = """
            origin,variable,period,value,std
            2020-Q4,ціни,2021-Q1,1234.5,0.25
            2020-Q4,ціни,2021-Q2,-2,
            """;

    @Test
    void theSameFiguresInAnyFormAreOneVersion() {
        API.putText(PATH + "forms", PLAIN).expect(201);
        String typed = """
                Прогноз

                Period;Indicator;Origin;Value;Std
                2021Q2;ціни;2020-12-31;-2;n/a
                ;;;;
                Q1 2021;ціни;2020q4;1 234,5;0,25
                """.replace("\n", "\r\n");

        Reply legacy = API.send("PUT", PATH + "forms", "text/csv", typed.getBytes(Charset.forName("windows-1251")));
        assertThat(legacy.expect(200).at("/warnings/0").asString()).contains("windows-1251");
        API.send("PUT", PATH + "forms", "text/csv", PLAIN.replace(',', '\t').getBytes(StandardCharsets.UTF_16))
                .expect(200);
        Reply read = API.get(PATH + "forms").expect(200);
        assertThat(read.at("/forecasts/0").toString())
                .isEqualTo("{'origin':'2020-Q4','variable':'ціни','period':'2021-Q1','value':1234.5,'std':0.25}"
                        .replace('\'', '"'));
        API.putText(PATH + "forms", read.text()).expect(200);
    }

    @Test
    void aChangeAddsAVersionAndKeepsTheOldOne() {
        API.putText(PATH + "revised", PLAIN).expect(201);
        API.putText(PATH + "revised", PLAIN.replace("1234.5", "7")).expect(201);

        assertThat(API.get(PATH + "revised").at("/forecasts/0/value").asDouble())
                .isEqualTo(7);
        assertThat(API.get(PATH + "revised?version=1").at("/forecasts/0/value").asDouble())
                .isEqualTo(1234.5);
        assertThat(API.get(PATH + "revised/versions").at("/total").asInt()).isEqualTo(2);
        assertThat(API.as("reader").get("/api/v1/outside-forecasts").text())
                .contains("\"name\":\"revised\",\"version\":2");
        API.get(PATH + "revised?version=3").expect(404);
    }

    @Test
    void everyFaultIsNamedWithItsPlace() {
        Reply refusal = API.putText(PATH + "faulty", PLAIN + """
                2020-Q4,ціни,2021-Q1,3,
                soon,y,2021-Q1,high,-1
                2020-11,y,2021-Q1,3,
                2020-Q4,y,2021-Q3,3,5,1
                """).expect(422);

        assertThat(refusal.faults())
                .extracting(Fault::line, Fault::column)
                .containsExactlyInAnyOrder(
                        tuple(4, 3), tuple(5, 1), tuple(5, 4), tuple(5, 5), tuple(6, 1), tuple(7, 6));
        assertThat(API.putText(PATH + "faulty", "period,value\n2020,1")
                        .expect(422)
                        .text())
                .contains("origin", "variable");
        assertThat(API.putText(PATH + "faulty", "[{\"origin\": 2020, \"variable\": \"y\", \"value\": 1}]")
                        .expect(422)
                        .faults())
                .extracting(Fault::field)
                .containsExactly("forecasts[0].period");
        API.get(PATH + "faulty").expect(404);
    }

    @Test
    void aRoundIsDatedByTheLastPeriodThatHadEnded() {
        Reply stored = API.putText(PATH + "rounds", """
                period,round,indicator,value
                2026-Q3,2026-07,cpi,8.4
                2026,2026-07,cpi,10.0
                2026,previous,cpi,9.4
                """).expect(201);

        assertThat(stored.at("/warnings/0").asString()).contains("previous");
        assertThat(API.get(PATH + "rounds").at("/forecasts").findValuesAsString("origin"))
                .containsExactly("2025", "2026-Q2");
    }
}
