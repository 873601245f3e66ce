package io.obriy.engine.bvar.select;

import io.obriy.engine.bvar.BvarSpec;
import org.jspecify.annotations.Nullable;

/**
 * A model and its log marginal likelihood.
 *
 * @param closedForm with the covariance and the steady state held fixed
 * @param chib null unless it was among those checked
 */
public record Candidate(
        BvarSpec spec, double closedForm, @Nullable Chib chib) {}
