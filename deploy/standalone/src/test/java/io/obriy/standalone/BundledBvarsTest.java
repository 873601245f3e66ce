package io.obriy.standalone;

import static io.obriy.standalone.Forecasts.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.kit.security.Role;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.standalone.Product.User;
import io.obriy.testkit.Reply;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The three bundled BVARs on their recipes, alone and as the model of a round. */
class BundledBvarsTest {

    private final User user = Product.shared().forecaster();

    @ParameterizedTest
    @ValueSource(strings = {"bvar-mb", "bvar-ma-p", "bvar-ma-tot"})
    void forecastsSensiblyFromTheSample(String model) {
        assertNoGaps(model, Period.quarter(2010, 2));
        assertSensible(Forecasts.run(user, Map.of("kind", "forecast", "model", model, "start", START)));
    }

    /** The figures are the medians of Table 3 of Shapovalenko (2021), whose data differ from these. */
    @ParameterizedTest
    @CsvSource({"bvar-mb, 2.0, 7.8, 11.8, -2.3", "bvar-ma-p, 2.0, 7.5, 11.9, -2.4", "bvar-ma-tot, 2.1, 7.7, 11.9, -2.3"
    })
    void onTheFullDataItsSteadyStateIsNearThePapers(
            String model, double growth, double inflation, double rate, double appreciation) throws IOException {
        String recipe = FullData.recipe(user, model);
        assertNoGaps(recipe, Period.quarter(2004, 1));
        var data = Map.of("recipe", recipe);
        var unscaled = Map.of("scale_pandemic_1", 1);
        Reply run = user.forecasts()
                .post(
                        "/api/v1/runs",
                        Map.of(
                                "kind",
                                "estimation",
                                "model",
                                model,
                                "data",
                                data,
                                "to",
                                "2020-Q1",
                                "parameters",
                                unscaled));
        Forecasts.succeeded(run);
        Map.of("dy", growth, "pi", inflation, "i_pol", rate, "dneer", appreciation)
                .forEach((name, published) -> assertThat(
                                run.at("/result/parameters/steady_" + name + "_targeting/median")
                                        .asDouble())
                        .as(name)
                        .isCloseTo(published, within(0.5)));
        assertSensible(Forecasts.run(user, Map.of("kind", "forecast", "model", model, "start", START, "data", data)));
    }

    @Test
    void withNoConcessionsItForecastsInflationAsWellAsAnAutoregression() throws IOException {
        String request = """
                {"kind": "backtest", "model": "bvar-ma-tot", "data": {"recipe": "%s"}, "variables": ["pi"],
                 "firstOrigin": "2015-Q4", "lastOrigin": "2019-Q4", "to": "2020-Q1", "horizon": 6, "benchmark": "ar",
                 "sampler": {"chains": 1, "draws": 200, "warmup": 100}, "paths": 200}
                """.formatted(FullData.recipe(user, "bvar-ma-tot"));
        Reply run = user.forecasts()
                .send("POST", "/api/v1/runs", "application/json", request.getBytes(StandardCharsets.UTF_8));
        Forecasts.succeeded(run);
        assertThat(run.at("/result/concessions")).isEmpty();
        assertThat(run.at("/result/scores/pi/comparedObservations")).hasToString("[17,16,15,14,13,12]");
        assertThat(run.at("/result/scores/pi/meanRelativeRmse").asDouble()).isBetween(0.5, 1.0);
    }

    @Test
    void aBvarIsTheModelOfARoundFromItsTunesToItsPublication() {
        User reader = Product.shared().as(Role.READER, "board");
        String round = "/api/v1/rounds/bvar-round";
        String baseline = round + "/scenarios/baseline";
        String drought = round + "/scenarios/drought";
        user.rounds()
                .post("/api/v1/rounds", Map.of("name", "bvar-round", "model", "bvar-mb", "start", START, "horizon", 8))
                .expect(201);
        user.rounds()
                .post(round + "/scenarios", Map.of("name", "drought", "parent", "baseline"))
                .expect(201);
        double plain = Forecasts.run(user, baseline).get("pi").at(START);

        user.rounds()
                .post(drought + "/tunes", Forecasts.fix("y_gap", "2026-Q4", 1))
                .expect(422);
        String tune = Forecasts.propose(user, drought, Forecasts.fix("pi", "2026-Q4", 20));
        Reply preview = user.rounds().post(tune + "/preview").expect(200);
        assertThat(Forecasts.databank(preview.at("/difference")).get("pi").at(START))
                .isCloseTo(20 - plain, within(1e-8));
        Forecasts.accept(user, tune);
        var soft =
                Map.of("type", "soft", "variable", "dy", "values", Map.of("2027-Q1", 0), "std", 5, "reason", "Crops");
        Forecasts.accept(user, Forecasts.propose(user, drought, soft));
        Reply past = user.rounds()
                .post(drought + "/tunes", Forecasts.fix("dy", "2026-Q3", 1))
                .expect(201);
        assertThat(past.at("/warnings")).isEmpty();
        assertThat(past.at("/overtaken")).isEmpty();
        assertThat(Forecasts.run(user, drought).get("pi").at(START)).isCloseTo(20, within(1e-8));

        reader.rounds().get(baseline + "/series").expect(404);
        user.rounds().post(round + "/publication").expect(201);
        Databank beside = reader.rounds()
                .get(round + "/comparison?names=pi,pi4&against=baseline&show=both")
                .expect(200)
                .databank();
        assertThat(beside.get("pi:drought:difference").at(START)).isCloseTo(20 - plain, within(1e-8));
        assertThat(beside.get("pi4:drought:difference").at(START)).isGreaterThan((20 - plain) / 5);
        reader.rounds().get(drought + "/fan?names=pi4").expect(200);
        reader.rounds().get(drought + "/annual?names=pi4").expect(200);

        byte[] archive = reader.rounds().get(round + "/archive").expect(200).bytes();
        Reply copy = user.rounds()
                .send("POST", "/api/v1/round-imports?name=bvar-copy", "application/zip", archive)
                .expect(201);
        assertThat(copy.at("/reproduced").asBoolean()).isTrue();
    }

    /** Whatever date the inputs are cut at, each series runs unbroken to within two quarters of it. */
    private void assertNoGaps(String recipe, Period from) {
        for (Period until : List.of(Period.quarter(2014, 4), Period.quarter(2019, 2), START.plus(-1))) {
            Databank data = user.data()
                    .get("/api/v1/recipes/" + recipe + "/series?until=" + until)
                    .expect(200)
                    .databank();
            assertThat(data.series()).hasSizeBetween(6, 7);
            for (Series series : data.series()) {
                Series known = series.trimmed();
                assertThat(known.start()).as(series.name()).isLessThanOrEqualTo(from);
                assertThat(until.since(known.end())).as(series.name()).isBetween(0, 2);
                assertThat(Arrays.stream(known.values())).as(series.name()).allMatch(Double::isFinite);
            }
        }
    }

    private static void assertSensible(Databank forecast) {
        assertAheadBetween(forecast.get("pi4"), 3, 14);
        assertAheadBetween(forecast.get("dy4"), -3, 6);
        assertAheadBetween(forecast.get("i_pol"), 8, 20);
    }

    private static void assertAheadBetween(Series series, double least, double most) {
        assertThat(Arrays.stream(series.between(START, null).values()))
                .as(series.name())
                .hasSize(12)
                .allSatisfy(value -> assertThat(value).isBetween(least, most));
    }
}
