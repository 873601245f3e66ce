package io.obriy.engine.bvar;

import io.obriy.engine.dense.Rows;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;

/**
 * One chain. To keep to stable coefficients, it takes a pass through the equations as a Metropolis proposal and stays
 * where it is if that is explosive. A pass goes forwards or backwards by the toss of a coin, which makes it reversible,
 * so the chain has exactly the truncated posterior. Drawing again until a pass is stable would not.
 */
final class GibbsChain {

    private final Conditionals conditionals;
    private final EquationDraws equations;
    private final @Nullable Stability stability;
    private final UniformRandomProvider random;
    private final DoubleSupplier gaussian;
    private final double[][] moments;
    private final double[][] steadyState;
    private double[][] coefficients;
    private double[][] proposal;
    private double[][] covariance;

    /** Begins at coefficients and a covariance; the steady state is drawn first. */
    GibbsChain(
            BvarSpec spec,
            BvarData data,
            CoefficientPrior prior,
            BvarDraw start,
            boolean stableOnly,
            UniformRandomProvider random) {
        int regressors = spec.size() * spec.lags();
        conditionals = new Conditionals(spec, data, prior);
        equations = new EquationDraws(prior);
        stability = stableOnly ? new Stability(spec.lags(), start.covariance()) : null;
        this.random = random;
        gaussian = ZigguratSampler.NormalizedGaussian.of(random)::sample;
        moments = new double[regressors + spec.size()][regressors + spec.size()];
        steadyState = Rows.copy(start.steadyState());
        coefficients = Rows.copy(start.coefficients());
        proposal = Rows.copy(coefficients);
        covariance = start.covariance();
    }

    /** Draws everything once, the coefficients in so many passes, and tells how many of those were rejected. */
    int sweep(int passes) {
        int size = coefficients.length;
        double[][] precision = Cholesky.of(covariance).inverse();
        double[] levels = conditionals.steadyState(coefficients, precision).draw(gaussian);
        for (int regime = 0; regime < steadyState.length; regime++) {
            System.arraycopy(levels, regime * size, steadyState[regime], 0, size);
        }
        conditionals.fillMoments(steadyState, moments);
        equations.condition(moments, precision);
        int rejected = 0;
        for (int pass = 0; pass < passes; pass++) {
            rejected += passIsTaken() ? 0 : 1;
        }
        covariance = conditionals.drawCovariance(coefficients, moments, random);
        return rejected;
    }

    private boolean passIsTaken() {
        int size = coefficients.length;
        for (int i = 0; i < size; i++) {
            System.arraycopy(coefficients[i], 0, proposal[i], 0, proposal[i].length);
        }
        boolean forwards = random.nextBoolean();
        for (int i = 0; i < size; i++) {
            equations.draw(forwards ? i : size - 1 - i, proposal, gaussian);
        }
        if (stability != null && !stability.holds(proposal)) {
            return false;
        }
        double[][] spare = coefficients;
        coefficients = proposal;
        proposal = spare;
        return true;
    }

    /** Where the chain is. The next sweep overwrites it. */
    BvarDraw position() {
        return new BvarDraw(coefficients, covariance, steadyState);
    }
}
