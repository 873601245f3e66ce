package io.obriy.engine.bvar;

/**
 * One value of all the parameters.
 *
 * @param coefficients by equation and regressor: all variables at the first lag, then at the second, and so on
 * @param covariance of the shocks outside episodes
 * @param steadyState by regime and variable
 */
@SuppressWarnings("ArrayRecordComponent")
public record BvarDraw(double[][] coefficients, double[][] covariance, double[][] steadyState) {

    public int size() {
        return coefficients.length;
    }

    public int lags() {
        return coefficients[0].length / size();
    }

    /** Lags count from 1. */
    public double coefficient(int equation, int variable, int lag) {
        return coefficients[equation][(lag - 1) * size() + variable];
    }

    /** Whether every root is inside the unit circle, so that forecasts return to the steady state. */
    public boolean isStable() {
        return new Stability(lags(), covariance).holds(coefficients);
    }
}
