package io.obriy.engine.bvar.select;

import io.obriy.engine.bvar.BvarData;
import io.obriy.engine.bvar.BvarDraw;
import io.obriy.engine.bvar.BvarDraws;
import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.bvar.CoefficientPrior;
import io.obriy.engine.bvar.Conditionals;
import io.obriy.engine.bvar.CovariancePrior;
import io.obriy.engine.bvar.LevelPrior;
import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.hipparchus.special.Gamma;
import org.hipparchus.stat.StatUtils;

/**
 * The log marginal likelihood with nothing held fixed, by Chib's (1995) identity at the posterior mean of the covariance
 * and the steady state.
 *
 * <p>The coefficients are integrated out exactly. The posterior ordinate is the mean, over the draws, of the density of
 * a Gibbs step to that point (Ritter and Tanner 1992), so no reduced run is needed. Under the Jeffreys prior the value
 * lacks a constant, which is the same for all models of the same variables.
 *
 * @param standardError of the simulation, by batch means
 */
public record Chib(double logMarginalLikelihood, double standardError) {

    private static final int BATCHES = 20;

    /** The draws must be of the whole posterior, explosive ones too. */
    static Chib of(BvarSpec spec, BvarData data, BvarDraws draws) {
        BvarDraw point = draws.mean();
        Covariance covariance = Covariance.of(point.covariance());
        double[] levels = Arrays.stream(point.steadyState())
                .flatMapToDouble(Arrays::stream)
                .toArray();
        CovariancePrior prior = spec.covariancePrior();
        double[][] priorScale = new double[spec.size()][spec.size()];
        for (int i = 0; prior != null && i < spec.size(); i++) {
            priorScale[i][i] = prior.scale().get(i);
        }
        var conditionals = new Conditionals(spec, data);
        double freedom = conditionals.observations() + (prior == null ? 0 : prior.degreesOfFreedom());
        double[] logOrdinates = new double[draws.count()];
        for (int d = 0; d < logOrdinates.length; d++) {
            BvarDraw draw = draws.get(d / draws.length(), d % draws.length());
            double[][] scale =
                    conditionals.residualProducts(draw.coefficients(), conditionals.moments(draw.steadyState()));
            for (int i = 0; i < scale.length; i++) {
                scale[i][i] += priorScale[i][i];
            }
            logOrdinates[d] = logInverseWishart(covariance, scale, freedom)
                    + conditionals
                            .steadyState(draw.coefficients(), covariance.precision())
                            .logDensity(levels);
        }
        double logPrior = logLevelPrior(spec, point)
                + (prior == null
                        ? -(spec.size() + 1) * covariance.logDeterminant() / 2
                        : logInverseWishart(covariance, priorScale, prior.degreesOfFreedom()));
        return over(new ClosedForm(spec, data, point).at(CoefficientPrior.of(spec, data)) + logPrior, logOrdinates);
    }

    /** Whether this is above the other by more than twice the error of their difference. */
    boolean clearlyAbove(Chib other) {
        return logMarginalLikelihood - other.logMarginalLikelihood > 2 * Math.hypot(standardError, other.standardError);
    }

    private static Chib over(double logJoint, double[] logOrdinates) {
        double largest = StatUtils.max(logOrdinates);
        double[] ordinates =
                Arrays.stream(logOrdinates).map(log -> Math.exp(log - largest)).toArray();
        int length = ordinates.length / BATCHES;
        double[] batches = new double[BATCHES];
        Arrays.setAll(batches, b -> StatUtils.mean(ordinates, b * length, length));
        double mean = StatUtils.mean(ordinates);
        return new Chib(logJoint - largest - Math.log(mean), Math.sqrt(StatUtils.variance(batches) / BATCHES) / mean);
    }

    private static double logLevelPrior(BvarSpec spec, BvarDraw point) {
        double sum = 0;
        for (int regime = 0; regime < point.steadyState().length; regime++) {
            for (int i = 0; i < spec.size(); i++) {
                LevelPrior level = spec.variables().get(i).steadyState().get(regime);
                sum += NormalDistribution.of(level.mean(), level.std()).logDensity(point.steadyState()[regime][i]);
            }
        }
        return sum;
    }

    private static double logInverseWishart(Covariance at, double[][] scale, double freedom) {
        int size = scale.length;
        double logGamma = size * (size - 1) * Math.log(Math.PI) / 4;
        for (int i = 0; i < size; i++) {
            logGamma += Gamma.logGamma((freedom - i) / 2);
        }
        return freedom * (Covariance.logDeterminant(scale) - size * Math.log(2)) / 2
                - logGamma
                - ((freedom + size + 1) * at.logDeterminant() + at.weigh(scale)) / 2;
    }
}
