package io.obriy.engine.bvar;

import io.obriy.engine.estimate.Monitor;
import io.obriy.series.Period;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Small models, and data from them by the model's definition. */
final class Examples {

    static final Period START = Period.quarter(2000, 1);
    static final Monitor QUIET = (stage, share) -> {};

    private Examples() {}

    /** Two variables, the first exogenous, with a break in 2001-Q3 and an episode from 2001-Q1. */
    static BvarSpec spec(int lags) {
        return new BvarSpec(
                List.of(
                        new Variable("a", 0.7, true, List.of(new LevelPrior(1, 0.5), new LevelPrior(4, 1))),
                        new Variable("b", 0.3, false, List.of(new LevelPrior(-2, 1), new LevelPrior(0, 0.4)))),
                lags,
                new Minnesota(0.25, 0.8, 1, 0.5),
                List.of(new Regime("old", null), new Regime("new", START.plus(6))),
                List.of(new Episode("storm", START.plus(4), List.of(2.0, 3.0), 0.5)),
                new CovariancePrior(9, List.of(6.0, 3.0)));
    }

    static BvarDraw truth(int lags) {
        double[][] coefficients = {
            Arrays.copyOf(new double[] {0.6, 0}, 2 * lags), Arrays.copyOf(new double[] {0.2, 0.4}, 2 * lags)
        };
        return new BvarDraw(coefficients, new double[][] {{1, 0.5}, {0.5, 0.7}}, new double[][] {{1, -2}, {4.5, 0.3}});
    }

    static BvarData simulate(BvarSpec spec, BvarDraw draw, int length, Random random) {
        double[][] rows = new double[length][2];
        double[][] covariance = draw.covariance();
        double slope = covariance[0][1] / covariance[0][0];
        for (int t = spec.lags(); t < length; t++) {
            double first = Math.sqrt(covariance[0][0]) * random.nextGaussian();
            double second =
                    slope * first + Math.sqrt(covariance[1][1] - slope * covariance[0][1]) * random.nextGaussian();
            double scale = spec.scaleAt(START.plus(t));
            rows[t][0] = expected(spec, draw, rows, t, 0) + scale * first;
            rows[t][1] = expected(spec, draw, rows, t, 1) + scale * second;
        }
        return new BvarData(START, rows);
    }

    static double expected(BvarSpec spec, BvarDraw draw, double[][] rows, int t, int equation) {
        double sum = draw.steadyState()[spec.regimeAt(START.plus(t))][equation];
        for (int lag = 1; lag <= spec.lags(); lag++) {
            for (int j = 0; j < spec.size(); j++) {
                sum += draw.coefficient(equation, j, lag)
                        * (rows[t - lag][j] - draw.steadyState()[spec.regimeAt(START.plus(t - lag))][j]);
            }
        }
        return sum;
    }
}
