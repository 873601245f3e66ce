package io.obriy.engine.condition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.kalman.Combination;
import io.obriy.series.Databank;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Drawn paths against the exact moments, which are checked against brute force elsewhere. */
class DrawTest {

    private static final int DRAWS = 6000;

    @Test
    void drawsHaveTheSmoothersMomentsAndMeetDataAndTunes() {
        ProjectionResult result = Economy.SMALL.forecast(
                Economy.fix("pi", Economy.path(1, 3)),
                Economy.announce(1, "i", Economy.path(2, 5, 5)),
                new Tune.Soft("y", Map.of(Economy.quarter(5), 1.0), 0.3, false));
        Random random = new Random(3);
        List<Databank> draws = Stream.generate(() -> result.draw(random::nextGaussian))
                .limit(DRAWS)
                .toList();

        for (Series centre : result.series().series()) {
            for (int t = 0; t < centre.length(); t++) {
                int period = t;
                double std = result.std().get(centre.name()).value(t);
                double[] gaps = draws.stream()
                        .mapToDouble(draw -> draw.get(centre.name()).value(period) - centre.value(period))
                        .toArray();
                assertThat(Arrays.stream(gaps).sum() / DRAWS).isCloseTo(0, within(1e-9 + 4 * std / Math.sqrt(DRAWS)));
                assertThat(rootMeanSquare(gaps)).isCloseTo(std, within(1e-9 + 0.04 * std));
            }
        }
        double[] changes = draws.stream()
                .map(draw -> draw.get("p"))
                .mapToDouble(p -> p.value(11)
                        - p.value(7)
                        - result.series().get("p").value(11)
                        + result.series().get("p").value(7))
                .toArray();
        var change = new Combination(List.of(new Combination.Term(11, 3, 1), new Combination.Term(7, 3, -1)));
        assertThat(rootMeanSquare(changes) / result.stdOf(List.of(change))[0]).isCloseTo(1, within(0.04));
    }

    private static double rootMeanSquare(double[] values) {
        return Math.sqrt(
                Arrays.stream(values).map(value -> value * value).average().orElseThrow());
    }
}
