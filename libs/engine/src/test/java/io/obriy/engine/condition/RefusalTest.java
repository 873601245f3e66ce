package io.obriy.engine.condition;

import static io.obriy.engine.condition.Economy.FROM;
import static io.obriy.engine.condition.Economy.SMALL;
import static io.obriy.engine.condition.Economy.announce;
import static io.obriy.engine.condition.Economy.fix;
import static io.obriy.engine.condition.Economy.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RefusalTest {

    private static final String LEVEL_AND_CHANGE = """
            var level change before; varexo e idle;
            model(linear); level = level(-1) + change; change = e; before = level(-1) + idle(-1); end;
            shocks; var e = 1; end; varobs level change before;""";

    @Test
    void reportsEveryMalformedTuneAtOnce() {
        assertThatThrownBy(() -> SMALL.forecast(
                        fix("pii", path(1, 1), "e_yy"),
                        new Tune.Shock("y", path(1, 1), false),
                        fix("y", Map.of(Period.month(2026, 2), 1.0)),
                        fix("y", path(-9, 1)),
                        fix("y", path(9, 1)),
                        announce(3, "i", path(2, 1)),
                        fix("i", path(5, 1)),
                        new Tune.Soft("i", path(5, 2), 1, false)))
                .hasMessageContainingAll(
                        "tunes[0].variable: The model has no variable 'pii'. Did you mean 'pi'?",
                        "Did you mean 'e_y'?",
                        "Tune 'e_y', or use a fix tune",
                        "y in 2026-02 is monthly",
                        "y in 2023-Q3 reaches before",
                        "y in 2028-Q1 lies beyond",
                        "i in 2026-Q2 comes before its announcement",
                        "i in 2027-Q1 is tuned twice, by tunes[6] and tunes[7]");
    }

    @Test
    void aQuantileIsForBvarsAlone() {
        assertThatThrownBy(() -> SMALL.forecast(new Tune.Soft("i", path(1, 2), 0, false, null, null, 0.9)))
                .hasMessageContaining("tunes[0].quantile: Only a BVAR");
    }

    @Test
    void twoValuesCannotShareOneShock() {
        assertThatThrownBy(
                        () -> SMALL.forecast(fix("i", path(2, 4)), fix("pi", path(2, 3)), fix("y", path(2, 1), "e_pi")))
                .hasMessageContaining("apart from each other: pi in 2026-Q2, y in 2026-Q2.");
    }

    @Test
    void aShockMustMoveItsTarget() {
        Economy economy = Economy.of(LEVEL_AND_CHANGE, Series.of("level", FROM, 1, 2, 4, 5));
        assertThatThrownBy(() -> economy.forecast(fix("before", path(2, 3), "e")))
                .hasMessageContaining("before in 2026-Q2 cannot be met: e does not move it");
        assertThatThrownBy(() -> economy.forecast(fix("before", path(1, 3)))).hasMessageContaining("already make it 5");
    }

    @Test
    void aTuneCannotOverruleData() {
        assertThatThrownBy(() -> SMALL.forecast(fix("pi", path(0, 7))))
                .hasMessageContainingAll("tunes[0].values.2025-Q4", "already make it 4");
        Economy economy = Economy.of(LEVEL_AND_CHANGE, Series.of("before", FROM, 1, 2, 4, 5));
        assertThatThrownBy(() -> economy.forecast(fix("level", path(0, 9)), fix("level", path(-2, 7))))
                .hasMessageContainingAll("tunes[1].values.2025-Q2", "already make it 4");
    }

    @Test
    void observablesMayRepeatButNotContradictEachOther() {
        Series level = Series.of("level", FROM, 1, 2, 4, 5);
        ProjectionResult agreeing = Economy.of(LEVEL_AND_CHANGE, level, Series.of("change", FROM.plus(1), 1, 2, 1))
                .forecast();
        assertThat(agreeing.logLikelihood())
                .isCloseTo(Economy.of(LEVEL_AND_CHANGE, level).forecast().logLikelihood(), within(1e-10));
        assertThatThrownBy(() -> Economy.of(LEVEL_AND_CHANGE, level, Series.of("change", FROM.plus(1), 1, 3, 1))
                        .forecast())
                .hasMessageContaining(
                        "change is 3 in 2025-Q3, but the model and the other data leave it no value but 2");
    }

    @Test
    void aLevelWithoutDataCannotBeSteered() {
        Economy economy = Economy.of(LEVEL_AND_CHANGE, Series.of("change", FROM, 1, 2, 4, 5));
        assertThatThrownBy(() -> economy.forecast(fix("level", path(1, 100), "e")))
                .hasMessageContaining("from what level it starts");
    }
}
