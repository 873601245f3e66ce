package io.obriy.standalone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.standalone.Product.User;
import io.obriy.testkit.Reply;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the services keep from one run to the next is never stale. */
class WarmRunsTest {

    private static final String MODEL = """
            var y; varexo e;
            model(linear); y = %s*y(-1) + e; end;
            shocks; var e; stderr 1; end;
            varobs y;
            """;

    private final User user = Product.shared().forecaster();

    @Test
    void eachRunSeesWhatWasStoredBeforeIt() {
        user.forecasts().putText("/api/v1/models/warm", MODEL.formatted(0.5)).expect(201);
        user.data().putText("/api/v1/recipes/warm", "y = warm_y").expect(201);
        upload("2021-01-10", "2020-Q1,1\n2020-Q2,8\n");
        Reply first = run(Map.of("recipe", "warm"), 4);
        Reply again = run(Map.of("recipe", "warm"), 4);
        assertThat(again.at("/result")).isEqualTo(first.at("/result"));
        assertThat(again.at("/inputs")).isEqualTo(first.at("/inputs"));
        assertThat(storedBy(again)).isAfter(storedBy(first));

        upload("2021-03-10", "2020-Q2,10\n");
        run(Map.of("recipe", "warm"), 5);
        run(Map.of("recipe", "warm", "asOf", "2021-02-20"), 4);

        upload("2021-02-10", "2020-Q2,12\n");
        run(Map.of("recipe", "warm", "asOf", "2021-02-20"), 6);
        run(Map.of("recipe", "warm"), 5);

        user.data().putText("/api/v1/recipes/warm", "y = 4 * warm_y").expect(201);
        run(Map.of("recipe", "warm"), 20);
        run(Map.of("recipe", "warm", "version", 1), 5);
        run(first.at("/request/data"), 4);

        user.forecasts().putText("/api/v1/models/warm", MODEL.formatted(0.25)).expect(201);
        run(Map.of("recipe", "warm"), 10);
        Reply replay = user.forecasts()
                .post("/api/v1/runs/" + again.at("/id").asString() + "/replay")
                .expect(200);
        assertThat(replay.at("/matches").asBoolean()).isTrue();
        assertThat(replay.at("/largestDifference").asDouble()).isZero();
    }

    private void upload(String releasedAt, String rows) {
        Forecasts.upload(user, "warm/vintages?releasedAt=" + releasedAt + "T00:00:00Z", "period,warm_y\n" + rows);
    }

    private Reply run(Object data, double expected) {
        Reply run = user.forecasts()
                .post("/api/v1/runs", Map.of("kind", "forecast", "model", "warm", "horizon", 1, "data", data));
        double[] path = user.forecasts()
                .get("/api/v1/runs/" + Forecasts.succeeded(run) + "/series")
                .values("y");
        assertThat(path[path.length - 1]).isCloseTo(expected, within(1e-9));
        return run;
    }

    private static Instant storedBy(Reply run) {
        return Instant.parse(run.at("/request/data/storedBy").asString());
    }
}
