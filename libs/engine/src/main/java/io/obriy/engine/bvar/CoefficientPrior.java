package io.obriy.engine.bvar;

import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;

/** The Minnesota prior in the convention of the ECB's BEAR toolbox: independent normals, by equation and regressor. */
@SuppressWarnings("ArrayRecordComponent")
public record CoefficientPrior(double[][] mean, double[][] variance) {

    public static CoefficientPrior of(BvarSpec spec, BvarData data) {
        return of(spec, residualVariances(spec, data));
    }

    public static CoefficientPrior of(BvarSpec spec, double[] residualVariances) {
        int size = spec.size();
        Minnesota settings = spec.minnesota();
        double[][] mean = new double[size][size * spec.lags()];
        double[][] variance = new double[size][size * spec.lags()];
        for (int lag = 1; lag <= spec.lags(); lag++) {
            double own = settings.overall() / Math.pow(lag, settings.decay());
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    boolean barred = spec.variables().get(i).exogenous()
                            && !spec.variables().get(j).exogenous();
                    double std = i == j ? own : own * settings.cross() * (barred ? settings.exogeneity() : 1);
                    variance[i][(lag - 1) * size + j] = std * std * residualVariances[i] / residualVariances[j];
                }
            }
        }
        for (int i = 0; i < size; i++) {
            mean[i][i] = spec.variables().get(i).ownLag();
        }
        return new CoefficientPrior(mean, variance);
    }

    /** Of each variable's autoregression with a constant, in which an episode's periods weigh less. Checks the data. */
    public static double[] residualVariances(BvarSpec spec, BvarData data) {
        data.check(spec);
        double[] weights = data.inverseScales(spec);
        int freedom = weights.length - spec.lags() - 1;
        double[] variances = new double[spec.size()];
        for (int i = 0; i < variances.length; i++) {
            variances[i] = ownResidualSquares(data, i, spec.lags(), weights) / freedom;
            if (variances[i] == 0) {
                throw new InvalidInputException(Fault.inField(
                        "data",
                        "Outside the episodes, '" + spec.names().get(i) + "' has no shocks",
                        "Take it out of the model, or lower the episodes' scales."));
            }
        }
        return variances;
    }

    static double ownResidualSquares(BvarData data, int variable, int lags, double[] weights) {
        var span = new Span(weights);
        for (int lag = 1; lag <= lags; lag++) {
            span.add(data.column(variable, lag, lags));
        }
        return span.add(data.column(variable, 0, lags));
    }
}
