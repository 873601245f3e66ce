package io.obriy.engine.bvar.forecast;

import io.obriy.engine.bvar.BvarDraw;
import io.obriy.engine.bvar.BvarDraws;
import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.bvar.Episode;
import io.obriy.engine.bvar.LevelPrior;
import io.obriy.engine.bvar.Minnesota;
import io.obriy.engine.bvar.Regime;
import io.obriy.engine.bvar.Variable;
import io.obriy.engine.dense.Rows;
import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/** A BVAR of three variables at random parameters, and its forecast's joint normal distribution by brute force. */
final class Example {

    static final Period START = Period.quarter(2022, 3);
    static final List<String> NAMES = List.of("world", "pi", "rate");
    static final int HORIZON = 8;
    static final int ROWS = 12;

    final int lags;
    final Quantities quantities;
    final BvarDraw draw;
    final double[][] rows = new double[ROWS][3];

    Example(int lags) {
        this.lags = lags;
        Random random = new Random(lags);
        List<LevelPrior> levels = List.of(new LevelPrior(0, 1), new LevelPrior(0, 1));
        BvarSpec spec = new BvarSpec(
                NAMES.stream()
                        .map(name -> new Variable(name, 0, name.equals("world"), levels))
                        .toList(),
                lags,
                new Minnesota(0.2, 0.5, 1, 0.001),
                List.of(new Regime("old", null), new Regime("new", START.plus(-3))),
                List.of(new Episode("war", START.plus(-2), List.of(5.0, 3.0), 0.5)),
                null);
        quantities = new Quantities(
                spec,
                Frequency.QUARTERLY,
                List.of(
                        new YearOnYear("pi4", "pi", YearOnYear.Kind.MEAN),
                        new YearOnYear("world4", "world", YearOnYear.Kind.DIFFERENCE)));
        double[][] coefficients = new double[3][3 * lags];
        for (double[] equation : coefficients) {
            Arrays.setAll(equation, regressor -> random.nextGaussian() * 0.25 / lags);
        }
        draw = new BvarDraw(
                coefficients,
                new double[][] {{1, 0.5, 0.2}, {0.5, 4.25, 1.1}, {0.2, 1.1, 0.93}},
                new double[][] {{1, 10, 15}, {2, 5, 8}});
        for (double[] row : rows) {
            Arrays.setAll(row, variable -> 4 + 3 * random.nextGaussian());
        }
    }

    static Tune fix(String name, int step, double value, String... shocks) {
        return new Tune.Fix(name, Map.of(START.plus(step), value), List.of(shocks), false);
    }

    static Tune soft(String name, int step, double value, double std) {
        return new Tune.Soft(name, Map.of(START.plus(step), value), std, false);
    }

    static Tune quantile(String name, int step, double value, double probability) {
        return new Tune.Soft(name, Map.of(START.plus(step), value), 0, false, null, null, probability);
    }

    Databank data() {
        return Databank.of(IntStream.range(0, 3)
                .mapToObj(variable -> Series.of(
                        NAMES.get(variable),
                        START.plus(-ROWS),
                        Arrays.stream(rows).mapToDouble(row -> row[variable]).toArray()))
                .toList());
    }

    /** Draws that differ in their coefficients, and in how the first shock moves the second variable. */
    BvarDraws posterior() {
        Random random = new Random(7);
        return BvarDraws.of(IntStream.range(0, 300)
                .mapToObj(index -> {
                    double[][] covariance = Rows.copy(draw.covariance());
                    covariance[0][1] = random.nextDouble(-0.5, 0.8);
                    covariance[1][0] = covariance[0][1];
                    return new BvarDraw(
                            Arrays.stream(draw.coefficients())
                                    .map(row -> Arrays.stream(row)
                                            .map(value -> value + 0.05 * random.nextGaussian())
                                            .toArray())
                                    .toArray(double[][]::new),
                            covariance,
                            draw.steadyState());
                })
                .toList());
    }

    Prediction predict(Tune... tunes) {
        return predict(BvarDraws.of(List.of(draw)), data(), START, tunes);
    }

    Prediction predict(BvarDraws draws, Databank data, Period start, Tune... tunes) {
        return Predictor.predict(
                quantities,
                draws,
                data,
                null,
                new PredictionSpec(start, HORIZON - start.since(START), List.of(tunes), 20_000, 3),
                share -> {});
    }

    /** The stacked equations are {@code system * deviations = fromHistory + errors}. */
    SimpleMatrix system() {
        SimpleMatrix system = SimpleMatrix.identity(3 * HORIZON);
        for (int cell = 0; cell < 3 * HORIZON; cell++) {
            for (int earlier = Math.max(0, cell / 3 - lags) * 3; earlier < cell / 3 * 3; earlier++) {
                system.set(cell, earlier, -draw.coefficient(cell % 3, earlier % 3, cell / 3 - earlier / 3));
            }
        }
        return system;
    }

    SimpleMatrix mean() {
        SimpleMatrix fromHistory = new SimpleMatrix(3 * HORIZON, 1);
        SimpleMatrix steady = new SimpleMatrix(3 * HORIZON, 1);
        for (int cell = 0; cell < 3 * HORIZON; cell++) {
            steady.set(cell, draw.steadyState()[1][cell % 3]);
            for (int lag = cell / 3 + 1; lag <= lags; lag++) {
                int period = cell / 3 - lag;
                for (int variable = 0; variable < 3; variable++) {
                    double deviation =
                            rows[ROWS + period][variable] - draw.steadyState()[period < -3 ? 0 : 1][variable];
                    fromHistory.set(
                            cell, fromHistory.get(cell) + draw.coefficient(cell % 3, variable, lag) * deviation);
                }
            }
        }
        return system().solve(fromHistory).plus(steady);
    }

    SimpleMatrix covariance() {
        double[] scales = IntStream.range(0, HORIZON)
                .mapToDouble(step -> Math.pow(1 + 2 * Math.pow(0.5, step + 1), 2))
                .toArray();
        SimpleMatrix inverse = system().invert();
        return inverse.mult(SimpleMatrix.diag(scales).kron(new SimpleMatrix(draw.covariance())))
                .mult(inverse.transpose());
    }
}
