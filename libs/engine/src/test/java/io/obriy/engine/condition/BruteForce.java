package io.obriy.engine.condition;

import io.obriy.engine.solve.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.simple.SimpleMatrix;

/** A random model with known unit roots, and the joint normal distribution of its whole path as one big matrix. */
final class BruteForce {

    final int size;
    final Solution solution;

    private final int unitRoots;
    private final SimpleMatrix mean;
    private final SimpleMatrix covariance;
    private final SimpleMatrix diffuse;
    private final List<SimpleMatrix> rows = new ArrayList<>();
    private final List<Double> values = new ArrayList<>();
    private final List<Double> errorVariances = new ArrayList<>();

    record Posterior(SimpleMatrix mean, SimpleMatrix covariance, double logLikelihood) {}

    BruteForce(Random random, int size, int unitRoots, int periods) {
        this.size = size;
        this.unitRoots = unitRoots;
        SimpleMatrix basis = noise(random, size, size).svd().getU();
        SimpleMatrix triangular = noise(random, size, size).scale(0.4);
        int stable = size - unitRoots;
        SimpleMatrix block = noise(random, stable, stable);
        block = block.scale(0.9 * random.nextDouble() / block.normF());
        triangular.insertIntoThis(unitRoots, unitRoots, block);
        for (int j = 0; j < unitRoots; j++) {
            for (int i = j; i < size; i++) {
                triangular.set(i, j, i == j ? 1 : 0);
            }
        }
        SimpleMatrix transition = basis.mult(triangular).mult(basis.transpose());
        SimpleMatrix constant = noise(random, size, 1);
        SimpleMatrix loading = noise(random, size, size).scale(0.2).plus(SimpleMatrix.identity(size));
        SimpleMatrix root = noise(random, size, size);
        SimpleMatrix shocks = root.mult(root.transpose()).plus(SimpleMatrix.identity(size));
        solution = new Solution(
                names("x"),
                names("e"),
                constant.getDDRM(),
                transition.getDDRM(),
                loading.getDDRM(),
                new SimpleMatrix(size, size).getDDRM(),
                shocks.getDDRM());

        SimpleMatrix across = basis.cols(unitRoots, size);
        SimpleMatrix noise = loading.mult(shocks).mult(loading.transpose());
        SimpleMatrix stableNoise = across.transpose().mult(noise).mult(across);
        SimpleMatrix stationary = stableNoise;
        for (int i = 0; i < 400; i++) {
            stationary = block.mult(stationary).mult(block.transpose()).plus(stableNoise);
        }
        SimpleMatrix level = across.mult(SimpleMatrix.identity(stable)
                .minus(block)
                .solve(across.transpose().mult(constant)));

        // The path holds each period's variables and then its shocks; its causes are the initial state and the shocks.
        int causes = size * (periods + 1);
        SimpleMatrix causeCovariance = new SimpleMatrix(causes, causes);
        causeCovariance.insertIntoThis(0, 0, across.mult(stationary).mult(across.transpose()));
        SimpleMatrix path = new SimpleMatrix(2 * size * periods, causes);
        mean = new SimpleMatrix(2 * size * periods, 1);
        SimpleMatrix state = new SimpleMatrix(size, causes);
        state.insertIntoThis(0, 0, SimpleMatrix.identity(size));
        for (int t = 0; t < periods; t++) {
            int column = size * (t + 1);
            causeCovariance.insertIntoThis(column, column, shocks);
            state = transition.mult(state);
            state.insertIntoThis(0, column, loading);
            level = transition.mult(level).plus(constant);
            path.insertIntoThis(cell(0, t), 0, state);
            path.insertIntoThis(cell(size, t), column, SimpleMatrix.identity(size));
            mean.insertIntoThis(cell(0, t), 0, level);
        }
        covariance = path.mult(causeCovariance).mult(path.transpose());
        diffuse = path.cols(0, size).mult(basis);
    }

    int cell(int output, int period) {
        return 2 * size * period + output;
    }

    /** Observes a weighted sum of one variable in consecutive periods. */
    void observe(int variable, int firstPeriod, double value, double errorStd, double... weights) {
        SimpleMatrix row = new SimpleMatrix(1, mean.getNumRows());
        for (int i = 0; i < weights.length; i++) {
            row.set(cell(variable, firstPeriod + i), weights[i]);
        }
        rows.add(row);
        values.add(value);
        errorVariances.add(errorStd * errorStd);
    }

    Posterior condition() {
        SimpleMatrix design =
                rows.get(0).concatRows(rows.subList(1, rows.size()).toArray(SimpleMatrix[]::new));
        SimpleMatrix observed =
                design.mult(covariance).mult(design.transpose()).plus(SimpleMatrix.diag(array(errorVariances)));
        SimpleMatrix precision = observed.invert();
        SimpleMatrix gain = covariance.mult(design.transpose()).mult(precision);
        SimpleMatrix error = new SimpleMatrix(array(values)).minus(design.mult(mean));
        SimpleMatrix center = mean;
        SimpleMatrix spread = covariance.minus(gain.mult(design).mult(covariance));
        double logDeterminant = logDeterminant(observed);
        if (unitRoots > 0) {
            SimpleMatrix free = diffuse.cols(0, unitRoots);
            SimpleMatrix regressors = design.mult(free);
            SimpleMatrix information = regressors.transpose().mult(precision).mult(regressors);
            SimpleMatrix estimate =
                    information.solve(regressors.transpose().mult(precision).mult(error));
            error = error.minus(regressors.mult(estimate));
            center = center.plus(free.mult(estimate));
            SimpleMatrix left = free.minus(gain.mult(regressors));
            spread = spread.plus(left.mult(information.invert()).mult(left.transpose()));
            logDeterminant += logDeterminant(information);
        }
        double squares = error.dot(precision.mult(error));
        return new Posterior(
                center.plus(gain.mult(error)),
                spread,
                -(rows.size() * Math.log(2 * Math.PI) + logDeterminant + squares) / 2);
    }

    private static double logDeterminant(SimpleMatrix matrix) {
        var cholesky = DecompositionFactory_DDRM.chol(true);
        cholesky.decompose(matrix.getDDRM().copy());
        var factor = cholesky.getT(null);
        return 2
                * IntStream.range(0, factor.numRows)
                        .mapToDouble(i -> Math.log(factor.get(i, i)))
                        .sum();
    }

    private List<String> names(String prefix) {
        return IntStream.range(0, size).mapToObj(i -> prefix + i).toList();
    }

    private static double[] array(List<Double> list) {
        return list.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static SimpleMatrix noise(Random random, int rows, int columns) {
        return SimpleMatrix.random_DDRM(rows, columns, -1, 1, random);
    }
}
