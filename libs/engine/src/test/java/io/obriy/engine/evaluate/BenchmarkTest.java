package io.obriy.engine.evaluate;

import static io.obriy.engine.evaluate.Reference.START;
import static io.obriy.engine.evaluate.Reference.Y;
import static io.obriy.engine.evaluate.Reference.matches;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.Series;
import java.util.List;
import org.junit.jupiter.api.Test;

class BenchmarkTest {

    @Test
    void anAutoregressionMatchesROnTheDataToItsOrigin() {
        List<Prediction> ahead = Benchmark.autoregression(2).forecast(Y, START.plus(39), 6);

        matches("arMean", ahead.stream().map(Prediction::point).toArray(Number[]::new));
        matches(
                "arStd",
                ahead.stream()
                        .map(one -> ((Predictive.Normal) one.distribution()).std())
                        .toArray(Number[]::new));
    }

    @Test
    void aHistoryThatEndsEarlyIsCarriedOn() {
        for (Benchmark benchmark : List.of(Benchmark.randomWalk(), Benchmark.autoregression(2))) {
            List<Prediction> late = benchmark.forecast(Y.between(null, START.plus(39)), START.plus(41), 4);

            assertThat(late).extracting(Prediction::horizon).containsExactly(1, 2, 3, 4);
            assertThat(late.stream().map(Prediction::distribution).toList())
                    .isEqualTo(benchmark.forecast(Y, START.plus(39), 6).stream()
                            .skip(2)
                            .map(Prediction::distribution)
                            .toList());
        }
    }

    @Test
    void aHoleAmongTheLastLagsIsFilled() {
        double[] wave = new double[30];
        for (int t = 0; t < wave.length; t++) {
            wave[t] = t == 28 || t == 9 ? Double.NaN : 3 + Math.sin(t);
        }

        List<Prediction> ahead = Benchmark.autoregression(2).forecast(Series.of("y", START, wave), START.plus(29), 1);

        assertThat(ahead.get(0).point()).isCloseTo(3 + Math.sin(30), within(1e-9));
    }

    @Test
    void tooShortAHistoryGivesNoForecast() {
        assertThat(Benchmark.autoregression(1).forecast(Y, START.plus(2), 4)).isEmpty();
        assertThat(Benchmark.autoregression(1).forecast(Y, START.plus(-3), 4)).isEmpty();
        assertThat(Benchmark.randomWalk().forecast(Y, START.plus(-1), 4)).isEmpty();
        assertThat(Benchmark.randomWalk().forecast(Y, START, 1))
                .containsExactly(new Prediction(START, START.plus(1), 6, null));
    }
}
