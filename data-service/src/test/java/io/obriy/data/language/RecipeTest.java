package io.obriy.data.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;
import java.util.Random;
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
                .evaluate(INPUTS, Period.quarter(2020, 1));
        assertThat(result.databank().series())
                .extracting(series -> series.end().toString())
                .containsExactly("2019-Q4", "2019", "2020-03");
        assertThat(result.warnings()).singleElement().asString().contains("up to 2020-Q1");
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
        return Recipe.read(source).evaluate(INPUTS, null);
    }

    private static List<Fault> faults(String source) {
        return catchThrowableOfType(InvalidInputException.class, () -> evaluate(source))
                .faults();
    }
}
