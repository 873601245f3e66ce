package io.obriy.chart;

import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;

class LayoutTest {

    private static final Caption CAPTION = Caption.of("Title", "%");
    private static final Period START = Period.quarter(2020, 1);
    private static final List<Size> SIZES = List.of(new Size(200, 120), new Size(340, 250), Size.DEFAULT);

    private static List<Chart> everyKind(String words, Series series, int count) {
        Caption caption = new Caption(words, words, words);
        List<Line> lines = IntStream.range(0, count)
                .mapToObj(i -> Line.of(i + words, series))
                .toList();
        Curve curve = new Curve(
                Arrays.stream(series.values()).sorted().boxed().toList(), Collections.nCopies(series.length(), 1.0));
        return List.of(
                FanChart.of(caption, series, START.plus(1), List.of(new Band(0.9, series, series)))
                        .with(Target.constant(words, 5, 1)),
                LineChart.of(caption, lines).forecastFrom(START),
                BarChart.of(
                                caption,
                                IntStream.range(0, count)
                                        .mapToObj(i -> new Part(i + words, series))
                                        .toList())
                        .withTotal(words, series),
                PanelChart.of(caption, Collections.nCopies(count, Panel.of(words, "", lines)))
                        .counted(words),
                DensityChart.of(caption, Collections.nCopies(count, new Densities(words, curve, curve, null))),
                BacktestChart.of(caption, series, Collections.nCopies(count, series)));
    }

    @ParameterizedTest
    @EnumSource(Frequency.class)
    void periodsAreLabelledAtAnySpan(Frequency frequency) {
        for (int length : new int[] {1, 2, 3, 7, 19, 45, 99, 130, 400, 2500}) {
            Series series =
                    Series.of("x", Period.containing(LocalDate.of(2019, 12, 30), frequency), new double[length]);
            for (Size size : SIZES) {
                Picture picture = Picture.of(LineChart.of(CAPTION, List.of(Line.of("x", series))), size);
                picture.assertTidy();
                assertThat(picture.texts("x-label"))
                        .as("%d in %s", length, size)
                        .anyMatch(label -> label.matches(".*\\d{4}"));
            }
        }
    }

    @Test
    void longWordsAreNeverClippedOrOverlapped() {
        for (String words : List.of("Інфляційні очікування домогосподарств ".repeat(9), "Щ".repeat(300))) {
            for (Chart chart : everyKind(words, Series.of("x", START, -1234567, 3, 8), 5)) {
                SIZES.forEach(size -> Picture.of(chart, size).assertTidy());
            }
        }
    }

    @Test
    void anyNumbersCanBeDrawn() {
        double[][] samples = {
            {}, {Double.NaN}, {0, 0}, {5, 5 + 1e-15}, {1e-17, -1e-17}, {1e-9, 3e-9}, {-1e250, 1e250}, {Double.MAX_VALUE}
        };
        for (double[] values : samples) {
            for (Chart chart : everyKind("a", Series.of("x", START, values), 2)) {
                Picture.of(chart, SIZES.get(1)).assertTidy();
            }
        }
        for (Chart chart : everyKind("", Series.of("x", START), 0)) {
            assertThat(Picture.of(chart, Size.DEFAULT).texts("empty")).contains("No data");
        }
    }

    @Test
    void ticksAreRound() {
        assertThat(labels(-0.3, 0.7)).containsExactly("−0.4", "−0.2", "0", "0.2", "0.4", "0.6", "0.8");
        assertThat(labels(9500, 31000))
                .containsExactly("5,000", "10,000", "15,000", "20,000", "25,000", "30,000", "35,000");
        assertThat(labels(-1e-17, 1e-17)).contains("−1.0", "0", "1.0");
    }

    private static List<String> labels(double least, double most) {
        Scale scale = Scale.covering(least, most, 6);
        return scale.ticks().stream().map(scale::label).toList();
    }

    @Test
    void usersTextStaysText() {
        String markup = "</title><script>a</script>&amp;]]>\"";
        for (Chart chart : everyKind(
                markup + (char) 0 + (char) 0xd800 + (char) 0xffff + (char) 0x202e + "\n",
                Series.of("x", START, 1, 2),
                1)) {
            Picture picture = Picture.of(chart, Size.DEFAULT);
            assertThat(picture.texts("title")).containsExactly(markup);
            assertThat(picture.elements())
                    .extracting(Element::getTagName)
                    .isSubsetOf("title", "desc", "style", "text", "polygon", "polyline", "circle");
        }
    }

    @Test
    void theFontHasUkrainianAndGreek() {
        String text = "Ґанок їжі є І пʼять № 1 — «αβγδ πρσφ Ω» ± ×";

        assertThat(Typeface.REGULAR.printable(text)).isEqualTo(text);
        assertThat(Typeface.BOLD.printable(text + " ₴ π₄ 中")).isEqualTo(text + " UAH π4 " + (char) 0xfffd);
    }
}
