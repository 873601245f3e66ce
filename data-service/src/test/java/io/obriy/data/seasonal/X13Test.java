package io.obriy.data.seasonal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class X13Test {

    private static final double[] FACTORS = {0.8, 1.0, 1.25, 1.0};
    private static final Period START = Period.quarter(2005, 1);

    @Test
    void remembersAResultByItsValuesAndOptions() {
        Adjustment first = X13.adjust(Series.of("x", START, seasonal(50)), X13Options.DEFAULT);
        assertThat(X13.adjust(Series.of("other", START, seasonal(50)), X13Options.DEFAULT))
                .isSameAs(first);
        double[] revised = seasonal(50);
        revised[59] = Math.nextUp(revised[59]);
        assertThat(X13.adjust(Series.of("x", START, revised), X13Options.DEFAULT))
                .isNotSameAs(first);
        assertThat(adjust(Series.of("x", START.plus(1), seasonal(50))).start()).isEqualTo(START.plus(1));
    }

    @Test
    void removesKnownFactorsAcrossGapsAndInventsNoValue() {
        double[] raw = seasonal(1);
        Arrays.fill(raw, 20, 25, Double.NaN);
        Series adjusted = adjust(Series.of("x", START, raw));
        for (int t = 0; t < raw.length; t++) {
            if (Double.isNaN(raw[t])) {
                assertThat(adjusted.value(t)).isNaN();
            } else {
                // X-11 scales factors to an arithmetic mean of one.
                assertThat(adjusted.value(t)).isCloseTo(raw[t] / FACTORS[t % 4] * 1.0125, withinPercentage(1));
            }
        }
    }

    @Test
    void givesTheSameNumbersOnManyThreads() {
        List<Series> inputs = IntStream.range(0, 8)
                .mapToObj(seed -> Series.of("x", START, seasonal(seed)))
                .toList();
        List<Series> alone = inputs.stream()
                .map(series -> X13.compute(series, X13Options.DEFAULT).adjusted())
                .toList();
        assertThat(inputs.parallelStream()
                        .map(series -> X13.compute(series, X13Options.DEFAULT).adjusted())
                        .toList())
                .isEqualTo(alone);
    }

    @Test
    void saysWhyItCannotAdjust() {
        double[] holed = seasonal(1);
        Arrays.fill(holed, 10, 40, Double.NaN);
        double[] mostlyFlat = seasonal(1);
        Arrays.fill(mostlyFlat, 0, 56, 5);
        assertRefused(Series.of("x", START, 1, 2, 3), "too short");
        assertRefused(Series.of("x", START, new double[40]), "constant");
        assertRefused(Series.of("x", START, holed), "30 of its 60 values are missing");
        assertRefused(Series.of("x", Period.year(1950), seasonal(1)), "annual");
        assertRefused(Series.of("x", START, mostlyFlat), "X-13 cannot adjust 'x'");
    }

    @Test
    void oddSeriesAreAdjustedOrRefusedButNeverCrash() {
        List<IntToDoubleFunction> shapes = List.of(
                t -> t,
                t -> FACTORS[t % 4],
                t -> t + 10 * FACTORS[t % 4],
                t -> 1e300 * (2 + Math.sin(t)),
                t -> 1e-300 * (2 + Math.sin(t)),
                t -> t % 4 == 1 ? Double.NaN : 10 + Math.sin(t),
                t -> t == 7 ? 1e12 : Math.sin(t * t));
        for (var shape : shapes) {
            for (int length : new int[] {12, 17, 48}) {
                Series series = Series.of(
                                "x",
                                START,
                                IntStream.range(0, length).mapToDouble(shape).toArray())
                        .trimmed();
                try {
                    assertThat(adjust(series).trimmed().length()).isEqualTo(series.length());
                } catch (InvalidInputException refused) {
                    assertThat(refused).hasMessageStartingWith("X-13 cannot adjust 'x'");
                }
            }
        }
    }

    private static Series adjust(Series series) {
        return X13.adjust(series, X13Options.DEFAULT).adjusted();
    }

    private static void assertRefused(Series series, String why) {
        assertThatThrownBy(() -> adjust(series))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(why);
    }

    private static double[] seasonal(int seed) {
        var random = new Random(seed);
        return IntStream.range(0, 60)
                .mapToDouble(t -> 100 * Math.exp(0.02 * t + 0.002 * random.nextGaussian()) * FACTORS[t % 4])
                .toArray();
    }
}
