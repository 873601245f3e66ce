package io.obriy.standalone.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The page, on made-up backtests. */
class PageTest {

    private static final Period ORIGIN = Period.quarter(2016, 1);
    private static final Period LAST = Period.quarter(2026, 3);

    @Test
    void theVerdictsFollowTheRuns() {
        String page = page((entrant, exercise) ->
                exercise.to().equals(LAST) ? backtest(exercise, 1.004, 1.0) : backtest(exercise, 0.55, 0.9));

        assertThat(page)
                .contains(
                        "| QPM, CPI y/y | target: at most 0.60 | 0.550, met | 1.004, **missed** |",
                        "| BVAR MA_TOT, CPI q/q | target: at most 1.00 | 0.550, met | 1.004, **missed** |",
                        "| aim: the paper's 0.52 | 0.550, **missed** |",
                        "| aim: the paper's 0.90 | 0.550, met |",
                        "| aim: covers 80 to 97% | 90% of 80, met | 100% of 80, **missed** |",
                        "No origin failed.",
                        "no outside forecast")
                .doesNotContain("{{", "null", "NaN");
    }

    @Test
    void thePapersRowsStandBesideOursOnTheirOwnWindowsAlone() {
        List<String> asked = new ArrayList<>();
        String page = page((entrant, exercise) -> {
            asked.add(entrant + " " + exercise);
            return backtest(exercise, entrant == Entrant.QPM_CONCEDED ? 0.25 : 0.75, 0.9);
        });

        assertThat(page).contains("""
                | CPI y/y | Table 7 | 0.24 | 0.31 | 0.41 | 0.55 | 0.65 | 0.79 | 0.62 | 0.56 | 0.52 |
                | CPI y/y | here, all concessions | 0.25\\* | 0.25 |""", "| CPI y/y | here | 0.75\\* | 0.75 |");
        assertThat(page.substring(page.indexOf("## 2023 onward"))).doesNotContain("| Table");
        assertThat(asked).doesNotHaveDuplicates();
        assertThat(page).contains("rests on " + asked.size() + " backtests");
    }

    @Test
    void failedOriginsAndOutsideForecastsAreShown() {
        String page = page((entrant, exercise) -> {
            Backtest plain = backtest(exercise, 0.5, 0.9);
            return new Backtest(
                    plain.scores(),
                    Map.of("bank", Map.of("pi4", plain.of("pi4"))),
                    entrant == Entrant.WEIGHTED ? List.of(ORIGIN) : List.of(),
                    List.of(new Backtest.Origin(ORIGIN.plus(1), List.of("gdp"))));
        });

        assertThat(page)
                .contains(
                        "are not scored: Combined, by past errors at 2016-Q1.",
                        "a true vintage of some series are 2016-Q2.",
                        "| bank, CPI y/y | 2023-Q1 to 2026-Q3 | 0.50");
    }

    @Test
    void aHorizonWithoutOutcomesLeavesNoMean() {
        assertThat(Figures.of(Arrays.asList(0.5, null)).cells()).containsExactly("0.50", "–", "–");
    }

    @Test
    void annualErrorsAddUpTheLastFourQuartersOfOriginsThatHaveThem() {
        List<Scores.Miss> errors = new ArrayList<>();
        for (int horizon = 1; horizon <= 5; horizon++) {
            errors.add(new Scores.Miss(ORIGIN, horizon, 10, horizon, 8.0));
        }
        errors.add(new Scores.Miss(ORIGIN.plus(1), 1, 10, 7, 10.0));
        Scores scores = scores(5, 1, 1, errors);

        List<Double> ratios = scores.relativeOverAYear().values();
        assertThat(ratios.get(0)).isCloseTo(Math.sqrt((1 + 49) / 4.0), within(1e-12));
        assertThat(ratios.get(1)).isCloseTo((1 + 2) / 4.0, within(1e-12));
        assertThat(ratios.get(4)).isCloseTo((2 + 3 + 4 + 5) / 8.0, within(1e-12));
        assertThat(scores.benchmarkBias().values()).containsExactly(1.0, 2.0, 2.0, 2.0, 2.0);
    }

    @Test
    void anEditionKeepsItsGrowthAndEndsAtTodaysLevel() {
        Series today = Series.of("gdp", ORIGIN, new double[] {290, 310, 330});
        Series edition = Series.of("gdp_as_of_2016_10", ORIGIN, new double[] {50, 62, Double.NaN});

        Series rebased = Extras.inPricesOf(today, edition);
        assertThat(rebased.name()).isEqualTo("gdp");
        assertThat(rebased.trimmed().values()).containsExactly(250, 310);
    }

    private static String page(BiFunction<Entrant, Exercise, Backtest> runner) {
        return new Page(new Results(runner), LAST).text();
    }

    private static Backtest backtest(Exercise exercise, double ratio, double covered) {
        Scores scores = scores(exercise.horizon(), ratio, covered, List.of(new Scores.Miss(ORIGIN, 1, 3, 1, 1.0)));
        return new Backtest(
                exercise.variables().stream().collect(Collectors.toMap(name -> name, name -> scores)),
                null,
                List.of(),
                List.of());
    }

    /** Ten outcomes at each horizon, and tests that reject at the first alone. */
    private static Scores scores(int horizon, double ratio, double covered, List<Scores.Miss> errors) {
        List<Double> pValues = new ArrayList<>(Collections.nCopies(horizon, 0.5));
        pValues.set(0, 0.1);
        List<Integer> counts = Collections.nCopies(horizon, 10);
        return new Scores(
                counts,
                Collections.nCopies(horizon, ratio),
                pValues,
                Collections.nCopies(horizon, 0.0),
                pValues,
                counts,
                Map.of("90", Collections.nCopies(horizon, covered)),
                errors);
    }
}
