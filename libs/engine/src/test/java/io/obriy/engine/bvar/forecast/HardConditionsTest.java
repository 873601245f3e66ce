package io.obriy.engine.bvar.forecast;

import static io.obriy.engine.bvar.forecast.Example.HORIZON;
import static io.obriy.engine.bvar.forecast.Example.NAMES;
import static io.obriy.engine.bvar.forecast.Example.ROWS;
import static io.obriy.engine.bvar.forecast.Example.START;
import static io.obriy.engine.bvar.forecast.Example.fix;
import static io.obriy.engine.bvar.forecast.Example.quantile;
import static io.obriy.engine.bvar.forecast.Example.soft;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.bvar.BvarDraws;
import io.obriy.engine.condition.TunedShock;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HardConditionsTest {

    private final Example example = new Example(2);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void equalTheExactNormalConditional(int lags) {
        Example model = new Example(lags);
        Tune[] tunes = {
            fix("rate", 1, 9),
            fix("pi4", 1, 7),
            fix("world4", 6, 1),
            new Tune.Fix("pi", Map.of(Period.year(2023), 6.0), List.of(), false)
        };
        SimpleMatrix rows = new SimpleMatrix(4, 3 * HORIZON);
        rows.set(0, 5, 1);
        IntStream.of(1, 4).forEach(cell -> rows.set(1, cell, 0.25));
        rows.set(2, 18, 1);
        rows.set(2, 6, -1);
        IntStream.of(7, 10, 13, 16).forEach(cell -> rows.set(3, cell, 0.25));
        SimpleMatrix values =
                new SimpleMatrix(new double[] {9, 7 - (model.rows[ROWS - 1][1] + model.rows[ROWS - 2][1]) / 4, 1, 6});
        SimpleMatrix gain = model.covariance()
                .mult(rows.transpose())
                .mult(rows.mult(model.covariance()).mult(rows.transpose()).invert());
        SimpleMatrix mean = model.mean().plus(gain.mult(values.minus(rows.mult(model.mean()))));
        SimpleMatrix covariance = model.covariance().minus(gain.mult(rows).mult(model.covariance()));

        Prediction free = model.predict();
        Prediction tuned = model.predict(tunes);
        for (int cell = 0; cell < 3 * HORIZON; cell++) {
            String name = NAMES.get(cell % 3);
            Period period = START.plus(cell / 3);
            assertThat(free.series().get(name).at(period))
                    .isCloseTo(model.mean().get(cell), within(1e-10));
            assertThat(tuned.series().get(name).at(period)).isCloseTo(mean.get(cell), within(1e-10));
            double std = Math.sqrt(Math.abs(covariance.get(cell, cell)));
            assertThat(tuned.std().get(name).at(period)).isCloseTo(std, within(0.025 * std + 1e-6));
        }
        assertThat(exactCovariance(model, tunes).minus(covariance).elementMaxAbs())
                .isLessThan(1e-10);
    }

    /** A path is linear in its noise, so unit vectors give a factor of its covariance. */
    private static SimpleMatrix exactCovariance(Example model, Tune[] tunes) {
        History history = History.of(model.quantities.spec(), model.data(), null, START);
        Plan plan = TuneReader.read(model.quantities, PredictionSpec.of(START, HORIZON, List.of(tunes), 0), history);
        Conditioned conditioned = new Conditioned(model.quantities, history, plan, model.draw);
        double[][] mean = conditioned.path(new double[3 * HORIZON]);
        SimpleMatrix factor = new SimpleMatrix(3 * HORIZON, 3 * HORIZON);
        for (int shock = 0; shock < 3 * HORIZON; shock++) {
            double[] noise = new double[3 * HORIZON];
            noise[shock] = 1;
            double[][] path = conditioned.path(noise);
            for (int cell = 0; cell < 3 * HORIZON; cell++) {
                factor.set(cell, shock, path[cell / 3][cell % 3] - mean[cell / 3][cell % 3]);
            }
        }
        return factor.mult(factor.transpose());
    }

    @Test
    void namedShocksShareTheWorkByVarianceTimesEffectAndLeaveTheOthersAlone() {
        Prediction tuned = example.predict(fix("rate", 2, 12, "e_pi", "e_rate"));
        // e_pi has the variance 4 and the effect 0.25, e_rate 0.64 and 1.
        double gap = 12 - example.mean().get(8);
        assertThat(tuned.tunedShocks())
                .extracting(TunedShock::shock, TunedShock::period)
                .containsExactly(tuple("e_pi", START.plus(2)), tuple("e_rate", START.plus(2)));
        assertThat(tuned.tunedShocks().get(0).value()).isCloseTo(gap / 0.89, within(1e-10));
        assertThat(tuned.tunedShocks().get(1).standardDeviations())
                .isCloseTo(gap * 0.64 / 0.89 / (0.8 * 1.25), within(1e-10));
        assertThat(tuned.draws("e_world", START.plus(2)))
                .isEqualTo(example.predict().draws("e_world", START.plus(2)));
        assertThat(tuned.at("rate", START.plus(2)).probabilityBetween(12, 12)).isCloseTo(1, within(1e-9));
    }

    @Test
    void namedAndMixedConditionsHoldTogetherOnEveryPath() {
        Prediction tuned = example.predict(
                example.posterior(),
                example.data(),
                START,
                new Tune.Fix("pi4", Map.of(Period.year(2023), 6.0), List.of("e_pi"), false),
                fix("pi", 3, 2, "e_pi"),
                fix("rate", 3, 9, "e_rate"),
                fix("world", 4, 0),
                fix("rate", 5, 7),
                fix("e_world", 0, 1));
        for (int path = 0; path < 500; path += 50) {
            int index = path;
            assertThat(IntStream.range(2, 6)
                            .mapToDouble(step -> tuned.draws("pi4", START.plus(step))[index])
                            .sum())
                    .isCloseTo(24, within(1e-9));
            assertThat(tuned.draws("pi", START.plus(3))[path]).isCloseTo(2, within(1e-9));
            assertThat(tuned.draws("rate", START.plus(3))[path]).isCloseTo(9, within(1e-9));
            assertThat(tuned.draws("rate", START.plus(5))[path]).isCloseTo(7, within(1e-9));
            assertThat(tuned.draws("e_world", START)[path]).isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void aRaggedEdgeIsAConditionAndLaterDataAreNotUsed() {
        double[] longer = Arrays.copyOf(example.data().get("pi").values(), ROWS + 2);
        longer[ROWS] = 11;
        Databank ragged = Databank.of(
                example.data().get("world"),
                Series.of("pi", START.plus(-ROWS), longer),
                example.data().get("rate"));
        BvarDraws draws = BvarDraws.of(List.of(example.draw));
        Prediction edge = example.predict(draws, ragged, START.plus(1));
        assertThat(edge.series().get("rate").values())
                .containsExactly(
                        example.predict(fix("pi", 0, 11)).series().get("rate").values(), within(1e-10));
        assertThat(edge.tunedShocks()).isEmpty();
        assertThat(edge.warnings()).singleElement().asString().contains("world from 2022-Q3, rate from 2022-Q3");
        assertThat(example.predict(draws, ragged, START.plus(1), fix("rate", 0, 3))
                        .series()
                        .get("rate")
                        .at(START))
                .isCloseTo(3, within(1e-10));
        assertThatThrownBy(() -> example.predict(draws, ragged, START.plus(1), fix("pi", 0, 3)))
                .hasMessageContaining("already make it 11");
    }

    @Test
    void aForecastThatComesTrueGivesItsShocksBackAsHistory() {
        Prediction pushed = example.predict(new Tune.Shock("e_pi", Map.of(START, 2.0), false));
        assertThat(pushed.series().get("rate").at(START))
                .isCloseTo(example.mean().get(2) + 0.5, within(1e-10));
        Databank later = example.predict(BvarDraws.of(List.of(example.draw)), pushed.series(), START.plus(2))
                .series();
        assertThat(later.get("e_pi").at(START)).isCloseTo(2, within(1e-10));
        assertThat(later.get("e_rate").at(START)).isCloseTo(0, within(1e-10));
        assertThat(later.get("pi4").at(START.plus(-ROWS + 2))).isNaN();
    }

    @Test
    void refusesEveryMalformedTuneAtOnce() {
        assertThatThrownBy(() -> example.predict(
                        fix("pii", 0, 1, "e_rat"),
                        fix("pi", -1, 1),
                        fix("pi", 60, 1),
                        new Tune.Shock("pi", Map.of(START, 1.0), false),
                        fix("rate", 1, 1),
                        soft("rate", 1, 2, 1),
                        fix("pi", 0, 1),
                        fix("pi4", 0, 90),
                        quantile("pi", 3, 5, 0.9),
                        quantile("pi", 3, 6, 0.1),
                        new Tune.Fix(
                                "pi", Map.of(START.plus(5), 1.0), List.of(), false, null, Tune.Transform.YEAR_ON_YEAR)))
                .hasMessageContainingAll(
                        "Did you mean 'pi'?",
                        "Did you mean 'e_rate'?",
                        "tunes[1].values.2022-Q2: pi in 2022-Q2 lies in observed history",
                        "too far beyond",
                        "Tune 'e_pi'",
                        "rate in 2022-Q4 is tuned twice",
                        "pi4 in 2022-Q3 cannot be tuned",
                        "out of order",
                        "Tune 'pi4'");
    }

    @Test
    void theCheckWithoutDataFindsMissingShocksAndPassesWhatDependsOnData() {
        assertThatThrownBy(() -> check(fix("pi", 0, 1, "e_rate"), fix("pi", 2, 1, "e_pi"), fix("rate", 2, 1, "e_pi")))
                .hasMessageContainingAll(
                        "pi in 2022-Q3 cannot be met: e_rate does not move it", "rate in 2023-Q1 has too few shocks");
        assertThatThrownBy(() -> check(fix("world", 0, 1), fix("e_world", 0, 1)))
                .hasMessageContaining("No shock is left");
        assertThatCode(() -> check(fix("pi", -1, 1), fix("pi", 0, 1), fix("pi4", 0, 90)))
                .doesNotThrowAnyException();
    }

    @Test
    void warnsOfAShockWhoseEffectMayBeNil() {
        assertThat(example.predict(example.posterior(), example.data(), START, fix("pi", 1, 5, "e_world"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("barely move it");
    }

    private void check(Tune... tunes) {
        Predictor.check(example.quantities, PredictionSpec.of(START, HORIZON, List.of(tunes), 0));
    }
}
