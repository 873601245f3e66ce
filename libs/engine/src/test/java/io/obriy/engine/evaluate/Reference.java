package io.obriy.engine.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.Period;
import io.obriy.series.Series;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The series of evaluate/expected.R, and the numbers that R finds for it. */
final class Reference {

    static final Period START = Period.quarter(2000, 1);
    static final Series Y = Series.of(
            "y",
            START,
            IntStream.range(0, 60)
                    .mapToDouble(t -> 5 + 2 * Math.sin(0.4 * t) + Math.cos(2.9 * t * t))
                    .toArray());

    private Reference() {}

    static double[] numbers(String name) {
        try (var file = Reference.class.getResourceAsStream("/evaluate/expected.txt")) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(name + " "))
                    .flatMap(line -> Arrays.stream(line.split(" ")).skip(1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static void matches(String name, Number... found) {
        assertThat(Arrays.stream(found).mapToDouble(Number::doubleValue).toArray())
                .as(name)
                .containsExactly(numbers(name), within(1e-8));
    }
}
