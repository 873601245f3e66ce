package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.DATABASE;
import static io.obriy.forecast.Forecasts.path;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.obriy.kit.Services;
import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import io.obriy.testkit.TestDatabase;
import io.obriy.testkit.TestSettings;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunLifeTest {

    private static final String RUNS = "/api/v1/runs";
    private static final String IRF = "{\"kind\": \"irf\", \"model\": \"ar\", \"shocks\": {\"e\": 1}}";

    @Test
    void aRunIsAcceptedThenAwaitedAndRecordsItsDefaults() {
        Reply accepted = API.post(RUNS, IRF).expect(202);
        Reply ended =
                API.header("Prefer", "wait=60").get(accepted.header("Location")).expect(200);

        assertThat(ended.at("/status").asString()).isEqualTo("succeeded");
        assertThat(ended.at("/progress").asDouble()).isEqualTo(1);
        assertThat(ended.at("/error").isNull()).isTrue();
        assertThat(ended.at("/request").toString()).contains("\"modelVersion\":1", "\"seed\":1", "\"periods\":40");
        assertThat(ended.at("/engineVersion").asString()).matches("\\d+\\.\\d+.*\\+\\p{XDigit}{12}");
        API.header("If-None-Match", ended.header("ETag")).get(path(ended)).expect(304);
        API.post(path(ended) + "/cancellation").expect(409);
        API.get(RUNS + "/not-an-id").expect(404);
    }

    @Test
    void aRepeatedSubmissionIsOneRun() {
        Api keyed = API.header("Idempotency-Key", "repeat");

        assertThat(path(keyed.post(RUNS, IRF).expect(202)))
                .isEqualTo(path(keyed.post(RUNS, IRF).expect(202)));
        keyed.post(RUNS, IRF.replace("1", "2")).expect(422);
    }

    @Test
    void readersSeeNothingOfARestrictedRun() {
        String filter = "{'kind': 'filter', 'model': 'ar', 'data': " + Forecasts.Y;
        Reply open = succeed(filter + "}");
        Reply restricted = succeed(filter + ", 'restricted': true}");
        Api reader = API.as("reader");

        for (String part : List.of("", "/series", "/data")) {
            reader.get(path(open) + part).expect(200);
            reader.get(path(restricted) + part).expect(404);
            API.as("contributor").get(path(restricted) + part).expect(200);
        }
        String newest = RUNS + "?kind=filter&model=ar&status=succeeded&size=1";
        assertThat(reader.get(newest).at("/items/0/id")).isEqualTo(open.at("/id"));
        assertThat(API.get(newest).at("/items/0/id")).isEqualTo(restricted.at("/id"));
        reader.post(RUNS, IRF).expect(403);
    }

    @Test
    void theDatabaseKeepsAnEndedRunAsItIs() throws SQLException {
        succeed(IRF);
        try (var connection = DATABASE.connect();
                var statement = connection.createStatement()) {
            for (String change : List.of("update forecast.run set result = '{}'", "delete from forecast.run")) {
                assertThatThrownBy(() -> statement.execute(change)).hasMessageContaining("append-only");
            }
        }
    }

    @Test
    void theQueueAndAUsersModelOutliveARestart() throws SQLException {
        TestDatabase database = TestDatabase.create();
        Reply kept;
        Reply cancelled;
        Reply deadly;
        try (var idle = ForecastApplication.builder().run(TestSettings.on(database, "--obriy.workers=0"))) {
            Api api = Api.at(Services.port(idle)).as("forecaster");
            api.putText("/api/v1/models/ar", Forecasts.AR).expect(201);
            api.put("/api/v1/models/qpm/settings", "{\"description\": \"Ours\"}")
                    .expect(201);
            cancelled = api.as("contributor", "a").post(RUNS, IRF).expect(202);
            deadly = api.post(RUNS, IRF).expect(202);
            kept = api.header("Prefer", "wait=1").post(RUNS, IRF).expect(202);
            api.get(path(kept) + "/series").expect(409);
            api.as("contributor", "b").post(path(cancelled) + "/cancellation").expect(403);
            api.as("contributor", "a").post(path(cancelled) + "/cancellation").expect(200);
        }
        try (var connection = database.connect();
                var statement = connection.createStatement()) {
            statement.execute("update forecast.run set status = 'RUNNING', attempts = 3 where id = '"
                    + deadly.at("/id").asString() + "'");
        }
        try (var working = ForecastApplication.builder().run(TestSettings.on(database))) {
            Api api = Api.at(Services.port(working)).as("reader").header("Prefer", "wait=60");
            assertThat(api.get(path(kept)).at("/status").asString()).isEqualTo("succeeded");
            assertThat(api.get(path(cancelled)).at("/status").asString()).isEqualTo("cancelled");
            assertThat(api.get(path(deadly)).at("/error/detail").asString()).contains("begun 3 times");
            assertThat(api.get("/api/v1/models/qpm").at("/description").asString())
                    .isEqualTo("Ours");
        }
    }
}
