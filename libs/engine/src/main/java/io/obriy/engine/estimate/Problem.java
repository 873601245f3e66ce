package io.obriy.engine.estimate;

import io.obriy.engine.likelihood.Likelihood;
import org.apache.commons.rng.JumpableUniformRandomProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** What the stages of one estimation share. */
final class Problem {

    private final Priors priors;
    private final Likelihood likelihood;
    private final Workers workers;
    private final JumpableUniformRandomProvider source;

    Problem(Priors priors, Likelihood likelihood, Workers workers, long seed) {
        if (!priors.names().equals(likelihood.names())) {
            throw new IllegalArgumentException("The likelihood must be of the priors' names, in their order");
        }
        this.priors = priors;
        this.likelihood = likelihood;
        this.workers = workers;
        source = (JumpableUniformRandomProvider) RandomSource.XO_SHI_RO_256_PP.create(seed);
    }

    Priors priors() {
        return priors;
    }

    Likelihood likelihood() {
        return likelihood;
    }

    Workers workers() {
        return workers;
    }

    Kernel newKernel() {
        return new Kernel(priors, likelihood.evaluator(), workers);
    }

    /** Streams that do not overlap. Each task gets its own before it starts, so threads cannot change the draws. */
    UniformRandomProvider[] newStreams(int count) {
        return source.jumps(count).toArray(UniformRandomProvider[]::new);
    }
}
