package io.obriy.engine.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.dense.Rows;
import java.util.Random;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

class StationaryTest {

    private static final int SIZE = 7;

    @Test
    void theCovarianceRepeatsWithAnyNumberOfDrivers() {
        var random = new Random(1);
        var stationary = new Stationary(SIZE);
        for (int drivers = 0; drivers <= SIZE; drivers++) {
            SimpleMatrix transition = SimpleMatrix.random_DDRM(SIZE, SIZE, -0.3, 0.3, random);
            for (int k = 0; k < drivers; k++) {
                int state = 3 * k % SIZE;
                transition.setRow(state, 0, new double[SIZE]);
                transition.set(state, state, 0.999 - 0.3 * k);
            }
            SimpleMatrix impacts = SimpleMatrix.random_DDRM(SIZE, SIZE, -1, 1, random);
            SimpleMatrix shocks = impacts.mult(impacts.transpose());
            double[][] settled = Rows.of(shocks.getDDRM());
            assertThat(stationary.follow(Rows.of(transition.getDDRM()))).isTrue();
            stationary.settle(settled);
            var covariance = new SimpleMatrix(settled);
            SimpleMatrix next =
                    transition.mult(covariance).mult(transition.transpose()).plus(shocks);
            assertThat(next.getDDRM().data).containsExactly(covariance.getDDRM().data, within(1e-11));
        }
    }

    @Test
    void rootsOnOrNearTheCircleAreRefused() {
        var stationary = new Stationary(2);
        assertThat(stationary.follow(new double[][] {{0.9999995, 0}, {1, 0.5}})).isFalse();
        assertThat(stationary.follow(new double[][] {{0.5, 0}, {1, -1}})).isFalse();
        assertThat(stationary.follow(new double[][] {{0, 1}, {-1, 0}})).isFalse();
        assertThat(stationary.follow(new double[][] {{0.9999, 0}, {1, -0.9999}}))
                .isTrue();
    }
}
