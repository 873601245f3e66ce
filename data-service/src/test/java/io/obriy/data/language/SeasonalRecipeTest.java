package io.obriy.data.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.data.seasonal.Diagnostics;
import io.obriy.data.transform.Alignment;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.testkit.OutsideFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeasonalRecipeTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            airpassengers | x11_only      | 0.01 | , model="none", seasonal_filter="3x5", trend_filter=13
            us_gdp        | x11_only      | 0.01 | , model="none", seasonal_filter="3x5"
            airpassengers | airline_x11   | 0.01 | , transform="log", model="airline", outliers="none"
            us_gdp        | airline_x11   | 0.01 | , transform="log", model="(0,1,1)(0,1,1)", outliers="none"
            airpassengers | airline_seats | 0.01 | , "seats", transform="log", model="airline", outliers="none"
            us_gdp        | airline_seats | 0.01 | , "seats", transform="log", model="airline", outliers="none"
            airpassengers | automatic_x11 | 0.01 | ~~
            us_gdp        | automatic_x11 | 0.5  | ~~
            us_gdp        | automatic_x11 | 0.01 | , outliers="ao ls"
            """)
    void matchesTheCensusBureau(String file, String column, double percent, String options) throws IOException {
        Series expected = census(file, column);
        Series adjusted = evaluate("y = x13(x" + options + ")", census(file, "raw"))
                .databank()
                .get("y");
        assertThat(adjusted.start()).isEqualTo(expected.start());
        double largest = IntStream.range(0, expected.length())
                .mapToDouble(t -> 100 * Math.abs(adjusted.value(t) / expected.value(t) - 1))
                .max()
                .orElseThrow();
        System.out.printf("X-13 %s %s%s: %.7f%%%n", file, column, options, largest);
        assertThat(largest).isLessThan(percent);
    }

    @Test
    void theAirlineModelHasThePublishedCoefficients() throws IOException {
        // Exact maximum likelihood on Box and Jenkins's series G.
        Diagnostics found = diagnostics(
                "y = x13(x, transform='log', model='airline', outliers='none')", census("airpassengers", "raw"));
        assertThat(found.arima().coefficients().get("ma1")).isCloseTo(0.4018, within(5e-4));
        assertThat(found.arima().coefficients().get("sma1")).isCloseTo(0.5569, within(5e-4));
        assertThat(found.x11().m()).hasSize(11);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x11", "seats"})
    void anOrthodoxEasterEffectIsFoundAndRemoved(String method) {
        Series x = monthly(t -> 0.1 * shareOfWeekBeforeOrthodoxEaster(t));
        String recipe = "y = x13(x, '" + method + "', 'log', 'airline', 'none', easter='%s', easter_days=7)";
        Diagnostics.Effect orthodox =
                diagnostics(recipe.formatted("orthodox"), x).calendar().get(0);
        assertThat(orthodox.coefficient()).isCloseTo(0.1, within(0.005));
        assertThat(diagnostics(recipe.formatted("western"), x).calendar().get(0).tValue())
                .isLessThan(orthodox.tValue() / 5);
        Series growth = evaluate(recipe.formatted("orthodox") + "\nz = dlog(y)", x)
                .databank()
                .get("z");
        assertThat(Arrays.stream(growth.values()).map(Math::abs).max().orElseThrow())
                .isLessThan(0.015);
    }

    @Test
    void aWorkingDayEffectIsFoundAndAnAbsentEasterIsTestedAway() {
        Series x = monthly(t -> t.firstDay()
                .datesUntil(t.lastDay().plusDays(1))
                .mapToDouble(day -> day.getDayOfWeek().getValue() > 5 ? -0.025 : 0.01)
                .sum());
        List<Diagnostics.Effect> effects = diagnostics(
                        "y = x13(x, transform='log', trading_days='wd', easter='western', calendar_test='aic')", x)
                .calendar();
        assertThat(effects)
                .extracting(Diagnostics.Effect::name)
                .contains("weekday")
                .doesNotContain("easter");
        assertThat(effects)
                .filteredOn(effect -> effect.name().equals("weekday"))
                .singleElement()
                .satisfies(effect -> assertThat(effect.coefficient()).isCloseTo(0.01, within(0.001)));
    }

    @ParameterizedTest
    @CsvSource({"x11,log,*", "x11,none,+", "seats,log,*", "seats,none,+"})
    void theComponentsMakeUpTheSeriesAndAShiftIsInTheTrend(String method, String transform, String operator) {
        Series x = monthly(t -> t.year() >= 2015 ? 0.2 : 0);
        String call = "(x, '" + method + "', '" + transform
                + "', outliers='none', trading_days='td', known_outliers='LS 2015-01, AO 2040-01')";
        String recipe = "t = x13_trend%1$s\ny = t %2$s x13_seasonal%1$s %2$s x13_irregular%1$s\njump = dlog(t)"
                .formatted(call, operator);
        RecipeResult result = evaluate(recipe, x);
        assertThat(result.databank().get("y").values()).containsExactly(x.values(), within(1e-6));
        assertThat(result.databank().get("jump").at(Period.month(2015, 1))).isCloseTo(0.2, within(0.03));
        assertThat(result.diagnostics().get(0).x13().outliers()).singleElement().satisfies(shift -> {
            assertThat(shift.period()).hasToString("2015-01");
            assertThat(shift.tValue()).isGreaterThan(5);
        });
    }

    /** Meeus's rule for the Julian Easter, moved 13 days to the civil calendar. */
    private static double shareOfWeekBeforeOrthodoxEaster(Period month) {
        int year = month.year();
        int moon = (19 * (year % 19) + 15) % 30;
        int sunday = (2 * (year % 4) + 4 * (year % 7) - moon + 34) % 7;
        LocalDate easter = LocalDate.of(year, 3, 22).plusDays(moon + sunday + 13);
        return easter.minusDays(7)
                        .datesUntil(easter)
                        .filter(day -> day.getMonthValue() == month.positionInYear())
                        .count()
                / 7.0;
    }

    private static Series monthly(ToDoubleFunction<Period> logEffect) {
        var random = new Random(4);
        Period start = Period.month(2002, 1);
        return Alignment.tabulate(
                "x",
                start,
                Period.month(2024, 12),
                t -> 100
                        * Math.exp(0.002 * t.since(start)
                                + 0.1 * Math.sin(t.positionInYear())
                                + 0.002 * random.nextGaussian()
                                + logEffect.applyAsDouble(t)));
    }

    private static Series census(String file, String column) throws IOException {
        List<String[]> rows = Files.readAllLines(OutsideFiles.path("x13/" + file + ".csv")).stream()
                .map(line -> line.split(",", -1))
                .toList();
        int at = List.of(rows.get(0)).indexOf(column);
        return Series.of(
                "x",
                Period.parse(rows.get(1)[0]),
                rows.stream()
                        .skip(1)
                        .mapToDouble(row -> Double.parseDouble(row[at]))
                        .toArray());
    }

    private static Diagnostics diagnostics(String recipe, Series x) {
        return evaluate(recipe, x).diagnostics().get(0).x13();
    }

    private static RecipeResult evaluate(String recipe, Series x) {
        return Recipe.read(recipe).evaluate(Inputs.of(Databank.of(x)), Cut.NONE);
    }
}
