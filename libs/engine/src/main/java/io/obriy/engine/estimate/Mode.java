package io.obriy.engine.estimate;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The highest point of the posterior that was found.
 *
 * @param std standard deviations from the Hessian
 * @param onBound the names whose value is at a bound
 * @param laplace the log marginal likelihood by Laplace's approximation; null if the Hessian is not positive definite
 * @param modesFound the log posterior that each start reached
 */
@SuppressWarnings("ArrayRecordComponent")
public record Mode(
        double[] point,
        double[] std,
        List<String> onBound,
        double logPosterior,
        double logLikelihood,
        @Nullable Double laplace,
        List<Double> modesFound,
        List<String> warnings) {}
