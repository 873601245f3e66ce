package io.obriy.engine.condition;

import static io.obriy.engine.condition.Economy.FROM;
import static io.obriy.engine.condition.Economy.SMALL;
import static io.obriy.engine.condition.Economy.START;
import static io.obriy.engine.condition.Economy.announce;
import static io.obriy.engine.condition.Economy.fix;
import static io.obriy.engine.condition.Economy.path;
import static io.obriy.engine.condition.Economy.quarter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.kalman.Combination;
import io.obriy.engine.solve.Solution;
import io.obriy.engine.solve.Solver;
import io.obriy.series.Databank;
import io.obriy.series.Series;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A kept history changes no bit, and is used for all the projections that it fits and no others. */
class HistoriesTest {

    private static final Solution SOLUTION = Solver.solve(SMALL.model(), Map.of());

    private static final List<ProjectionSpec> ALIKE = List.of(
            spec(SMALL.data(), new Tune.Shock("e_y", path(0, 1e300), false)),
            spec(SMALL.data()),
            spec(SMALL.data(), fix("i", path(1, 5, 5.5)), new Tune.Soft("real", path(3, 2), 0.4, false)),
            spec(SMALL.data(), announce(2, "i", path(3, 6)), new Tune.Shock("e_y", path(4, -1), true)),
            spec(SMALL.data(), new Tune.Soft("y", path(2, 1, 0.5), 0.2, true), fix("real", path(5, 1))),
            spec(SMALL.data(), new Tune.Shock("e_pi", path(-1, 2, -1, 1), false)),
            spec(withY(3, 1, -2, 0.5), fix("e_y", path(2, 1))));

    private static final List<ProjectionSpec> UNLIKE = List.of(
            spec(withY(0.2, Double.NaN, 0.1, 1)),
            spec(withY(0.2, -0.4, Double.NaN, 1)),
            spec(withY(0.2, -0.4, 0.1, Double.NaN)),
            spec(withY(0.2, -0.4, 0.1, Double.NaN), new Tune.Soft("y", path(0, 1), 0.5, false)),
            spec(withY(0.2, -0.4, 0.1, Double.NaN), new Tune.Soft("y", path(0, 1), 0.7, false)),
            spec(withY(0.2, -0.4, 0.1, Double.NaN), fix("y", path(0, 1), "e_y")),
            spec(withY(0.2, -0.4, 0.1, Double.NaN), fix("y", path(0, 1), "e_i")),
            spec(SMALL.data(), new Tune.Fix("p", path(2, 4), List.of(), false, null, Tune.Transform.YEAR_ON_YEAR)),
            spec(SMALL.data(), new Tune.Fix("y", path(2, 1), List.of(), false, null, Tune.Transform.YEAR_ON_YEAR)),
            spec(SMALL.data()).withShockSizes(Map.of("e_y", Map.of(quarter(-1), 2.0))),
            spec(SMALL.data()).withShockSizes(Map.of("e_y", Map.of(quarter(-1), 3.0))));

    @Test
    void oneHistoryServesOtherTunesAheadAndOtherValues() {
        var histories = new Histories(1 << 20);
        ALIKE.forEach(spec -> assertSameBits(SOLUTION, spec, histories));
        assertThat(histories.made()).isEqualTo(1);
    }

    @Test
    void otherGapsErrorsShockSizesOrParametersMakeAnother() {
        var histories = new Histories(1 << 20);
        for (int pass = 0; pass < 2; pass++) {
            UNLIKE.forEach(spec -> assertSameBits(SOLUTION, spec, histories));
            assertThat(histories.made()).isEqualTo(UNLIKE.size());
        }
        assertSameBits(Solver.solve(SMALL.model(), Map.of("std_e_y", 2.0)), UNLIKE.get(0), histories);
        assertThat(histories.made()).isEqualTo(UNLIKE.size() + 1);
    }

    @Test
    void theLeastRecentGoesWhenThereIsNoRoom() {
        var histories = new Histories(30_000);
        UNLIKE.forEach(spec -> Projection.of(SOLUTION, spec, histories));
        Projection.of(SOLUTION, UNLIKE.get(UNLIKE.size() - 1), histories);
        assertThat(histories.made()).isEqualTo(UNLIKE.size());
        Projection.of(SOLUTION, UNLIKE.get(0), histories);
        assertThat(histories.made()).isEqualTo(UNLIKE.size() + 1);
    }

    @Test
    void bandsEqualThoseOfThePlainBackwardPass() {
        List<ProjectionSpec> specs = new ArrayList<>(ALIKE);
        specs.addAll(UNLIKE);
        specs.add(spec(SMALL.data(), new Tune.Soft("y", path(1, 1, 1, 1, 1, 1, 1, 1, 1), 0.3, false)));
        for (ProjectionSpec spec : specs) {
            ProjectionResult result = Projection.of(SOLUTION, spec);
            List<Series> bands = result.std().series();
            for (int output = 0; output < bands.size(); output++) {
                for (int t = 0; t < spec.length(); t++) {
                    var alone = new Combination(List.of(new Combination.Term(t, output, 1)));
                    assertThat(Math.pow(bands.get(output).value(t), 2))
                            .isCloseTo(Math.pow(result.stdOf(List.of(alone))[0], 2), within(1e-10));
                }
            }
        }
    }

    @Test
    void aStateThatJoinsLateStillShowsAContradictionOfTheData() {
        Economy economy = Economy.of("""
                var y g echo; varexo e u;
                model(linear); y = 0.7*y(-1) + 0.3*g(-1) + e + u/3; g = 0.9*g(-1) + u; echo = y(-1)/3; end;
                shocks; var e; stderr 1.3; var u; stderr 0.7; end;
                varobs y;
                """, Series.of("y", FROM, 1, 2, 3, 6));
        assertThat(economy.forecast(fix("echo", path(0, 1, 2)))
                        .std()
                        .get("echo")
                        .at(START))
                .isZero();
        assertThatThrownBy(() -> economy.forecast(fix("echo", path(0, 5)))).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> economy.forecast(fix("echo", path(1, 5)))).isInstanceOf(InvalidInputException.class);
    }

    private static void assertSameBits(Solution solution, ProjectionSpec spec, Histories histories) {
        ProjectionResult warm = Projection.of(solution, spec, histories);
        ProjectionResult cold = Projection.of(solution, spec, new Histories(0));
        assertThat(warm.logLikelihood()).isEqualTo(cold.logLikelihood());
        for (String name : cold.series().names()) {
            assertThat(warm.series().get(name).values())
                    .containsExactly(cold.series().get(name).values());
            assertThat(warm.std().get(name).values())
                    .containsExactly(cold.std().get(name).values());
        }
    }

    private static Databank withY(double... values) {
        return Databank.of(
                Series.of("y", FROM, values),
                SMALL.data().get("p"),
                SMALL.data().get("i"));
    }

    private static ProjectionSpec spec(Databank data, Tune... tunes) {
        List<Observable> observables = SMALL.model().observables().stream()
                .map(name -> new Observable(name, 0))
                .toList();
        return new ProjectionSpec(
                FROM, START, 8, data, observables, SMALL.model().pairedShocks(), List.of(tunes));
    }
}
