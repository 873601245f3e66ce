package io.obriy.engine.bvar;

import io.obriy.engine.dense.Kernel;
import io.obriy.engine.dense.Rows;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The conditional posteriors of Villani (2009), "Steady-state priors for vector autoregressions". The data enter
 * through cross-products that are formed once, so no step's cost grows with the sample. One serves one thread.
 */
public final class Conditionals {

    private final BvarSpec spec;
    private final CoefficientPrior prior;
    private final int size;
    private final int regressors;
    private final int observations;
    private final double logScales;
    private final double[][] scatter;
    private final List<Stretch> stretches;
    private final Kernel kernel;

    public Conditionals(BvarSpec spec, BvarData data) {
        this(spec, data, CoefficientPrior.of(spec, data));
    }

    Conditionals(BvarSpec spec, BvarData data, CoefficientPrior prior) {
        this.spec = spec;
        this.prior = prior;
        size = spec.size();
        regressors = size * spec.lags();
        observations = data.length() - spec.lags();
        logScales = -Arrays.stream(data.inverseScales(spec)).map(Math::log).sum();
        scatter = new double[regressors + size][regressors + size];
        stretches = Stretch.cut(spec, data, scatter);
        kernel = new Kernel(Math.max(scatter.length, stretches.size()));
    }

    /** The periods that are explained. */
    public int observations() {
        return observations;
    }

    /** The sum over those periods of the log of the shocks' scale. */
    public double logScales() {
        return logScales;
    }

    /** The weighted cross-products of the deviations from the steady state: regressors first, then current values. */
    public double[][] moments(double[][] steadyState) {
        double[][] moments = new double[scatter.length][scatter.length];
        fillMoments(steadyState, moments);
        return moments;
    }

    void fillMoments(double[][] steadyState, double[][] moments) {
        int width = scatter.length;
        double[][] offsets = new double[stretches.size()][width];
        for (int s = 0; s < offsets.length; s++) {
            Stretch stretch = stretches.get(s);
            double root = Math.sqrt(stretch.weight());
            for (int block = 0; block < width; block += size) {
                double[] levels = steadyState[stretch.levels()[block] / size];
                for (int i = 0; i < size; i++) {
                    offsets[s][block + i] = root * (stretch.mean()[block + i] - levels[i]);
                }
            }
        }
        for (int entry = 0; entry < width; entry++) {
            System.arraycopy(scatter[entry], 0, moments[entry], 0, width);
            for (double[] offset : offsets) {
                kernel.term(offset[entry], offset);
            }
            kernel.addTo(moments[entry], width);
        }
    }

    /** The weighted cross-products of the residuals. */
    public double[][] residualProducts(double[][] coefficients, double[][] moments) {
        double[][] products = new double[size][size];
        double[] withResidual = new double[scatter.length];
        for (int i = 0; i < size; i++) {
            System.arraycopy(moments[regressors + i], 0, withResidual, 0, withResidual.length);
            for (int regressor = 0; regressor < regressors; regressor++) {
                kernel.term(-coefficients[i][regressor], moments[regressor]);
            }
            kernel.addTo(withResidual, withResidual.length);
            for (int j = 0; j <= i; j++) {
                products[i][j] = withResidual[regressors + j] - Rows.dot(coefficients[j], withResidual);
                products[j][i] = products[i][j];
            }
        }
        return products;
    }

    double[][] drawCovariance(double[][] coefficients, double[][] moments, UniformRandomProvider random) {
        double[][] scale = residualProducts(coefficients, moments);
        CovariancePrior proper = spec.covariancePrior();
        if (proper == null) {
            return Wishart.drawInverse(scale, observations, random);
        }
        for (int i = 0; i < size; i++) {
            scale[i][i] += proper.scale().get(i);
        }
        return Wishart.drawInverse(scale, observations + proper.degreesOfFreedom(), random);
    }

    /** Of all steady states, regime after regime, given the coefficients and the inverse of the shocks' covariance. */
    public Normal steadyState(double[][] coefficients, double[][] precision) {
        int count = size * spec.regimes().size();
        double[][] posterior = new double[count][count];
        double[] information = new double[count];
        for (int at = 0; at < count; at++) {
            LevelPrior level = spec.variables().get(at % size).steadyState().get(at / size);
            posterior[at][at] = 1 / (level.std() * level.std());
            information[at] = level.mean() * posterior[at][at];
        }
        double[][] loadings = new double[size][count];
        double[][] weighted = new double[size][count];
        for (Stretch stretch : stretches) {
            int[] levels = stretch.levels();
            for (int i = 0; i < size; i++) {
                Arrays.fill(loadings[i], 0);
                loadings[i][levels[regressors + i]] = 1;
                for (int regressor = 0; regressor < regressors; regressor++) {
                    loadings[i][levels[regressor]] -= coefficients[i][regressor];
                }
            }
            kernel.multiply(precision, loadings, weighted, size, size, count);
            for (int i = 0; i < size; i++) {
                double filtered = stretch.mean()[regressors + i] - Rows.dot(coefficients[i], stretch.mean());
                Rows.add(information, stretch.weight() * filtered, weighted[i]);
            }
            for (int at = 0; at < count; at++) {
                for (int i = 0; i < size; i++) {
                    kernel.term(stretch.weight() * loadings[i][at], weighted[i]);
                }
                kernel.addTo(posterior[at], at + 1);
            }
        }
        return new Normal(posterior, information);
    }

    /** Of all coefficients at once, equation after equation. The sampler avoids this large matrix. */
    public Normal coefficients(double[][] moments, double[][] precision) {
        double[][] posterior = new double[size * regressors][size * regressors];
        double[] information = new double[size * regressors];
        for (int at = 0; at < information.length; at++) {
            int equation = at / regressors;
            int regressor = at % regressors;
            for (int other = 0; other <= at; other++) {
                posterior[at][other] = precision[equation][other / regressors] * moments[regressor][other % regressors];
            }
            posterior[at][at] += 1 / prior.variance()[equation][regressor];
            information[at] = prior.mean()[equation][regressor] / prior.variance()[equation][regressor];
            for (int j = 0; j < size; j++) {
                information[at] += precision[equation][j] * moments[regressor][regressors + j];
            }
        }
        return new Normal(posterior, information);
    }
}
