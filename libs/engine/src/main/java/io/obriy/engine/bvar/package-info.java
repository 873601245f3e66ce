/** The steady-state Bayesian VAR of Villani (2009): its specification, priors, Gibbs sampler and posterior. */
@NullMarked
package io.obriy.engine.bvar;

import org.jspecify.annotations.NullMarked;
