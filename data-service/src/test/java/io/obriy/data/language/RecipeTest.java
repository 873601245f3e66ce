package io.obriy.data.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.obriy.data.function.Functions;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipeTest {

    private static final Inputs INPUTS = Inputs.of(Databank.of(
            Series.of("q", Period.quarter(2020, 1), 1, 2, 4, 8),
            Series.of("holed", Period.quarter(2020, 2), 10, Double.NaN, 30, 40),
            Series.of("m", Period.month(2019, 12), 9, 1, 2, 3, 4, 5, 6, 7),
            Series.of("U.S. CPI, s.a.", Period.year(2019), 3),
            Series.of("a", Period.year(2019), 5, 6),
            Series.of("ВВП, млн", Period.year(2019), 7)));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            1 + 2*q^2/4 - 1                    | 2020-Q1 | 0.5 2 8 32
            -q^2                               | 2020-Q1 | -1 -4 -16 -64
            2^-1 * q - 2^3^0                   | 2020-Q1 | -1.5 -1 0 2
            log(exp(q)) / log(exp(2))          | 2020-Q1 | 0.5 1 2 4
            q + holed                          | 2020-Q2 | 12 NaN 38
            holed^0                            | 2020-Q2 | 1 NaN 1 1
            lag(q)                             | 2020-Q2 | 1 2 4 8
            lag(q, -2)                         | 2019-Q3 | 1 2 4 8
            diff(q, n=2)                       | 2020-Q3 | 3 6
            movavg(q, 2)                       | 2020-Q2 | 1.5 3 6
            movsum(n=2, x=holed)               | 2021-Q1 | 70
            cumsum(q)                          | 2020-Q1 | 1 3 7 15
            cumsum(holed)                      | 2020-Q2 | 10
            quarterly(m)                       | 2020-Q1 | 2 5
            quarterly(m, "sum")                | 2020-Q1 | 6 15
            quarterly(m, method='last')        | 2019-Q4 | 9 3 6
            annual(quarterly(q))               | 2020    | 3.75
            between(q, "2020-Q2", "2020-Q3")   | 2020-Q2 | 2 4
            between(m, to="2019")              | 2019-12 | 9
            values("2016-Q4", 12, -1, 1/2)     | 2016-Q4 | 12 -1 0.5
            overlay(holed, q)                  | 2020-Q1 | 1 10 4 30 40
            overlay(2*between(q, "2030"), q)   | 2020-Q1 | 1 2 4 8
            first(log(absent), 2*a, q)         | 2019    | 10 12
            any.`ВВП, млн`                     | 2019    | 7
            2 * `U.S. CPI, s.a.`               | 2019    | 6
            sqrt(abs(-q*q))                    | 2020-Q1 | 1 2 4 8
            lead(q)                            | 2019-Q4 | 1 2 4 8
            dlog(q, 2) / ln(2)                 | 2020-Q3 | 2 2
            pct(q, 2)                          | 2020-Q3 | 300 300
            qoq(q)                             | 2020-Q2 | 100 100 100
            yoy(overlay(q, holed))             | 2021-Q1 | 3900
            pct_annualized(q)                  | 2020-Q2 | 1500 1500 1500
            movavg_centered(q, 2)              | 2020-Q2 | 2.25 4.5
            movavg_centered(3*q, 3)            | 2020-Q2 | 7 14
            chain(values("2020-01", 10, -50))  | 2019-12 | 100 110 55
            chain(values("2020-01", 110, 50), "index") | 2019-12 | 100 110 55
            chain(q, "ratio", values("2020-Q2", 6)) | 2019-Q4 | 3 3 6 24 192
            chain(holed)                       | 2020-Q1 | 100 110
            chain_yoy(values("2021-Q1", 10, 0, 50, 0, 100), base=q) | 2020-Q1 | 1 2 4 8 1.1 2 6 8 2.2
            chain_yoy(values("2020-Q3", 100, 300), base=q) | 2019-Q3 | 2 2 1 2 4 8
            ytd(q)                             | 2020-Q1 | 1 3 7 15
            from_ytd(values("2019-Q3", 5, 9, 2, 3)) | 2019-Q4 | 4 2 1
            from_ytd(q, "mean")                | 2020-Q1 | 1 3 8 20
            rebase(q, "2020-Q2")               | 2020-Q1 | 50 100 200 400
            rebase(q, "2020", 15)              | 2020-Q1 | 4 8 16 32
            rebase(q, "2020-Q2", 3, to="2020-Q3") | 2020-Q1 | 1 2 4 8
            splice(values("2020-Q2", 10, 40), q) | 2020-Q1 | 5 10 40 80
            splice(holed, q, method="difference") | 2020-Q1 | 9 10 NaN 30 40
            weighted_mean(q, 3, holed, 1)      | 2020-Q2 | 4 NaN 13.5
            weighted_mean(q, a, 0*q, 2)        | 2020-Q1 | 0.75 1.5 3 6
            weighted_index(q^3, 1, 0*q + 7, 2) | 2020-Q1 | 100 200 400 800
            fill(holed)                        | 2020-Q2 | 10 20 30 40
            fill(holed, "previous")            | 2020-Q2 | 10 10 30 40
            quarterly(m, incomplete="keep")    | 2019-Q4 | 9 2 5 7
            quarterly(m, "max")                | 2020-Q1 | 3 6
            denton(values("2020", 30), q)      | 2020-Q1 | 2 4 8 16
            denton(values("2020", 3), to="quarterly", method="mean") | 2020-Q1 | 3 3 3 3
            hp_trend(q, 1e14, sides=1)         | 2020-Q1 | 1 2 3.8333333333 7.2
            hp_trend(q, level=values("2020-Q1", 0, 1), growth=values("2020-Q1", 2, 1, 1, 1)) | 2020-Q1 | 0 1 2 3
            hp_trend(q, 1e14)                  | 2020-Q1 | 0.3 2.6 4.9 7.2
            hp_gap(q, lambda=1e14)             | 2020-Q1 | 0.7 -0.6 -0.9 0.8
            """)
    void computes(String expression, String start, String values) {
        Series y = evaluate("y = " + expression).databank().get("y");
        double[] expected =
                Stream.of(values.split(" ")).mapToDouble(Double::parseDouble).toArray();
        assertThat(y.start()).hasToString(start);
        assertThat(y.values()).usingComparatorWithPrecision(1e-9).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            y = q + m                   | 7  | 'q' is quarterly and 'm' is monthly. Convert the finer one with quarterly(m)
            y = overlay(q, a)           | 5  | The frequencies differ
            y = log(q - 2)              | 5  | log of -1.0, the value of 'q - 2' in 2020-Q1
            y = log(q - 1)              | 5  | log of 0.0
            y = exp(1000*q)             | 5  | exp of 1000.0
            y = 1/(q - 4)               | 6  | Division by zero in 2020-Q3
            y = (-q)^0.5                | 9  | not a finite number in 2020-Q1
            y = movsum(0*q + 1e308, 2)  | 5  | too large
            y = quarterly(a)            | 5  | cannot be aggregated
            y = hp_gap(m)               | 5  | lambda
            y = hp_gap(a, 100)          | 5  | needs 3 values
            y = hp_gap(q, 0)            | 15 | a positive number
            y = hp_gap(q, lamda=1)      | 15 | Did you mean 'lambda'?
            y = hp_gap(q, level=q, growth=q) | 5 | contradict each other
            y = hp_gap(q, level_weight=2) | 5 | no effect without 'level'
            y = x13(q, easter="ortodox") | 12 | Did you mean "orthodox"?
            y = x13(q, outlier="ao")    | 12 | Did you mean 'outliers'?
            y = x13(q, "seats", model="none") | 5 | need an ARIMA model
            y = log("Real GDP")         | 9  | back quotes
            y = pct(q - 1)              | 5  | zero in 2020-Q1
            y = mom(q)                  | 5  | not monthly
            y = chain(q - 2, "index")   | 5  | Check the unit
            y = rebase(holed, "2020")   | 5  | not complete in 2020
            y = splice(q, lag(q, 9))    | 5  | no period in common
            y = weighted_mean(q, 1, q)  | 5  | pairs
            y = weighted_mean(q, 0)     | 5  | sum to 0.0
            y = denton(a, holed, "last") | 5 | no value in 2020-Q3
            y = denton(q, a)            | 5  | no finer
            y = chow_lin(a, q)          | 5  | too few
            y = lag(q, 1.5)             | 12 | a whole number
            y = lag(q, q)               | 12 | a whole number
            y = lag(q, 1, 2)            | 15 | too many arguments
            y = lag(q, x=q)             | 12 | given twice
            y = lag(n=1, q)             | 14 | follows a named one
            y = movavg(q)               | 5  | needs its argument 'n'
            y = annual(q, "avg")        | 15 | "mean", "sum", "last"
            y = between(q, "2021", "2020") | 5 | 2021 is after 2020
            y = values("9999", 1, 2)    | 5  | outside the years
            y = first(q, 1)             | 5  | one or more series
            y = hp_trnd(q)              | 5  | Did you mean 'hp_trend'?
            y = holled                  | 5  | Did you mean 'holed'?
            y = q * "2"                 | 9  | a series or a number
            y = 1e999 * q               | 5  | too large
            y = 3                       | 1  | a constant
            y = q;                      | 6  | semicolon
            y = log(q                   | 10 | not closed
            y = q q                     | 7  | not expected
            use a b                     | 7  | one dataset
            """)
    void explains(String line, int column, String message) {
        assertThat(faults("# A comment\r\n" + line)).singleElement().satisfies(fault -> {
            assertThat(fault.describe()).contains(message);
            assertThat(fault.line()).isEqualTo(2);
            assertThat(fault.column()).isEqualTo(column);
        });
    }

    @Test
    void reportsEveryFaultOnceAndNoneThatFollowsFromAnother() {
        assertThat(faults("""
                        b = log(q
                        c = b + 1
                        d = lg(q) + lag(q, "x")
                        c = q
                        e = q +
                        f = $
                        """)).extracting(Fault::line).containsExactly(1, 3, 3, 4, 5, 6);
        assertThat(faults("b = log(-q)\nc = b + 1\nd = q + m\ne = f\nf = q"))
                .extracting(Fault::line)
                .containsExactly(1, 3, 4);
    }

    @Test
    void stepsConstantsAndLongLines() {
        RecipeResult result = evaluate("""
                use us-macro.2
                _weight = 1/4
                _shifted = lag(q,
                    n = 1)   # a named argument, not a definition
                q = _weight * q
                    + (1 - _weight) * _shifted
                use = 4 * q
                """);
        assertThat(result.databank().names()).containsExactly("q", "use");
        assertThat(result.databank().get("use").values()).containsExactly(5, 10, 20);
        assertThat(Recipe.read("use us-macro.2\ny = x + other.z").references())
                .containsExactly(new Reference("us-macro.2", "x"), new Reference("other", "z"));
    }

    @Test
    void absencePassesThroughStepsToWhatNeedsThem() {
        String steps = "optional _step = 2 * nothing\noptional left_out = _step\nkept = first(_step, q)\n";
        RecipeResult result = evaluate(steps);
        assertThat(result.databank().names()).containsExactly("kept");
        assertThat(result.warnings()).singleElement().asString().contains("'left_out'", "'nothing'");
        assertThat(faults(steps + "needed = left_out"))
                .singleElement()
                .extracting(Fault::cause)
                .asString()
                .contains("'nothing'");
        assertThat(faults("optional y = log(-q)")).hasSize(1);
    }

    @Test
    void untilHidesEveryPeriodThatHasNotEnded() {
        RecipeResult result = Recipe.read("ahead = lag(q, -1)\nyear = a\nmonth = m\noptional late = holed")
                .evaluate(INPUTS, Cut.at(Period.quarter(2020, 1)));
        assertThat(result.databank().series())
                .extracting(series -> series.end().toString())
                .containsExactly("2019-Q4", "2019", "2020-03");
        assertThat(result.warnings()).singleElement().asString().contains("up to 2020-Q1");
    }

    @Test
    void lagsAreInEachInputsOwnPeriodsAndAnExemptInputIsWhole() {
        var cut = new Cut(Period.quarter(2020, 2), Map.of("q", 1, "m", 2), Set.of("holed"));
        assertThat(Recipe.read("w = q\nx = m\ny = holed\nz = a")
                        .evaluate(INPUTS, cut)
                        .databank()
                        .series())
                .extracting(series -> series.end().toString())
                .containsExactly("2020-Q1", "2020-04", "2021-Q1", "2019");
    }

    @Test
    void aDoubtfulChainWarns() {
        assertThat(evaluate("y = chain(q + 100)").warnings())
                .singleElement()
                .asString()
                .contains("like an index");
        assertThat(evaluate("y = chain(holed)").warnings())
                .singleElement()
                .asString()
                .contains("2020-Q4");
        assertThat(evaluate("y = chain_yoy(q)").warnings())
                .singleElement()
                .asString()
                .contains("no base");
    }

    @Test
    void everyFunctionComputesOrRefusesWhateverItIsGiven() {
        String[] words = {
            "q",
            "m",
            "a",
            "holed",
            "-q",
            "0*q",
            "1e300*q",
            "between(q, '2030')",
            "values('2020-01-03', 1, 2)",
            "1",
            "0",
            "'2020'",
            "'last'"
        };
        var random = new Random(2);
        for (String function : Functions.names()) {
            for (int trial = 0; trial < 150; trial++) {
                String source = random.ints(1 + random.nextInt(3), 0, words.length)
                        .mapToObj(i -> words[i])
                        .collect(Collectors.joining(", ", "y = " + function + "(", ")"));
                try {
                    assertThat(evaluate(source).databank().names()).containsExactly("y");
                } catch (InvalidInputException refused) {
                    assertThat(refused.faults()).as(source).allMatch(fault -> fault.line() != null);
                }
            }
        }
    }

    @Test
    void depthAndWorkAreBounded() {
        assertThat(evaluate("y = " + "lag(".repeat(300) + "q" + ")".repeat(300))
                        .databank()
                        .get("y")
                        .start())
                .isEqualTo(Period.quarter(2095, 1));
        assertThat(faults("y = " + "(".repeat(50_000) + "q").get(0).cause()).contains("operations");
        String wide = "_w = overlay(values('0001-01-01', 1), values('9999-01-01', 1))\ny = _w" + " + _w".repeat(200);
        assertThat(faults(wide).get(0).cause()).contains("computes more than");
    }

    @Test
    void anyJumbleOfTokensIsComputedOrRefused() {
        String[] words =
                "q m a 1 0 - + / ^ ( ( ) ) , = . \n log lag first values overlay annual cumsum '2020' use optional _s ` y"
                        .split(" ", -1);
        var random = new Random(1);
        int computed = 0;
        for (int trial = 0; trial < 5000; trial++) {
            String source = random.ints(1 + random.nextInt(8), 0, words.length)
                    .mapToObj(i -> words[i])
                    .collect(Collectors.joining(" ", trial % 5 == 0 ? "" : "y = ", ""));
            try {
                computed += evaluate(source).databank().isEmpty() ? 0 : 1;
            } catch (InvalidInputException refused) {
                assertThat(refused.faults()).as(source).isNotEmpty().allMatch(fault -> fault.line() != null);
            }
        }
        assertThat(computed).isPositive();
    }

    private static RecipeResult evaluate(String source) {
        return Recipe.read(source).evaluate(INPUTS, Cut.NONE);
    }

    private static List<Fault> faults(String source) {
        return catchThrowableOfType(InvalidInputException.class, () -> evaluate(source))
                .faults();
    }
}
