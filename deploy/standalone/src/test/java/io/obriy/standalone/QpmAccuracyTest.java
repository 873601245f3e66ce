package io.obriy.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.standalone.Product.User;
import io.obriy.testkit.Reply;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The QPM on the full data, over the eleven origins of Table 7 of Grui and Vdovychenko (2019). */
class QpmAccuracyTest {

    @Test
    void beatsTheRandomWalkWithNoConcessions() throws IOException {
        User user = Product.shared().forecaster();
        Map<String, Object> request = Map.of(
                "kind", "backtest",
                "model", "qpm",
                "data", Map.of("recipe", FullData.recipe(user, "qpm")),
                "firstOrigin", "2016-Q1",
                "lastOrigin", "2018-Q3",
                "to", "2018-Q4",
                "horizon", 8);

        Reply run = user.forecasts().post("/api/v1/runs", request);

        Forecasts.succeeded(run);
        assertThat(run.at("/result/concessions")).isEmpty();
        assertThat(run.at("/result/scores/pi4/observations").toString()).isEqualTo("[11,10,9,8,7,6,5,4]");
        assertThat(run.at("/result/scores/pi4/meanRelativeRmse").doubleValue()).isLessThanOrEqualTo(0.60);
        assertThat(run.at("/result/scores/dy4/meanRelativeRmse").doubleValue()).isLessThan(1.0);
    }
}
