package io.obriy.engine.bvar;

import io.obriy.engine.dense.Kernel;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/**
 * Draws each equation's coefficients from their exact distribution given all the other equations'. Every equation's
 * residuals inform the draw, which is the point of Carriero, Chan, Clark and Marcellino's (2022) corrigendum.
 */
final class EquationDraws {

    private final int size;
    private final int regressors;
    private final double[][] priorMean;
    private final double[][] priorPrecision;
    private final Cholesky[] factors;
    private final Kernel kernel;
    private final double[] others;
    private double[][] moments = {};
    private double[][] precision = {};

    EquationDraws(CoefficientPrior prior) {
        priorMean = prior.mean();
        size = priorMean.length;
        regressors = priorMean[0].length;
        priorPrecision = new double[size][];
        Arrays.setAll(
                priorPrecision,
                i -> Arrays.stream(prior.variance()[i])
                        .map(variance -> 1 / variance)
                        .toArray());
        factors = new Cholesky[size];
        Arrays.setAll(factors, i -> new Cholesky(regressors));
        kernel = new Kernel(regressors + size);
        others = new double[regressors];
    }

    /** Does the costly part, after which any number of draws are cheap. */
    void condition(double[][] newMoments, double[][] newPrecision) {
        moments = newMoments;
        precision = newPrecision;
        for (int i = 0; i < size; i++) {
            factors[i].factor(precision[i][i], moments, priorPrecision[i]);
        }
    }

    /** Replaces one row of the coefficients. */
    void draw(int equation, double[][] coefficients, DoubleSupplier gaussian) {
        double[] row = coefficients[equation];
        Arrays.fill(others, 0);
        for (int j = 0; j < size; j++) {
            kernel.term(j == equation ? 0 : -precision[equation][j], coefficients[j]);
        }
        kernel.addTo(others, regressors);
        for (int regressor = 0; regressor < regressors; regressor++) {
            row[regressor] = priorMean[equation][regressor] * priorPrecision[equation][regressor];
        }
        for (int j = 0; j < size; j++) {
            kernel.term(precision[equation][j], moments[regressors + j]);
        }
        kernel.addProduct(row, regressors, others, moments, regressors);
        factors[equation].draw(row, gaussian);
    }
}
