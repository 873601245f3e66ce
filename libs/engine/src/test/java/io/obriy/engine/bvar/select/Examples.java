package io.obriy.engine.bvar.select;

import io.obriy.engine.bvar.BvarData;
import io.obriy.engine.bvar.BvarDraw;
import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.bvar.Episode;
import io.obriy.engine.bvar.LevelPrior;
import io.obriy.engine.bvar.Minnesota;
import io.obriy.engine.bvar.Regime;
import io.obriy.engine.bvar.Variable;
import io.obriy.series.Period;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A small model with two regimes, an exogenous variable and an episode, and data from a VAR(2). */
final class Examples {

    static final Period START = Period.quarter(2000, 1);
    static final BvarData DATA = data(3, 60);
    static final BvarSpec MODEL = model(3, 1);
    static final BvarDraw HELD = new BvarDraw(
            new double[3][6],
            new double[][] {{1.3, 0.6, 0.5}, {0.6, 1.7, 0.2}, {0.5, 0.2, 1.5}},
            new double[][] {{1, 1.5, 2}, {0.5, 1.2, 1.1}});

    private Examples() {}

    static BvarSpec model(int size, double levelStd) {
        return new BvarSpec(
                IntStream.range(0, size)
                        .mapToObj(i -> new Variable(
                                "y" + i,
                                0.3,
                                i == 0 && size > 1,
                                List.of(new LevelPrior(1, levelStd), new LevelPrior(1.5, levelStd))))
                        .toList(),
                2,
                new Minnesota(0.2, 0.5, 1, 0.001),
                List.of(new Regime("early", null), new Regime("late", START.plus(32))),
                List.of(new Episode("crisis", START.plus(40), List.of(3.0, 2.0), 0)),
                null);
    }

    /** With Park and Miller's generator, so that criteria.py can make the same. */
    static BvarData data(int size, int periods) {
        long state = 1;
        double[][] y = new double[periods + 2][size];
        for (int t = 2; t < y.length; t++) {
            for (int i = 0; i < size; i++) {
                state = state * 48271 % 2147483647;
                y[t][i] = 1 + 0.5 * y[t - 1][i] - 0.4 * y[t - 2][(i + 1) % size] + 4 * (state / 2147483647.0 - 0.5);
                y[t][i] += i > 0 ? 0.5 * y[t][0] : 0;
            }
        }
        return new BvarData(START, Arrays.copyOfRange(y, 2, y.length));
    }
}
