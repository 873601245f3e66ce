/** Bayesian estimation of a model's parameters: priors, the posterior mode, Metropolis chains and the evidence. */
@NullMarked
package io.obriy.engine.estimate;

import org.jspecify.annotations.NullMarked;
