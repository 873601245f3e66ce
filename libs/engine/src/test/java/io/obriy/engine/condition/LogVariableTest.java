package io.obriy.engine.condition;

import static io.obriy.engine.condition.Economy.FROM;
import static io.obriy.engine.condition.Economy.START;
import static io.obriy.engine.condition.Economy.ahead;
import static io.obriy.engine.condition.Economy.fix;
import static io.obriy.engine.condition.Economy.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.language.ModelReader;
import io.obriy.engine.model.Model;
import io.obriy.engine.solve.Solver;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LogVariableTest {

    private static final Model PRICES = ModelReader.read(
                    "var p; varexo e; model; p = 1.02*p(-1)*exp(e); end; shocks; var e; stderr 0.01; end; varobs p;")
            .toBuilder()
            .logVariables(List.of("p"))
            .build();
    private static final Economy ECONOMY = new Economy(PRICES, Databank.of(Series.of("p", FROM, 90, 95, 97, 100)));

    @Test
    void dataAndTunesAreInOwnUnits() {
        ProjectionResult result = ECONOMY.forecast(3, Map.of(), fix("p", path(2, 110), "e"));
        assertThat(ahead(result.series(), "p")).containsExactly(new double[] {102, 110, 112.2}, within(1e-9));
        assertThat(ahead(result.std(), "p")).containsExactly(new double[] {0.01, 0, 0.01}, within(1e-8));
        var rate = new Tune.Fix("p", path(1, 20), List.of("e"), false, null, Tune.Transform.YEAR_ON_YEAR);
        assertThat(ahead(ECONOMY.forecast(rate).series(), "p")[0]).isCloseTo(108, within(1e-9));
    }

    @Test
    void refusesWhatHasNoLog() {
        assertThatThrownBy(() -> ECONOMY.forecast(fix("p", path(1, 0))))
                .hasMessageContaining("p in 2026-Q1 cannot be 0");
        assertThatThrownBy(() -> ECONOMY.forecast(fix("p", Map.of(Period.parse("2026"), 105.0))))
                .hasMessageContaining("average of a log-variable");
        assertThatThrownBy(() -> new Economy(PRICES, Databank.of(Series.of("p", FROM, 90, -1, 97))).forecast())
                .hasMessageContaining("not positive in 2025-Q2");
    }

    @Test
    void measurementErrorShrinksTowardsTheModel() {
        Model model = ModelReader.read("var x; varexo e; model(linear); x = e; end; shocks; var e = 1; end; varobs x;");
        var spec = new ProjectionSpec(
                FROM,
                START,
                0,
                Databank.of(Series.of("x", FROM, 10)),
                List.of(new Observable("x", 0)),
                Map.of(),
                List.of());
        assertThat(Projection.of(Solver.solve(model, Map.of("std_x", 2.0)), spec)
                        .series()
                        .get("x")
                        .value(0))
                .isCloseTo(2, within(1e-12));
    }
}
