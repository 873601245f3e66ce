package io.obriy.engine.bvar;

/**
 * The tightness of the coefficients' prior.
 *
 * @param overall λ1, the standard deviation on a variable's own first lag
 * @param cross λ2, the factor for other variables' lags
 * @param decay λ3, the power of the lag by which the standard deviation falls
 * @param exogeneity λ5, the further factor for other variables in the equations of the exogenous block
 */
public record Minnesota(double overall, double cross, double decay, double exogeneity) {}
