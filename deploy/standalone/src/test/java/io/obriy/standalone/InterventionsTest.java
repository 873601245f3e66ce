package io.obriy.standalone;

import static io.obriy.standalone.Forecasts.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.Databank;
import io.obriy.standalone.Product.User;
import io.obriy.testkit.Reply;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The bundled model with FX interventions, on its recipes. */
class InterventionsTest {

    private final User user = Product.shared().forecaster();

    @Test
    void forecastsFromTheSampleAndTakesTunesInARound() {
        user.rounds()
                .post(
                        "/api/v1/rounds",
                        Map.of("name", "managed-float", "model", "uip-fx", "start", START, "horizon", 12))
                .expect(201);
        String baseline = "/api/v1/rounds/managed-float/scenarios/baseline";
        Databank plain = Forecasts.run(user, baseline);
        assertSensible(plain);

        Forecasts.accept(user, Forecasts.propose(user, baseline, Forecasts.fix("ds", "2026-Q4", 20)));
        Databank tuned = Forecasts.run(user, baseline);
        assertThat(tuned.get("ds").at(START)).isCloseTo(20, within(1e-8));
        assertThat(tuned.get("pi4").at(START.plus(3)))
                .isGreaterThan(plain.get("pi4").at(START.plus(3)));
        assertThat(tuned.get("interv").at(START)).isLessThan(plain.get("interv").at(START));
    }

    @Test
    void effectivenessNeedsOnlyTheModelsNameAndSaysWhatItLeftOut() {
        Reply run = user.forecasts().post("/api/v1/runs", Map.of("kind", "effectiveness", "model", "uip-fx"));
        Forecasts.succeeded(run);
        assertThat(run.at("/result/regression/observations").asInt()).isEqualTo(32);
        assertThat(run.at("/warnings").toString()).contains("Left out of regime 'peg'", "to 2011-Q4");
    }

    @Test
    void onTheFullDataFilteredInterventionsFollowTheActualOnes() throws IOException {
        Map<String, String> data = onFullData("uip-fx");
        Reply run = user.forecasts()
                .post(
                        "/api/v1/runs",
                        Map.of(
                                "kind",
                                "effectiveness",
                                "model",
                                "uip-fx",
                                "data",
                                data,
                                "interventions",
                                onFullData("uip-fx-interventions")));
        Forecasts.succeeded(run);
        assertThat(run.at("/result/regimes/inflation-targeting/observations").asInt())
                .isEqualTo(21);
        assertThat(run.at("/result/regimes/inflation-targeting/correlation").asDouble())
                .isGreaterThanOrEqualTo(0.65);
        assertSensible(
                Forecasts.run(user, Map.of("kind", "forecast", "model", "uip-fx", "start", START, "data", data)));
    }

    private Map<String, String> onFullData(String recipe) throws IOException {
        return Map.of("recipe", FullData.recipe(user, recipe));
    }

    private static void assertSensible(Databank forecast) {
        assertThat(forecast.get("pi4").at(START.plus(8))).isCloseTo(5, within(2.0));
        assertThat(Arrays.stream(forecast.get("i_pol").between(START, null).values()))
                .hasSize(12)
                .allSatisfy(rate -> assertThat(rate).isBetween(6.0, 22.0));
        assertThat(Arrays.stream(forecast.get("ds").between(START, null).values()))
                .allSatisfy(depreciation -> assertThat(depreciation).isBetween(-4.0, 10.0));
    }
}
