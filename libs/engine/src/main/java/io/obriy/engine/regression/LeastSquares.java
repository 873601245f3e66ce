package io.obriy.engine.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;
import org.jspecify.annotations.Nullable;

/** Ordinary least squares by Hipparchus's QR decomposition, with the classical standard errors. */
public final class LeastSquares {

    /** A regressor of unit length that lies this near the span of those before it adds nothing to them. */
    private static final double COLLINEAR = 1e-8;

    /** A coefficient, or a sum of them. The two-sided test against zero is null after a perfect fit. */
    public record Estimate(
            double value,
            double standardError,
            @Nullable Double tValue,
            @Nullable Double pValue) {}

    private final RealVector coefficients;
    private final RealMatrix covariance;
    private final double rSquared;
    private final int degreesOfFreedom;

    private LeastSquares(OLSMultipleLinearRegression fitted, double[] lengths, double[] explained) {
        RealMatrix unscale = MatrixUtils.createRealDiagonalMatrix(
                Arrays.stream(lengths).map(length -> 1 / length).toArray());
        coefficients = unscale.operate(MatrixUtils.createRealVector(fitted.estimateRegressionParameters()));
        covariance = unscale.multiply(MatrixUtils.createRealMatrix(fitted.estimateRegressionParametersVariance()))
                .multiply(unscale)
                .scalarMultiply(fitted.estimateErrorVariance());
        double mean = Arrays.stream(explained).average().orElseThrow();
        double total =
                Arrays.stream(explained).map(y -> (y - mean) * (y - mean)).sum();
        rSquared = 1 - fitted.calculateResidualSumOfSquares() / total;
        degreesOfFreedom = explained.length - lengths.length;
    }

    /**
     * Empty if the regressors are collinear, or the observations are no more than they.
     *
     * @param regressors a row for each observation; a constant must be among them if one is wanted
     */
    public static Optional<LeastSquares> fit(double[] explained, double[][] regressors) {
        if (regressors.length == 0 || regressors.length <= regressors[0].length) {
            return Optional.empty();
        }
        RealMatrix design = MatrixUtils.createRealMatrix(regressors);
        double[] lengths = IntStream.range(0, design.getColumnDimension())
                .mapToDouble(column -> design.getColumnVector(column).getNorm())
                .toArray();
        for (int column = 0; column < lengths.length; column++) {
            if (lengths[column] == 0 || !Double.isFinite(lengths[column])) {
                return Optional.empty();
            }
            design.setColumnVector(column, design.getColumnVector(column).mapDivide(lengths[column]));
        }
        var regression = new OLSMultipleLinearRegression(COLLINEAR);
        regression.setNoIntercept(true);
        regression.newSampleData(explained, design.getData());
        try {
            return Optional.of(new LeastSquares(regression, lengths, explained));
        } catch (MathIllegalArgumentException singular) {
            return Optional.empty();
        }
    }

    public List<Estimate> coefficients() {
        List<Estimate> all = new ArrayList<>();
        for (int i = 0; i < coefficients.getDimension(); i++) {
            all.add(estimate(coefficients.getEntry(i), covariance.getEntry(i, i)));
        }
        return all;
    }

    /** The sum of the coefficients, each times its weight. */
    public Estimate sum(double[] weights) {
        RealVector combination = MatrixUtils.createRealVector(weights);
        return estimate(combination.dotProduct(coefficients), combination.dotProduct(covariance.operate(combination)));
    }

    /** The share explained of the variation about the mean; null if there is none. */
    public @Nullable Double rSquared() {
        return Double.isFinite(rSquared) ? rSquared : null;
    }

    private Estimate estimate(double value, double variance) {
        double error = Math.sqrt(Math.max(0, variance));
        double t = value / error;
        return Double.isFinite(t)
                ? new Estimate(
                        value, error, t, 2 * TDistribution.of(degreesOfFreedom).survivalProbability(Math.abs(t)))
                : new Estimate(value, error, null, null);
    }
}
