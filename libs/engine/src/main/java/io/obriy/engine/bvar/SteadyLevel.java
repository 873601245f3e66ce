package io.obriy.engine.bvar;

import io.obriy.engine.chains.Summary;

/**
 * One variable's steady state in one regime.
 *
 * @param observations the periods of the sample in the regime; with none, the posterior is the prior
 */
public record SteadyLevel(String regime, String variable, int observations, LevelPrior prior, Summary posterior) {}
