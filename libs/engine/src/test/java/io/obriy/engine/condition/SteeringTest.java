package io.obriy.engine.condition;

import static io.obriy.engine.condition.Economy.SMALL;
import static io.obriy.engine.condition.Economy.ahead;
import static io.obriy.engine.condition.Economy.announce;
import static io.obriy.engine.condition.Economy.fix;
import static io.obriy.engine.condition.Economy.path;
import static io.obriy.engine.condition.Economy.quarter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.tune.Tune;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

/** Tunes ahead, against the small model's equations stacked over 150 quarters and solved as one linear system. */
class SteeringTest {

    private static final Offset<Double> EXACT = within(1e-9);
    private static final List<String> NAMES = List.of("y", "pi", "i");
    private static final double[] LAST_DATA = {1, 4, 4};

    /** Perfect foresight from a state, with known demand shocks, and the policy rule replaced where a rate is given. */
    private static double[][] foresee(double[] before, Map<Integer, Double> demand, Map<Integer, Double> rate) {
        int periods = 150;
        double[][] lagged = {{-0.6, 0, 0}, {0, -0.6, 0}, {0, 0, -0.5}};
        double[][] current = {{1, 0, 0.2}, {-0.1, 1, 0}, {-0.25, 0, 1}};
        double[][] led = {{-0.2, -0.2, 0}, {0, -0.4, 0}, {0, -0.9, 0}};
        double[] constant = {0.2, 0, -0.3};
        double[] steady = {0, 2, 3};
        SimpleMatrix system = new SimpleMatrix(3 * periods, 3 * periods);
        SimpleMatrix right = new SimpleMatrix(3 * periods, 1);
        for (int row = 0; row < 3 * periods; row++) {
            int t = row / 3;
            int equation = row % 3;
            if (equation == 2 && rate.containsKey(t)) {
                system.set(row, row, 1);
                right.set(row, rate.get(t));
                continue;
            }
            double known = constant[equation] + (equation == 0 ? demand.getOrDefault(t, 0.0) : 0);
            for (int v = 0; v < 3; v++) {
                system.set(row, 3 * t + v, current[equation][v]);
                if (t > 0) {
                    system.set(row, 3 * t + v - 3, lagged[equation][v]);
                } else {
                    known -= lagged[equation][v] * before[v];
                }
                if (t < periods - 1) {
                    system.set(row, 3 * t + v + 3, led[equation][v]);
                } else {
                    known -= led[equation][v] * steady[v];
                }
            }
            right.set(row, known);
        }
        SimpleMatrix path = system.solve(right);
        path.reshape(periods, 3);
        return path.toArray2();
    }

    private static void assertFollows(Databank result, int firstQuarter, int lastQuarter, double[][] path) {
        for (int quarter = firstQuarter; quarter <= lastQuarter; quarter++) {
            for (int v = 0; v < 3; v++) {
                assertThat(result.get(NAMES.get(v)).at(quarter(quarter)))
                        .as("%s in quarter %d", NAMES.get(v), quarter)
                        .isCloseTo(path[quarter - firstQuarter][v], EXACT);
            }
        }
    }

    @Test
    void noTunesGiveThePlainForecast() {
        assertFollows(SMALL.forecast().series(), 1, 8, foresee(LAST_DATA, Map.of(), Map.of()));
    }

    @Test
    void anticipatedTunesArePerfectForesight() {
        Databank result = SMALL.forecast(announce(1, "i", path(2, 5, 5, 5)), new Tune.Shock("e_y", path(3, -1), true))
                .series();
        assertFollows(result, 1, 8, foresee(LAST_DATA, Map.of(2, -1.0), Map.of(1, 5.0, 2, 5.0, 3, 5.0)));
    }

    @Test
    void aSurpriseIsLearntInItsOwnPeriodAndAnAnnouncedPathStillHolds() {
        Databank result = SMALL.forecast(
                        announce(1, "i", path(1, 5, 5, 5, 5)), new Tune.Shock("e_y", path(3, -1), false))
                .series();
        double[][] unaware = foresee(LAST_DATA, Map.of(), Map.of(0, 5.0, 1, 5.0, 2, 5.0, 3, 5.0));
        assertFollows(result, 1, 2, unaware);
        assertFollows(result, 3, 8, foresee(unaware[1], Map.of(0, -1.0), Map.of(0, 5.0, 1, 5.0)));
    }

    @Test
    void aPathAnnouncedInQuarterThreeLeavesQuartersOneAndTwoAlone() {
        Databank result = SMALL.forecast(announce(3, "i", path(4, 6, 6))).series();
        double[][] plain = foresee(LAST_DATA, Map.of(), Map.of());
        assertFollows(result, 1, 2, plain);
        assertFollows(result, 3, 8, foresee(plain[1], Map.of(), Map.of(1, 6.0, 2, 6.0)));
    }

    @Test
    void aSurprisePathIsSolvedQuarterByQuarter() {
        ProjectionResult result = SMALL.forecast(fix("i", path(1, 6, 7)));
        double[][] first = foresee(LAST_DATA, Map.of(), Map.of(0, 6.0));
        assertFollows(result.series(), 1, 1, first);
        assertFollows(result.series(), 2, 8, foresee(first[0], Map.of(), Map.of(0, 7.0)));
        assertThat(Arrays.copyOf(ahead(result.std(), "i"), 2)).containsExactly(new double[2], EXACT);
        assertThat(result.tunedShocks()).extracting(TunedShock::shock).containsExactly("e_i", "e_i");
        assertThat(result.tunedShocks().get(1).standardDeviations()).isGreaterThan(2);
    }

    @Test
    void oneTargetIsSplitOverItsShocksByTheirVariances() {
        Economy sum = Economy.of(
                "var x; varexo a b c; model(linear); x = a + 2*b + c; end; shocks; var a = 4; var b = 1; var c = 9; end;");
        Databank result = sum.forecast(fix("x", path(1, 8), "a", "b")).series();
        assertThat(result.get("a").at(quarter(1))).isCloseTo(4, EXACT);
        assertThat(result.get("b").at(quarter(1))).isCloseTo(2, EXACT);
        assertThat(result.get("c").at(quarter(1))).isCloseTo(0, EXACT);

        Databank resized = sum.forecast(8, Map.of("a", path(2, 0)), fix("x", path(2, 8), "a", "b"))
                .series();
        assertThat(resized.get("b").at(quarter(2))).isCloseTo(4, EXACT);
        assertThat(ahead(sum.forecast(2, Map.of("a", path(2, 0))).std(), "x"))
                .containsExactly(new double[] {Math.sqrt(17), Math.sqrt(13)}, EXACT);
    }

    @Test
    void anAnnualAverageTakesTheSmallestShocks() {
        Economy persistent = Economy.of(
                "var x (shock='e'); varexo e; model(linear); x = 0.5*x(-1) + e; end; shocks; var e = 1; end;");
        double[] effects = {1.875 / 4, 1.75 / 4, 1.5 / 4, 1.0 / 4};
        double squares = Arrays.stream(effects).map(effect -> effect * effect).sum();
        Databank result = persistent
                .forecast(4, Map.of(), fix("x", Map.of(Period.year(2026), 1.0)))
                .series();
        assertThat(ahead(result, "e"))
                .containsExactly(
                        Arrays.stream(effects).map(effect -> effect / squares).toArray(), EXACT);
    }

    @Test
    void tunesOfEveryKindHoldTogether() {
        Databank result = SMALL.forecast(
                        fix("pi", Map.of(Period.year(2026), 5.0, quarter(4), 3.0)),
                        new Tune.Fix("p", path(6, 2.5), List.of(), false, null, Tune.Transform.YEAR_ON_YEAR),
                        announce(2, "i", path(3, 6, 6)),
                        new Tune.Fix("real", path(7, 2), List.of(), true),
                        new Tune.Soft("y", path(1, 0), 0.3, false),
                        fix("e_y", path(5, 0.4)))
                .series();
        double[] inflation = ahead(result, "pi");
        assertThat(Arrays.stream(inflation, 0, 4).average().orElseThrow()).isCloseTo(5, EXACT);
        assertThat(inflation[3]).isCloseTo(3, EXACT);
        assertThat(ahead(result, "p")[5] - ahead(result, "p")[1]).isCloseTo(2.5, EXACT);
        assertThat(Arrays.copyOfRange(ahead(result, "i"), 2, 4)).containsExactly(new double[] {6, 6}, EXACT);
        assertThat(ahead(result, "real")[6]).isCloseTo(2, EXACT);
        assertThat(ahead(result, "e_y")[4]).isCloseTo(0.4, EXACT);
    }

    @Test
    void anAnticipatedValueWithNoShockOfItsOwnTakesTheLikeliestAnnouncedMix() {
        Economy forward = Economy.of("""
                var x level; varexo e; model(linear); x = 0.5*x(+1) + e; level = x + x(-1); end;
                shocks; var e = 1; end;""");
        // With both shocks announced, level(2) = e(1) + 1.5 e(2).
        Databank exact = forward.forecast(new Tune.Fix("level", path(2, 3.25), List.of(), true))
                .series();
        assertThat(Arrays.copyOf(ahead(exact, "e"), 3)).containsExactly(new double[] {1, 1.5, 0}, EXACT);
        assertThat(ahead(exact, "x")[0]).isCloseTo(1.75, EXACT);
        Databank soft =
                forward.forecast(new Tune.Soft("level", path(2, 4.25), 1, true)).series();
        assertThat(ahead(soft, "level")[1]).isCloseTo(3.25, EXACT);
    }

    @Test
    void anAnnouncedMixAllowsForAnAnnouncedPath() {
        Databank result = SMALL.forecast(
                        announce(1, "i", path(1, 5, 5, 5)), new Tune.Fix("real", path(3, 3), List.of(), true))
                .series();
        assertThat(ahead(result, "real")[2]).isCloseTo(3, EXACT);
        // Announcing the shocks that it found gives the same path, so none of them was a surprise.
        Tune[] found = List.of("e_y", "e_pi", "e_i").stream()
                .map(shock -> new Tune.Shock(shock, path(1, ahead(result, shock)), true))
                .toArray(Tune[]::new);
        assertThat(ahead(SMALL.forecast(found).series(), "y")).containsExactly(ahead(result, "y"), EXACT);
    }

    @Test
    void aShorterHorizonChangesNoNumber() {
        Tune[] tunes = {announce(1, "i", path(5, 6, 6)), new Tune.Soft("y", path(2, 0, 0, 0, 0), 0.5, false)};
        ProjectionResult brief = SMALL.forecast(3, Map.of(), tunes);
        ProjectionResult full = SMALL.forecast(12, Map.of(), tunes);
        assertThat(ahead(brief.series(), "pi")).containsExactly(Arrays.copyOf(ahead(full.series(), "pi"), 3), EXACT);
        assertThat(ahead(brief.std(), "pi")).containsExactly(Arrays.copyOf(ahead(full.std(), "pi"), 3), EXACT);
        assertThat(brief.warnings()).anyMatch(warning -> warning.contains("past the horizon"));
    }
}
