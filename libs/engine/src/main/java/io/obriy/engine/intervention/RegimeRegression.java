package io.obriy.engine.intervention;

import io.obriy.engine.regression.LeastSquares;
import io.obriy.engine.regression.LeastSquares.Estimate;
import io.obriy.series.Period;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The effect regressed on the actual interventions, their lags and a constant. Each episode but the last has a dummy
 * that interacts with them all, so its block of coefficients holds its differences from the last.
 */
record RegimeRegression(List<Episode> episodes, int lags, int observations, LeastSquares fit) {

    /** Empty unless the data identify every coefficient. */
    static Optional<RegimeRegression> of(Evidence evidence, List<Episode> episodes) {
        int width = evidence.lags() + 2;
        List<double[]> rows = new ArrayList<>();
        List<Double> effects = new ArrayList<>();
        for (Episode episode : episodes) {
            for (Period period : evidence.usable(episode)) {
                double[] row = new double[width * episodes.size()];
                System.arraycopy(evidence.shares(period), 0, row, 0, width - 1);
                row[width - 1] = 1;
                System.arraycopy(row, 0, row, width * block(episodes, episode), width);
                rows.add(row);
                effects.add(evidence.effect().at(period));
            }
        }
        return LeastSquares.fit(
                        effects.stream().mapToDouble(Double::doubleValue).toArray(), rows.toArray(double[][]::new))
                .map(fit -> new RegimeRegression(episodes, evidence.lags(), rows.size(), fit));
    }

    private static int block(List<Episode> episodes, Episode episode) {
        return (episodes.indexOf(episode) + 1) % episodes.size();
    }

    /** The sum of an episode's own coefficients over some lags. */
    Estimate effect(Episode episode, int firstLag, int lastLag) {
        int width = lags + 2;
        double[] weights = new double[width * episodes.size()];
        for (int lag = firstLag; lag <= lastLag; lag++) {
            weights[lag] = 1;
            weights[width * block(episodes, episode) + lag] = 1;
        }
        return fit.sum(weights);
    }

    Effectiveness.Regression table() {
        List<Estimate> estimates = fit.coefficients();
        Map<String, Estimate> named = new LinkedHashMap<>();
        for (int block = 0; block < episodes.size(); block++) {
            String prefix = block == 0 ? "" : episodes.get(block - 1).name() + "*";
            for (int lag = 0; lag <= lags; lag++) {
                named.put(prefix + "actual" + (lag == 0 ? "" : "(-" + lag + ")"), estimates.get(named.size()));
            }
            named.put(prefix + "constant", estimates.get(named.size()));
        }
        return new Effectiveness.Regression(
                episodes.get(episodes.size() - 1).name(), named, fit.rSquared(), observations);
    }
}
