package io.obriy.engine.estimate;

import io.obriy.engine.chains.Draws;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of an estimation.
 *
 * @param logPosteriors the log of prior times likelihood, by chain and draw
 * @param laplace the log marginal likelihood; null if the Hessian is not positive definite
 * @param harmonicMean the log marginal likelihood; null if the draws are too few
 * @param acceptance the share of proposals taken after the warm-up, by chain
 * @param rejections the proposals after the warm-up that had no likelihood, by cause
 * @param modesFound the log posterior that each start of the search reached
 */
@SuppressWarnings("ArrayRecordComponent")
public record Posterior(
        List<Estimate> parameters,
        Draws draws,
        double[][] logPosteriors,
        double logPosteriorAtMode,
        double logLikelihoodAtMode,
        @Nullable Double laplace,
        @Nullable Double harmonicMean,
        List<Double> acceptance,
        Map<String, Long> rejections,
        List<Double> modesFound,
        List<String> warnings) {}
