package io.obriy.engine.model;

import java.util.Optional;

/**
 * What a file says of a number that is to be estimated. Each part may be a formula in the parameters.
 *
 * @param target a parameter, a shock's size, a measurement error or a correlation
 * @param shape empty where only a starting value and bounds are given, as for maximum likelihood
 * @param third the lower end of the distribution's support
 * @param fourth the upper end of its support
 * @param initial where the search for the mode starts
 * @param lower a bound on the search, which unlike the support does not reshape the density
 */
public record Prior(
        Assignment.Target target,
        Optional<Shape> shape,
        Optional<Expression> mean,
        Optional<Expression> std,
        Optional<Expression> third,
        Optional<Expression> fourth,
        Optional<Expression> initial,
        Optional<Expression> lower,
        Optional<Expression> upper,
        Position position) {

    public enum Shape {
        BETA,
        GAMMA,
        NORMAL,
        UNIFORM,
        /** For a standard deviation. */
        INVERSE_GAMMA_1,
        /** For a variance. */
        INVERSE_GAMMA_2,
        WEIBULL
    }
}
