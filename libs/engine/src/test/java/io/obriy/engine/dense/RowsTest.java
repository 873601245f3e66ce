package io.obriy.engine.dense;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleOperations;

class RowsTest {

    @Property(tries = 50, seed = "1")
    void sparseProductsEqualThePlainOnes(@ForAll long seed, @ForAll @IntRange(min = 1, max = 19) int inner) {
        Random random = new Random(seed);
        SimpleMatrix left = SimpleMatrix.random_DDRM(7, inner, -3, 1, random)
                .elementOp((SimpleOperations.ElementOpReal) (i, j, value) -> Math.max(0, value));
        SimpleMatrix right = SimpleMatrix.random_DDRM(inner, 5, -1, 1, random);
        SimpleMatrix product = new SimpleMatrix(Rows.multiply(left.toArray2(), right.toArray2(), 5));
        assertThat(product.minus(left.mult(right)).elementMaxAbs()).isLessThan(1e-14);
    }

    @Property(tries = 50, seed = "2")
    void aSingularCovarianceIsRebuiltFromItsFactor(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int rank) {
        SimpleMatrix root = SimpleMatrix.random_DDRM(6, rank, -1, 1, new Random(seed));
        SimpleMatrix covariance = root.mult(root.transpose());
        SimpleMatrix factor = new SimpleMatrix(CovarianceFactor.of(covariance.toArray2()));
        assertThat(factor.transpose().mult(factor).minus(covariance).elementMaxAbs())
                .isLessThan(1e-12);
    }
}
