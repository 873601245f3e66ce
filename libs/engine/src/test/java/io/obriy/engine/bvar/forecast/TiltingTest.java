package io.obriy.engine.bvar.forecast;

import static io.obriy.engine.bvar.forecast.Example.HORIZON;
import static io.obriy.engine.bvar.forecast.Example.NAMES;
import static io.obriy.engine.bvar.forecast.Example.START;
import static io.obriy.engine.bvar.forecast.Example.fix;
import static io.obriy.engine.bvar.forecast.Example.quantile;
import static io.obriy.engine.bvar.forecast.Example.soft;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.tune.Tune;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TiltingTest {

    private final Example example = new Example(2);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void momentsAndQuantilesHitTheirTargetsBesideHardConditions(int lags) {
        Example model = new Example(lags);
        Prediction tilted = model.predict(
                model.posterior(),
                model.data(),
                START,
                soft("pi4", 4, 6, 0.8),
                quantile("rate", 6, 7, 0.1),
                quantile("rate", 6, 10, 0.9),
                soft("world", 1, 2.5, 1),
                fix("rate", 1, 9, "e_rate"),
                fix("pi", 2, 4));
        assertThat(tilted.series().get("pi4").at(START.plus(4))).isCloseTo(6, within(1e-8));
        assertThat(tilted.at("pi4", START.plus(4)).mean()).isCloseTo(6, within(1e-8));
        assertThat(tilted.std().get("pi4").at(START.plus(4))).isCloseTo(0.8, within(1e-8));
        assertThat(tilted.series().get("world").at(START.plus(1))).isCloseTo(2.5, within(1e-8));
        WeightedSample rate = tilted.at("rate", START.plus(6));
        assertThat(rate.quantile(0.1)).isCloseTo(7, within(1e-8));
        assertThat(rate.quantile(0.9)).isCloseTo(10, within(1e-8));
        assertThat(rate.probabilityBetween(7, 10)).isCloseTo(0.8, within(1e-3));
        assertThat(tilted.at("rate", START.plus(1)).quantile(0.01)).isCloseTo(9, within(1e-9));
        assertThat(tilted.at("pi", START.plus(2)).quantile(0.99)).isCloseTo(4, within(1e-9));
    }

    @Test
    void atFixedParametersTheMeanIsTheNormalRegressionAndTheSampleSizeItsClosedForm() {
        double std = Math.sqrt(example.covariance().get(7, 7));
        Prediction tilted = example.predict(soft("pi", 2, example.mean().get(7) + 0.5 * std, std));
        for (int cell = 0; cell < 3 * HORIZON; cell++) {
            assertThat(tilted.series().get(NAMES.get(cell % 3)).at(START.plus(cell / 3)))
                    .isCloseTo(
                            example.mean().get(cell)
                                    + 0.5 * example.covariance().get(cell, 7) / std,
                            within(1e-8));
        }
        assertThat(tilted.tilt().orElseThrow().effectiveSampleSize())
                .isCloseTo(20_000 * Math.exp(-0.25), within(400.0));
        assertThat(tilted.tilt().orElseThrow().relativeEntropy()).isCloseTo(0.125, within(0.015));
        assertThat(tilted.warnings()).isEmpty();
    }

    @Test
    void warnsOfFewPathsAndRefusesWhatTheDrawsCannotGive() {
        Prediction narrow = example.predict(soft("pi", 2, 9, 0.02));
        assertThat(narrow.std().get("pi").at(START.plus(2))).isCloseTo(0.02, within(1e-8));
        assertThat(narrow.warnings()).singleElement().asString().contains("effective sample size");
        assertThatThrownBy(() ->
                        example.predict(soft("pi", 2, 90, 1), quantile("rate", 0, -90, 0.1), soft("world", 0, 2, 50)))
                .hasMessageContainingAll(
                        "pi in 2023-Q1 lies outside the draws",
                        "rate in 2022-Q3 lies outside",
                        "wider than the draws",
                        "hard conditions");
        assertThatThrownBy(() -> example.predict(IntStream.range(0, 8)
                        .mapToObj(step -> soft("pi", step, 7, 0.2))
                        .toArray(Tune[]::new)))
                .hasMessageContainingAll("No weights", "hard conditions");
    }

    @Test
    void threadsChangeNoNumber() {
        List<Prediction> runs = IntStream.of(1, 5)
                .mapToObj(threads -> {
                    ForkJoinPool pool = new ForkJoinPool(threads);
                    try {
                        return pool.submit(() -> example.predict(
                                        example.posterior(),
                                        example.data(),
                                        START,
                                        soft("pi", 2, 6, 1),
                                        fix("rate", 0, 9)))
                                .join();
                    } finally {
                        pool.shutdown();
                    }
                })
                .toList();
        assertThat(runs.get(0).series()).isEqualTo(runs.get(1).series());
        assertThat(runs.get(0).std()).isEqualTo(runs.get(1).std());
        assertThat(runs.get(0).weights()).isEqualTo(runs.get(1).weights());
    }
}
