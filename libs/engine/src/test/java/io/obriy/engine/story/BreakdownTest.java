package io.obriy.engine.story;

import static io.obriy.engine.story.Stories.EXACT;
import static io.obriy.engine.story.Stories.FROM;
import static io.obriy.engine.story.Stories.START;
import static io.obriy.engine.story.Stories.assertAddsUp;
import static io.obriy.engine.story.Stories.byShock;
import static io.obriy.engine.story.Stories.part;
import static io.obriy.engine.story.Stories.terms;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.language.ModelReader;
import io.obriy.engine.model.Equation;
import io.obriy.engine.story.EquationTerms.By;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BreakdownTest {

    static Stream<List<Tune>> tunes() {
        Tune surprise = new Tune.Fix("y", Map.of(START.plus(1), -1.0), List.of(), false);
        Tune announced = new Tune.Fix("i", Map.of(START.plus(2), 5.0, START.plus(3), 5.0), List.of(), true);
        Tune later = new Tune.Fix("pi", Map.of(START.plus(5), 1.0), List.of(), true, START.plus(2), null);
        Tune news = new Tune.Shock("e_y", Map.of(START.plus(4), 0.7, START.plus(10), 1.0), true);
        Tune soft = new Tune.Soft("real", Map.of(START, 2.0), 0.3, false);
        Tune mix = new Tune.Fix("real", Map.of(START.plus(6), 0.0), List.of(), true);
        Tune average = new Tune.Fix("y", Map.of(Period.year(2027), 0.5), List.of("e_y", "e_pi"), false);
        Tune history = new Tune.Fix("y", Map.of(FROM.plus(1), -2.0), List.of(), false);
        List<Tune> all = List.of(surprise, announced, later, news, soft, mix, average, history);
        return Stream.concat(all.stream().map(List::of), Stream.of(List.of(), all));
    }

    @ParameterizedTest
    @MethodSource("tunes")
    void shocksAndTermsAddUpUnderEveryKindOfTune(List<Tune> tunes) {
        Story story = Stories.economy(tunes);

        story.model().variableNames().forEach(variable -> assertAddsUp(byShock(story, variable), FROM));
        for (Equation equation : story.model().equations()) {
            assertAddsUp(EquationTerms.of(story, equation, By.TERM), FROM.plus(1));
            assertAddsUp(EquationTerms.of(story, equation, By.VARIABLE), FROM.plus(1));
        }
    }

    @Test
    void agreesWithDynare() throws IOException {
        List<String[]> data = table("data.csv");
        Series[] observed = IntStream.range(0, data.get(0).length)
                .mapToObj(column -> Series.of(
                        data.get(0)[column],
                        FROM,
                        data.stream()
                                .skip(1)
                                .mapToDouble(row -> Double.parseDouble(row[column]))
                                .toArray()))
                .toArray(Series[]::new);
        Story story = Stories.of(ModelReader.read(resource("/io/obriy/engine/solve/uip_fx.mod")), List.of(), observed);

        assertThat(table("dynare-decomposition.csv")).hasSize(45).allSatisfy(row -> {
            String[] name = row[0].split(":", -1);
            double[] expected =
                    Arrays.stream(row).skip(1).mapToDouble(Double::parseDouble).toArray();
            assertThat(part(byShock(story, name[0]), name[1])
                            .between(null, observed[0].end())
                            .values())
                    .as(row[0])
                    .containsExactly(expected, within(1e-6));
        });
    }

    @Test
    void anAnnouncedShockContributesFromItsAnnouncementAndIsExpected() {
        Story story = asset(true);

        assertThat(part(byShock(story, "p"), "e")
                        .between(START.plus(-1), START.plus(2))
                        .values())
                .containsExactly(new double[] {0, 0.81 / 0.55, 0.9 / 0.55, 1 / 0.55}, EXACT);
        assertThat(part(terms(story, "p", By.TERM), "0.9*p(+1)").at(START.plus(1)))
                .isCloseTo(0.9 / 0.55, EXACT);
    }

    @Test
    void aSurpriseIsNotExpected() {
        Series expected = part(terms(asset(false), "p", By.TERM), "0.9*p(+1)");

        assertThat(expected.between(START.plus(1), START.plus(2)).values())
                .containsExactly(new double[] {0, 0.45 / 0.55}, EXACT);
    }

    @Test
    void theSteadyPartIsTheLevelOrTheDrift() {
        Story story = Stories.economy(List.of());

        assertThat(part(byShock(story, "i"), "steady state").at(START)).isCloseTo(3, EXACT);
        assertThat(part(byShock(story, "p"), "steady state").at(START)).isCloseTo(5 * 0.5, EXACT);
    }

    @Test
    void termsReadAsTheFileWritesThem() {
        Story story = Stories.economy(List.of());
        Breakdown rule = terms(story, "Rule", By.TERM);

        assertThat(rule).isEqualTo(terms(story, "i", By.TERM));
        assertThat(rule.parts())
                .extracting(part -> part.series().name())
                .containsExactly("i:0.5*i(-1)", "i:constant", "i:0.5*1.8*(pi(+3) - 2)", "i:0.5*0.5*y", "i:e_i");
        assertThat(rule.parts().get(2).label()).isEqualTo("Inflation (expected 3 ahead)");
        assertThat(part(terms(story, "pi", By.TERM), "0.1*pi(-2)").at(FROM)).isNaN();
        assertThatThrownBy(() -> terms(story, "real", By.TERM)).hasMessageContaining("No equation has real alone");
    }

    private static Story asset(boolean anticipated) {
        Tune shock = new Tune.Shock("e", Map.of(START.plus(2), 1.0), anticipated);
        return Stories.of(Stories.ASSET, List.of(shock), Series.of("x", FROM, 0, 0, 0, 0));
    }

    private static List<String[]> table(String file) throws IOException {
        return resource(file).lines().map(line -> line.split(",", -1)).toList();
    }

    private static String resource(String path) throws IOException {
        try (InputStream stream = BreakdownTest.class.getResourceAsStream(path)) {
            return new String(stream.readAllBytes(), UTF_8);
        }
    }
}
