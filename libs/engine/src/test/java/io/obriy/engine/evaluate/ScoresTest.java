package io.obriy.engine.evaluate;

import static io.obriy.engine.evaluate.Reference.START;
import static io.obriy.engine.evaluate.Reference.Y;
import static io.obriy.engine.evaluate.Reference.matches;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScoresTest {

    private static final List<Double> LEVELS = List.of(50.0, 68.0, 90.0);

    private final List<Prediction> forecasts = new ArrayList<>();
    private final List<Prediction> walks = new ArrayList<>();

    ScoresTest() {
        for (int origin = 30; origin < 60; origin++) {
            walks.addAll(Benchmark.randomWalk().forecast(Y, START.plus(origin), 4));
            for (int h = 1; h <= 4; h++) {
                double point = 5.2 + 1.7 * Math.sin(0.4 * (origin + h) + 0.1 * h) + 0.3 * Math.sin(origin);
                forecasts.add(new Prediction(
                        START.plus(origin),
                        START.plus(origin + h),
                        point,
                        new Predictive.Normal(point, 0.5 + 0.1 * h)));
            }
        }
    }

    @Test
    void everyStatisticMatchesR() {
        Scores scores = Scores.of(forecasts, walks, Y, 4, LEVELS);

        double sum = 0;
        for (int h = 1; h <= 4; h++) {
            HorizonScores at = scores.horizons().get(h - 1);
            var compared = at.compared();
            var density = at.density();
            matches(
                    "point" + h,
                    at.observations(),
                    at.rmse(),
                    at.mae(),
                    at.bias(),
                    compared.benchmarkRmse(),
                    compared.relativeRmse());
            matches(
                    "dm" + h,
                    compared.dieboldMariano().statistic(),
                    compared.dieboldMariano().pValue());
            matches("bias" + h, at.biasTest().statistic(), at.biasTest().pValue());
            matches("crps" + h, density.crps(), compared.relativeCrps());
            matches(
                    "coverage" + h,
                    density.coverage().stream()
                            .map(HorizonScores.Coverage::share)
                            .toArray(Number[]::new));
            matches("pit" + h, density.pit().toArray(Number[]::new));
            matches("histogram" + h, density.pitHistogram().toArray(Number[]::new));
            sum += Reference.numbers("point" + h)[5];
        }
        assertThat(scores.meanRelativeRmse()).isCloseTo(sum / 4, within(1e-9));
    }

    @Test
    void aVarianceThatIsNotPositiveGetsBartlettWeights() {
        MeanTest test = biasOfZigzag(1);

        assertThat(test.bartlett()).isTrue();
        matches("bartlett", test.statistic(), test.pValue());
    }

    @Test
    void forecastsThatDoNotOverlapGetThePlainTTest() {
        MeanTest test = biasOfZigzag(2);

        matches("apart", test.statistic(), test.pValue());
    }

    @Test
    void ratiosUseOnlyThePairsThatBothForecast() {
        List<Prediction> early = forecasts.subList(0, 40);

        HorizonScores all = Scores.of(forecasts, walks.subList(0, 40), Y, 1, LEVELS)
                .horizons()
                .get(0);

        assertThat(all.observations()).isEqualTo(29);
        assertThat(all.compared().observations()).isEqualTo(10);
        assertThat(all.compared())
                .isEqualTo(
                        Scores.of(early, walks, Y, 1, LEVELS).horizons().get(0).compared());
    }

    @Test
    void whatDoesNotExistIsNull() {
        Scores few = Scores.of(forecasts.subList(0, 8), List.of(), Y, 5, LEVELS);
        assertThat(few.meanRelativeRmse()).isNull();
        assertThat(few.horizons().get(0).biasTest()).isNotNull();
        assertThat(few.horizons().get(1).biasTest()).isNull();
        assertThat(few.horizons().get(4).rmse()).isNull();
        assertThat(few.horizons().get(4).density().coverage().get(0).share()).isNull();

        List<Prediction> rounded = forecasts.stream()
                .map(own -> new Prediction(own.origin(), own.period(), Math.nextUp(own.point()), null))
                .toList();
        var same = Scores.of(forecasts, rounded, Y, 1, LEVELS).horizons().get(0).compared();
        assertThat(same.dieboldMariano()).isNull();
        assertThat(same.relativeCrps()).isNull();

        Series flat = Y.map(value -> 7);
        List<Prediction> perfect = Benchmark.randomWalk().forecast(flat, START.plus(30), 1);
        assertThat(Scores.of(forecasts, perfect, flat, 1, LEVELS).meanRelativeRmse())
                .isNull();
    }

    private static MeanTest biasOfZigzag(int step) {
        List<Prediction> zigzag = IntStream.range(0, 12)
                .mapToObj(i -> new Prediction(
                        START.plus(i * step),
                        START.plus(i * step + 2),
                        -(0.3 + Math.pow(-1, i) + 0.1 * Math.sin(i)),
                        null))
                .toList();
        return Scores.of(zigzag, List.of(), Y.map(value -> 0), 2, LEVELS)
                .horizons()
                .get(1)
                .biasTest();
    }
}
