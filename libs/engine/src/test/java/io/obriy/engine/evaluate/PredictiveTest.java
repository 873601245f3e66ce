package io.obriy.engine.evaluate;

import static io.obriy.engine.evaluate.Reference.matches;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PredictiveTest {

    @Test
    void aLogNormalMatchesIntegration() {
        var law = new Predictive.LogNormal(0.3, 0.6);

        matches("logNormal", law.crps(-1), law.crps(0.5), law.crps(4), law.quantile(0.9), law.pit(2));
    }

    @Test
    void weightedDrawsMatchTheSumOverPairs() {
        var law = Predictive.draws(
                Arrays.copyOf(Reference.Y.values(), 25),
                IntStream.range(0, 25).mapToDouble(i -> 1 + i % 4).toArray());

        matches("draws", law.crps(0), law.crps(5.5), law.crps(9), law.pit(5.5));
        matches("quantiles", law.quantile(0.05), law.quantile(0.5), law.quantile(0.84));
    }

    @Test
    void thinningKeepsTheDistribution() {
        double[] grid =
                IntStream.range(-5000, 5000).mapToDouble(i -> i / 1000.0).toArray();
        var normal = new Predictive.Normal(0, 1);

        var thin = Predictive.draws(
                grid, Arrays.stream(grid).map(x -> Math.exp(-x * x / 2)).toArray());

        assertThat(thin.values()).hasSize(Predictive.KEPT_DRAWS);
        for (double outcome : new double[] {-4, -1, 0, 0.3, 2}) {
            assertThat(thin.crps(outcome)).isCloseTo(normal.crps(outcome), within(0.002));
            assertThat(thin.pit(outcome)).isCloseTo(normal.pit(outcome), within(0.003));
        }
    }

    @Test
    void aPoolIsTheMixture() {
        var pool =
                Predictive.pool(List.of(new Predictive.Normal(1, 1), new Predictive.Normal(4, 2)), new double[] {1, 3});

        assertThat(new double[] {pool.crps(0), pool.crps(5.5)})
                .containsExactly(Reference.numbers("pool"), within(0.001));
    }

    @Test
    void aCertainForecastScoresItsAbsoluteError() {
        for (Predictive law : List.of(
                new Predictive.Normal(1, 0),
                new Predictive.LogNormal(0, 0),
                Predictive.draws(new double[] {1, 1}, null))) {
            assertThat(law.crps(3.5)).isEqualTo(2.5);
            assertThat(List.of(law.pit(0), law.pit(1), law.pit(2))).containsExactly(0.0, 0.5, 1.0);
        }
    }
}
