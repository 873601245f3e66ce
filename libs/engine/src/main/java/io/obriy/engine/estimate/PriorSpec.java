package io.obriy.engine.estimate;

import io.obriy.engine.model.Prior;
import org.jspecify.annotations.Nullable;

/**
 * A prior as a line of Dynare's {@code estimated_params} states it.
 *
 * @param name as in an override: a parameter, {@code std_SHOCK}, {@code std_OBSERVABLE} or {@code corr_A__B}
 * @param std may be infinite for an inverse gamma
 * @param third the lower end of the support
 * @param fourth the upper end of the support; it truncates a shape that has no such end
 * @param initial where the search for the mode starts
 * @param lower a bound, which cuts the density off without renormalising it
 */
public record PriorSpec(
        String name,
        Prior.Shape shape,
        @Nullable Double mean,
        @Nullable Double std,
        @Nullable Double third,
        @Nullable Double fourth,
        @Nullable Double initial,
        @Nullable Double lower,
        @Nullable Double upper) {}
