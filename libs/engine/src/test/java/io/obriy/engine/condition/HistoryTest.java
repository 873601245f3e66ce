package io.obriy.engine.condition;

import static io.obriy.engine.condition.Economy.FROM;
import static io.obriy.engine.condition.Economy.fix;
import static io.obriy.engine.condition.Economy.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.language.ModelReader;
import io.obriy.engine.solve.Solver;
import io.obriy.series.Databank;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

/** Smoothing with unit roots, and judgments on history, against closed forms. */
class HistoryTest {

    private static final String TREND_AND_NOISE = """
            var y trend (shock='e_trend') noise; varexo e_trend e_noise;
            model(linear); y = trend + noise; trend = trend(-1) + e_trend; noise = e_noise; end;
            shocks; var e_noise = 1; end; varobs y;""";

    @Test
    void aTwiceIntegratedTrendIsTheHodrickPrescottFilter() {
        int length = 120;
        Random random = new Random(7);
        double[] values = new double[length];
        SimpleMatrix curvature = new SimpleMatrix(length - 2, length);
        for (int t = 0; t < length; t++) {
            values[t] = (t == 0 ? 1400 : values[t - 1]) + 1 + random.nextGaussian();
            if (t < length - 2) {
                curvature.setRow(t, t, 1, -2, 1);
            }
        }
        SimpleMatrix expected = SimpleMatrix.identity(length)
                .plus(1600, curvature.transpose().mult(curvature))
                .solve(new SimpleMatrix(values));
        String model = """
                var y trend; varexo e_trend e_gap;
                model(linear); y = trend + e_gap; trend = 2*trend(-1) - trend(-2) + e_trend; end;
                shocks; var e_trend = 1; var e_gap = 1600; end;""";
        ProjectionResult result = Projection.of(
                Solver.solve(ModelReader.read(model), Map.of()),
                new ProjectionSpec(
                        FROM,
                        FROM.plus(length),
                        0,
                        Databank.of(Series.of("y", FROM, values)),
                        List.of(new Observable("y", 0)),
                        Map.of(),
                        List.of()));
        assertThat(result.series().get("trend").values()).containsExactly(expected.getDDRM().data, within(1e-7));
    }

    @Test
    void aLevelThatTheDataDoNotIdentifyLeavesTheRestExact() {
        Series growth = Series.of("growth", FROM, 1, Double.NaN, 3, 2);
        String stationary =
                "varexo e; model(linear); growth = 1 + 0.5*growth(-1) + e; %s end; shocks; var e = 1; end; varobs growth;";
        ProjectionResult without =
                Economy.of("var growth; " + stationary.formatted(""), growth).forecast();
        ProjectionResult with = Economy.of(
                        "var growth level; " + stationary.formatted("level = level(-1) + growth;"), growth)
                .forecast();

        assertThat(with.logLikelihood()).isCloseTo(without.logLikelihood(), within(1e-10));
        assertThat(with.series().get("growth").value(1)).isCloseTo(2, within(1e-10));
        assertThat(with.std().get("growth").values())
                .containsExactly(without.std().get("growth").values(), within(1e-7));
        assertThat(with.std().get("level").hasValues()).isFalse();
        assertThat(with.warnings()).singleElement().asString().contains("do not identify the level of level:");
    }

    @Test
    void aFixOnHistoryFreesItsShockEvenIfThatHasNoSize() {
        Economy economy = Economy.of(TREND_AND_NOISE, Series.of("y", FROM, 1, 3, 9, 8));
        assertThat(economy.forecast().series().get("trend").value(0)).isCloseTo(5.25, within(1e-10));
        double[] trend = economy.forecast(1, Map.of(), fix("trend", path(-1, 10)))
                .series()
                .get("trend")
                .values();
        assertThat(trend).containsExactly(new double[] {2, 2, 10, 10, 10}, within(1e-10));
    }

    @Test
    void anAddFactorOnHistoryMovesTheShocksMean() {
        Economy economy = Economy.of(TREND_AND_NOISE, Series.of("y", FROM, 1, 3, 9, 8));
        ProjectionResult result = economy.forecast(0, Map.of(), new Tune.Shock("e_trend", path(-1, 6), false));
        assertThat(result.series().get("trend").values())
                .containsExactly(new double[] {2.25, 2.25, 8.25, 8.25}, within(1e-10));
        assertThat(result.tunedShocks())
                .singleElement()
                .extracting(TunedShock::value)
                .isEqualTo(6.0);
    }

    @Test
    void seasonalUnitRootsStartDiffuse() {
        Economy seasonal = Economy.of(
                "var x; varexo e; model(linear); x = 1 + x(-4) + e; end; shocks; var e = 1; end; varobs x;",
                Series.of("x", FROM, 10, -3, 7, 2));
        ProjectionResult result = seasonal.forecast();
        assertThat(Economy.ahead(result.series(), "x"))
                .containsExactly(new double[] {11, -2, 8, 3, 12, -1, 9, 4}, within(1e-9));
        assertThat(Economy.ahead(result.std(), "x")[7]).isCloseTo(Math.sqrt(2), within(1e-9));
    }
}
