package io.obriy.engine.bvar.forecast;

import io.obriy.engine.bvar.BvarDraw;
import io.obriy.engine.bvar.BvarDraws;
import io.obriy.engine.bvar.BvarSpec;

/** The posterior mean and standard deviation of the shocks in the balanced sample; NaN in its first lags. */
final class PastShocks {

    private static final int MOST_DRAWS = 500;

    /** By row of the sample and shock. */
    private final double[][] means;

    private final double[][] variances;
    private final int lags;

    PastShocks(BvarSpec spec, BvarDraws posterior, History history) {
        lags = spec.lags();
        means = new double[history.length()][spec.size()];
        variances = new double[history.length()][spec.size()];
        int count = 0;
        for (BvarDraw draw : posterior.spread(MOST_DRAWS)) {
            count++;
            Structure structure = new Structure(draw);
            double[][] deviations = history.deviations(structure, history.length());
            for (int row = lags; row < deviations.length; row++) {
                double[] shocks = structure.shocksBehind(deviations, row);
                for (int shock = 0; shock < shocks.length; shock++) {
                    double surprise = shocks[shock] - means[row][shock];
                    means[row][shock] += surprise / count;
                    variances[row][shock] +=
                            (surprise * (shocks[shock] - means[row][shock]) - variances[row][shock]) / count;
                }
            }
        }
    }

    double mean(int period, int shock) {
        int row = means.length + period;
        return row < lags ? Double.NaN : means[row][shock];
    }

    double std(int period, int shock) {
        int row = means.length + period;
        return row < lags ? Double.NaN : Math.sqrt(variances[row][shock]);
    }
}
