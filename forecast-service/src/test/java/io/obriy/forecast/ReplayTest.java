package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.DATABASE;
import static io.obriy.forecast.Forecasts.EXACT;
import static io.obriy.forecast.Forecasts.Y;
import static io.obriy.forecast.Forecasts.path;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.testkit.Reply;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ReplayTest {

    private static final String FORECAST = "{'kind': 'forecast', 'model': 'ar', 'data': " + Y + "}";

    @Test
    void everyKindGivesItsNumbersAgain() {
        Reply forecast = succeed(FORECAST);
        Reply other = succeed(FORECAST.replace("18", "19"));
        for (Reply run : List.of(
                forecast, succeed("{'kind': 'moments', 'model': 'ar'}"), succeed(Compared.request(forecast, other)))) {
            Reply check = API.post(path(run) + "/replay", "").expect(200);
            assertThat(check.at("/matches").asBoolean()).isTrue();
            assertThat(check.at("/compared").asInt()).isPositive();
            assertThat(check.at("/largestDifference").asDouble()).isZero();
            assertThat(check.at("/storedEngineVersion")).isEqualTo(run.at("/engineVersion"));
        }
    }

    @Test
    void aNumberThatTheEngineNoLongerGivesIsFound() throws SQLException {
        Reply run = succeed(FORECAST);
        UUID copy = UUID.randomUUID();
        try (var connection = DATABASE.connect();
                var sql = connection.createStatement()) {
            sql.execute("""
                    create temp table r as select * from forecast.run where id = '%1$s';
                    create temp table d as select * from forecast.run_databank where run_id = '%1$s';
                    update r set id = '%2$s', engine_version = 'older';
                    update d set run_id = '%2$s';
                    update d set cells[1] = cells[1] + 0.25 where part = 'MEAN';
                    insert into forecast.run select * from r;
                    insert into forecast.run_databank select * from d""".formatted(run.at("/id").asString(), copy));
        }
        Reply check = API.post("/api/v1/runs/" + copy + "/replay", "").expect(200);
        assertThat(check.at("/matches").asBoolean()).isFalse();
        assertThat(check.at("/largestDifference").asDouble()).isCloseTo(0.25, EXACT);
        assertThat(check.at("/at").asString()).isEqualTo("series.y.2020-Q1");
        assertThat(check.at("/storedEngineVersion").asString()).isEqualTo("older");
        Reply comparison = succeed(Compared.request(run, API.get("/api/v1/runs/" + copy)));
        assertThat(comparison.at("/result/parts/0/name").asString()).isEqualTo("model.engine");
    }
}
