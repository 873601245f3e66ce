package io.obriy.engine.bvar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.dense.Rows;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sets the cached, equation-by-equation formulas against the joint density, summed period by period. */
class ConditionalsTest {

    private final Random random = new Random(3);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void eachConditionalIsProportionalToTheJointDensity(int lags) {
        BvarSpec spec = Examples.spec(lags);
        BvarDraw at = Examples.truth(lags);
        Arrays.stream(at.coefficients()).forEach(row -> Arrays.setAll(row, k -> row[k] + 0.05 * random.nextGaussian()));
        BvarData data = Examples.simulate(spec, at, 40, random);
        var conditionals = new Conditionals(spec, data);
        double[][] precision = new SimpleMatrix(at.covariance()).invert().toArray2();
        double[][] moments = conditionals.moments(at.steadyState());

        assertProportional(
                conditionals.steadyState(at.coefficients(), precision),
                x -> logJoint(spec, data, new BvarDraw(at.coefficients(), at.covariance(), halves(x))));
        ToDoubleFunction<double[][]> joint =
                x -> logJoint(spec, data, new BvarDraw(x, at.covariance(), at.steadyState()));
        Normal dense = conditionals.coefficients(moments, precision);
        assertProportional(dense, x -> joint.applyAsDouble(halves(x)));
        assertThat(new SimpleMatrix(conditionals.residualProducts(at.coefficients(), moments))
                        .minus(residualProducts(spec, data, at))
                        .normF())
                .isLessThan(1e-9);

        var equations = new EquationDraws(CoefficientPrior.of(spec, data));
        equations.condition(moments, precision);
        for (int i = 0; i < 2; i++) {
            double[][] centre = Rows.copy(at.coefficients());
            double[][] drawn = Rows.copy(centre);
            double[] noise =
                    DoubleStream.generate(random::nextGaussian).limit(2L * lags).toArray();
            equations.draw(i, centre, () -> 0);
            equations.draw(i, drawn, Arrays.stream(noise).iterator()::nextDouble);
            assertThat(joint.applyAsDouble(centre) - joint.applyAsDouble(drawn))
                    .isCloseTo(Rows.dot(noise, noise) / 2, within(1e-8));
            double[][] denseMean = halves(dense.mean());
            equations.draw(i, denseMean, () -> 0);
            assertThat(denseMean[i]).containsExactly(halves(dense.mean())[i], within(1e-10));
        }
    }

    @Test
    void aNormalDensityHasItsConstant() {
        var normal = new Normal(new double[][] {{2, 1}, {1, 3}}, new double[] {3, 4});
        assertThat(normal.logDensity(new double[] {1, 1}))
                .isCloseTo(Math.log(Math.sqrt(5) / 2 / Math.PI), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"3, 1", "3, 3", "1, 6", "7, 5"})
    void stabilityAgreesWithTheRoots(int size, int lags) {
        int order = size * lags;
        double[] variances = random.doubles(size, -8, 8).map(Math::exp).toArray();
        var stability = new Stability(lags, SimpleMatrix.diag(variances).toArray2());
        for (int trial = 0; trial < 50; trial++) {
            var companion = new SimpleMatrix(order, order);
            double[][] coefficients = new double[size][order];
            Arrays.stream(coefficients).forEach(row -> Arrays.setAll(row, k -> 0.3 * random.nextGaussian()));
            companion.insertIntoThis(0, 0, new SimpleMatrix(coefficients));
            for (int row = size; row < order; row++) {
                companion.set(row, row - size, 1);
            }
            double largest = companion.eig().getEigenvalues().stream()
                    .mapToDouble(root -> root.getMagnitude())
                    .max()
                    .orElseThrow();
            // Multiplying each lag by that power of a factor multiplies every root by the factor.
            for (double wanted : new double[] {0.3, 0.95, 1 - 1e-6, 1 + 1e-6, 1.05, 50}) {
                double[][] moved = Rows.copy(coefficients);
                for (double[] row : moved) {
                    Arrays.setAll(row, k -> row[k] * Math.pow(wanted / largest, Math.floorDiv(k, size) + 1));
                }
                assertThat(stability.holds(moved)).as("root %s", wanted).isEqualTo(wanted < 1);
            }
        }
    }

    @Test
    void aUnitRootIsNotStable() {
        assertThat(new Stability(1, new double[][] {{1}}).holds(new double[][] {{1}}))
                .isFalse();
        assertThat(new Stability(2, new double[][] {{3}}).holds(new double[][] {{1.5, -0.5}}))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 35})
    void theFactorGivesItsMatrixBack(int size) {
        SimpleMatrix root = SimpleMatrix.random_DDRM(size, size, -1, 1, random);
        SimpleMatrix matrix = root.mult(root.transpose());
        double[] diagonal = random.doubles(size).toArray();
        var factor = new Cholesky(size);
        factor.factor(7, matrix.toArray2(), diagonal);
        factor.factor(2, matrix.toArray2(), diagonal);
        double[][] rows = new double[size][];
        Arrays.setAll(rows, factor::row);
        var lower = new SimpleMatrix(rows);
        SimpleMatrix expected = matrix.scale(2).plus(SimpleMatrix.diag(diagonal));
        assertThat(lower.transpose().mult(lower).minus(expected).elementMaxAbs())
                .isLessThan(1e-12);
        double[] solution = diagonal.clone();
        factor.draw(solution, () -> 0);
        assertThat(expected.mult(new SimpleMatrix(solution)).getDDRM().data).containsExactly(diagonal, within(1e-9));
    }

    private void assertProportional(Normal normal, ToDoubleFunction<double[]> joint) {
        double[] one = normal.draw(random::nextGaussian);
        double[] other = normal.draw(random::nextGaussian);
        assertThat(normal.logDensity(one) - normal.logDensity(other))
                .isCloseTo(joint.applyAsDouble(one) - joint.applyAsDouble(other), within(1e-8));
    }

    private static double[][] halves(double[] x) {
        return new double[][] {Arrays.copyOf(x, x.length / 2), Arrays.copyOfRange(x, x.length / 2, x.length)};
    }

    private static SimpleMatrix residualProducts(BvarSpec spec, BvarData data, BvarDraw draw) {
        var residuals = new SimpleMatrix(data.length(), 2);
        for (int t = spec.lags(); t < data.length(); t++) {
            for (int i = 0; i < 2; i++) {
                residuals.set(
                        t,
                        i,
                        (data.rows()[t][i] - Examples.expected(spec, draw, data.rows(), t, i))
                                / spec.scaleAt(data.start().plus(t)));
            }
        }
        return residuals.transpose().mult(residuals);
    }

    private static double logJoint(BvarSpec spec, BvarData data, BvarDraw draw) {
        CoefficientPrior prior = CoefficientPrior.of(spec, data);
        double squares = new SimpleMatrix(draw.covariance())
                .solve(residualProducts(spec, data, draw))
                .trace();
        for (int i = 0; i < 2; i++) {
            for (int k = 0; k < 2 * spec.lags(); k++) {
                squares += Math.pow(draw.coefficients()[i][k] - prior.mean()[i][k], 2) / prior.variance()[i][k];
            }
            for (int regime = 0; regime < 2; regime++) {
                LevelPrior level = spec.variables().get(i).steadyState().get(regime);
                squares += Math.pow((draw.steadyState()[regime][i] - level.mean()) / level.std(), 2);
            }
        }
        return -squares / 2;
    }
}
