package io.obriy.engine.bvar;

import java.util.List;

/**
 * One series of a BVAR.
 *
 * @param ownLag the prior mean of the coefficient on its own first lag
 * @param exogenous whether it is in the block on which the other variables have next to no effect
 * @param steadyState the prior of its level in each regime
 */
public record Variable(String name, double ownLag, boolean exogenous, List<LevelPrior> steadyState) {

    public Variable {
        steadyState = List.copyOf(steadyState);
    }
}
